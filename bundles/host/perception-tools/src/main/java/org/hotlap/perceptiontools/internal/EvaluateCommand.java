package org.hotlap.perceptiontools.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.perceptiontools.internal.labelling.OpponentOptions;
import org.hotlap.perceptiontools.internal.labelling.TrackedCars;
import org.hotlap.perceptiontools.internal.score.DetectionScores;
import org.hotlap.perceptiontools.internal.source.FileOptions;
import org.hotlap.perceptiontools.internal.source.LabelledFolder;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.perceptiontools.internal.source.SceneOptions;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hotlap evaluate}. */
@Component(service = Action.class)
@Verb("evaluate")
@Command(
        name = "evaluate",
        description =
                "Score a detector by range: on staged scenes, a labelled folder, or a recording with its opponents' logs.")
public final class EvaluateCommand implements Action {
    private static final int FORMAT = 1;

    @Reference
    private PluginService plugins;

    @Parameters(
            arity = "0..1",
            paramLabel = "INPUT",
            description = "A KITTI or YOLO folder, or a recording. Default: staged scenes.")
    private @Nullable Path input;

    @Mixin
    private DetectorOptions detector;

    @Mixin
    private SceneOptions scenes;

    @Mixin
    private FileOptions files;

    @Mixin
    private OpponentOptions opponents;

    @Option(
            names = "--tracker",
            paramLabel = "NAME",
            description = "On a recording, score this tracker too, such as kf.")
    private @Nullable String tracker;

    @Option(
            names = "--car-class",
            paramLabel = "CLASS",
            description = "Of a folder's labels. Default: Car for KITTI, 0 for YOLO.")
    private @Nullable String carClass;

    private final Map<String, DetectionScores> scores = new TreeMap<>();

    /** The tables by group: {@code lidar}, {@code front-cameras}, {@code wide-cameras}, {@code images} or {@code tracker}. */
    public record Result(int format, Map<String, DetectionScores.Table> sensors) {}

    @Override
    public CommandResult run() {
        boolean recording = input != null && !Files.isDirectory(input);
        if (recording != opponents.hasLogs() || (tracker != null && !recording)) {
            throw new BadInputException(
                    "Name a labelled folder, or a recording together with --opponent LOG. Only a recording takes --opponent and --tracker.");
        }
        try (var runner = detector.open(plugins)) {
            if (input == null) {
                scenes.stage(
                        runner.staged(sensor -> true, truth -> true),
                        sample -> add(group(sample.scan().sensor()), sample, runner.detect(sample)));
            } else if (recording) {
                scoreRecording(input, runner);
            } else {
                new LabelledFolder(files, Optional.ofNullable(carClass))
                        .read(
                                input,
                                runner::reads,
                                sample -> add(
                                        sample.scan() instanceof Cloud ? "lidar" : "images",
                                        sample,
                                        runner.detect(sample)));
            }
        }
        var tables = new TreeMap<String, DetectionScores.Table>();
        var text = new StringBuilder();
        scores.forEach((group, kept) -> tables.put(group, kept.table()));
        tables.forEach((group, table) -> text.append(group + ", " + table.text() + "\n"));
        return new CommandResult(new Result(FORMAT, tables), text.toString());
    }

    private void scoreRecording(Path file, DetectorRunner runner) {
        try (var drive = opponents.open(file)) {
            var tracked = Optional.ofNullable(tracker)
                    .map(name -> new TrackedCars(runner.tracker(plugins.require(Slot.TRACKER, name), drive.track())));
            opponents.logged(drive).forEach(runner::reads, (sample, prepared) -> {
                var detections = runner.detect(sample);
                add(group(sample.scan().sensor()), sample, detections);
                // An image's labels lack the cars outside it, which the tracker still follows.
                tracked.flatMap(cars -> cars.add(sample, detections))
                        .filter(cars -> sample.scan() instanceof Cloud)
                        .ifPresent(cars -> add("tracker", sample, cars));
            });
        }
    }

    private void add(String group, LabelledScan sample, List<Detection> detections) {
        scores.computeIfAbsent(group, name -> new DetectionScores()).add(sample, detections);
    }

    private static String group(Sensor sensor) {
        if (sensor.kind() == Sensor.Kind.LIDAR) {
            return "lidar";
        }
        return sensor.name().contains("varied")
                ? "images"
                : sensor.name().contains("front") ? "front-cameras" : "wide-cameras";
    }
}
