package org.hotlap.perceptiontools.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hotlap.api.BadInputException;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.perceptiontools.internal.dataset.Dataset;
import org.hotlap.perceptiontools.internal.labelling.OpponentOptions;
import org.hotlap.perceptiontools.internal.source.FileOptions;
import org.hotlap.perceptiontools.internal.source.GeneratedScans;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.perceptiontools.internal.source.SceneOptions;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hotlap dataset}. */
@Component(service = Action.class)
@Verb("dataset")
@Command(
        name = "dataset",
        description =
                "Write labelled clouds and images, from the simulator's truth, a detector, a tracker or an opponent's log.")
public final class DatasetCommand implements Action {
    private static final int FORMAT = 1;

    @Reference
    private PluginService plugins;

    @Parameters(paramLabel = "FILE", description = "Clouds, images and recordings to label. Default: staged scenes.")
    private List<Path> inputs = List.of();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new or empty folder.")
    private Path out = Path.of("");

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            split = ",",
            description = "kitti for clouds, yolo for images. Default: both.")
    private List<Layout> layouts = List.of(Layout.values());

    @Mixin
    private SceneOptions scenes;

    @Mixin
    private DetectorOptions detector;

    @Mixin
    private FileOptions files;

    @Mixin
    private OpponentOptions opponents;

    @Option(
            names = "--tracker",
            paramLabel = "NAME",
            description = "Label a recording from this tracker's cars, such as kf's, in the detector's clouds.")
    private @Nullable String tracker;

    private enum Layout {
        KITTI,
        YOLO
    }

    /**
     * What was written.
     *
     * @param labelledBy {@code simulator}, {@code detector}, {@code tracker} or {@code log}
     */
    public record Result(
            int format, String folder, int clouds, int images, int labels, String labelledBy, int hardCases) {}

    @Override
    public CommandResult run() {
        var body = CarFile.load("av21").body();
        String by = opponents.hasLogs()
                ? "log"
                : tracker != null ? "tracker" : detector.given() || !inputs.isEmpty() ? "detector" : "simulator";
        try (var dataset = new Dataset(out, body)) {
            switch (by) {
                case "simulator" ->
                    scenes.stage(
                            new GeneratedScans(body, this::wanted, dataset::wants),
                            sample -> dataset.add(sample.sceneNumber(), sample.scan(), sample.truth()));
                case "detector" -> labelByDetector(dataset);
                default -> labelByTrajectories(dataset);
            }
            var counts = dataset.commit();
            String review = counts.hardCases() == 0
                    ? ""
                    : "\n" + out.resolve("review/hard-cases.csv") + " lists " + counts.hardCases()
                            + " in which the detector disagrees.";
            return new CommandResult(
                    new Result(
                            FORMAT,
                            out.toString(),
                            counts.clouds(),
                            counts.images(),
                            counts.labels(),
                            by,
                            counts.hardCases()),
                    out + ": " + counts.clouds() + " clouds and " + counts.images() + " images, with " + counts.labels()
                            + " labels by the " + by + review);
        }
    }

    private void labelByDetector(Dataset dataset) {
        try (var runner = detector.open(plugins)) {
            Consumer<LabelledScan> label = sample -> dataset.add(
                    sample.sceneNumber(),
                    sample.scan(),
                    runner.detect(sample).stream().map(Label::of).toList());
            if (inputs.isEmpty()) {
                scenes.stage(runner.staged(this::wanted, dataset::wants), label);
            }
            inputs.forEach(file -> files.read(file, sensor -> wanted(sensor) && runner.reads(sensor), label));
        }
    }

    private void labelByTrajectories(Dataset dataset) {
        if (inputs.size() != 1 || (tracker != null && opponents.hasLogs())) {
            throw new BadInputException("Name exactly one recording, and either --opponent or --tracker to label it.");
        }
        try (var drive = opponents.open(inputs.get(0));
                var runner = detector.given() || tracker != null ? detector.open(plugins) : null) {
            var labeller = runner == null || tracker == null
                    ? opponents.logged(drive)
                    : OpponentOptions.tracked(
                            drive,
                            runner::detect,
                            runner.tracker(plugins.require(Slot.TRACKER, tracker), drive.track()));
            var taken = files.everyNth();
            labeller.forEach(this::wanted, (sample, prepared) -> {
                // The detector sees every scan, as it does in a race.
                var found = runner != null && runner.reads(sample.scan().sensor()) ? runner.detect(sample) : null;
                if (taken.test(sample.scan().sensor())) {
                    String file = dataset.add(sample.sceneNumber(), prepared, sample.truth());
                    if (found != null) {
                        dataset.review(file, sample, found);
                    }
                }
            });
        }
    }

    private boolean wanted(Sensor sensor) {
        return layouts.contains(sensor.kind() == Sensor.Kind.LIDAR ? Layout.KITTI : Layout.YOLO);
    }
}
