package org.hotlap.perceptiontools.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.perceptiontools.internal.dataset.Dataset;
import org.hotlap.perceptiontools.internal.source.FileOptions;
import org.hotlap.perceptiontools.internal.source.GeneratedScans;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.perceptiontools.internal.source.SceneOptions;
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
        description = "Write labelled clouds and images, from the simulator's truth or from a detector's output.")
public final class DatasetCommand implements Action {
    private static final int FORMAT = 1;

    @Reference
    private PluginService plugins;

    @Parameters(
            paramLabel = "FILE",
            description = "Clouds, images and recordings for the detector to label. Default: staged scenes.")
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

    private enum Layout {
        KITTI,
        YOLO
    }

    /** What was written, labelled by the {@code simulator} or by a {@code detector}. */
    public record Result(int format, String folder, int clouds, int images, int labels, String labelledBy) {}

    @Override
    public CommandResult run() {
        var body = CarFile.load("av21").body();
        try (var dataset = new Dataset(out, body)) {
            if (detector.given() || !inputs.isEmpty()) {
                labelByDetector(dataset);
            } else {
                scenes.stage(
                        new GeneratedScans(body, this::wanted, dataset::wants),
                        sample -> dataset.add(sample, sample.truth()));
            }
            var counts = dataset.commit();
            String by = detector.given() ? "detector" : "simulator";
            return new CommandResult(
                    new Result(FORMAT, out.toString(), counts.clouds(), counts.images(), counts.labels(), by),
                    out + ": " + counts.clouds() + " clouds and " + counts.images() + " images, with " + counts.labels()
                            + " labels by the " + by);
        }
    }

    private void labelByDetector(Dataset dataset) {
        try (var inspector = detector.open(plugins)) {
            Consumer<LabelledScan> label = sample -> dataset.add(
                    sample, inspector.detect(sample).stream().map(Label::of).toList());
            if (inputs.isEmpty()) {
                scenes.stage(inspector.staged(this::wanted, dataset::wants), label);
            }
            inputs.forEach(file -> files.read(file, sensor -> wanted(sensor) && inspector.reads(sensor), label));
        }
    }

    private boolean wanted(Sensor sensor) {
        return layouts.contains(sensor.kind() == Sensor.Kind.LIDAR ? Layout.KITTI : Layout.YOLO);
    }
}
