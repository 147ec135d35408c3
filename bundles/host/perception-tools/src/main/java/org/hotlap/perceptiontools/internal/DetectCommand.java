package org.hotlap.perceptiontools.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Scan;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.image.ImageFile;
import org.hotlap.perceptiontools.internal.picture.Annotation;
import org.hotlap.perceptiontools.internal.source.FileOptions;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hotlap detect}. */
@Component(service = Action.class)
@Verb("detect")
@Command(name = "detect", description = "Run a detector on a cloud, an image or a recording.")
public final class DetectCommand implements Action {
    private static final int FORMAT = 1;

    @Reference
    private PluginService plugins;

    @Parameters(paramLabel = "FILE", description = "PCD, KITTI .bin, PNG, JPEG, MCAP, .db3 or a rosbag2 folder.")
    private Path file;

    @Mixin
    private DetectorOptions detector;

    @Mixin
    private FileOptions files;

    @Option(
            names = "--picture",
            paramLabel = "F.png",
            description = "Draw the detections of the first scan; a cloud is seen from above.")
    private @Nullable Path picture;

    private final List<ReportedDetection> found = new ArrayList<>();
    private boolean recording;
    private int scans;
    private long points;

    /** What was found. The points are those of all clouds, with any that have no return. */
    public record Result(int format, int scans, long points, List<ReportedDetection> detections) {}

    @Override
    public CommandResult run() {
        if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new BadInputException("--picture writes PNG. End its name in .png.");
        }

        recording = FileOptions.isRecording(file);
        try (var runner = detector.open(plugins)) {
            files.read(file, runner::reads, sample -> take(sample.scan(), runner.detect(sample)));
        }
        return new CommandResult(new Result(FORMAT, scans, points, found), text());
    }

    private void take(Scan scan, List<Detection> detections) {
        if (scans++ == 0 && picture != null) {
            AtomicFile.write(picture, ImageFile.png(Annotation.of(scan, detections, List.of())));
        }
        points += scan instanceof Cloud cloud ? cloud.size() : 0;
        detections.forEach(detection -> found.add(ReportedDetection.of(detection, recording ? scan : null)));
    }

    private String text() {
        String summary = file + ": " + found.size() + (found.size() == 1 ? " detection" : " detections")
                + (recording ? " in " + scans + " scans" : points > 0 ? " in " + points + " points" : "") + "\n";
        return summary + found.stream().map(ReportedDetection::line).collect(Collectors.joining("\n"));
    }
}
