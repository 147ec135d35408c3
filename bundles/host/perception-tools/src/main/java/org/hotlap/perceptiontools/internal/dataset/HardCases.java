package org.hotlap.perceptiontools.internal.dataset;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hotlap.api.perception.Detection;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.image.ImageFile;
import org.hotlap.perceptiontools.internal.picture.Annotation;
import org.hotlap.perceptiontools.internal.score.MatchResult;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.replay.RecordedTopic;

/** The scans in which a detector and the labels disagree: a list, and pictures with both. */
final class HardCases {
    private static final int MOST_PICTURES = 200;

    /** A sensor's pictures are at least this far apart, in seconds. */
    private static final double PICTURE_SPACING_S = 0.5;

    private final Path folder;
    private final StringBuilder rows = new StringBuilder("file,sensor,time_s,missed,false,picture\n");
    private final Map<String, Double> lastPictured = new HashMap<>();
    private int compared;
    private int count;
    private int pictures;

    HardCases(Path folder) {
        this.folder = folder;
    }

    /** Takes a labelled scan, the name of its file in the data set, and what the detector found in it. */
    void add(String file, LabelledScan sample, List<Detection> detections) {
        compared++;
        var results = MatchResult.of(sample, detections);
        long missed = results.stream()
                .filter(result -> result.kind() == MatchResult.Kind.MISSED)
                .count();
        long falseCars = results.stream()
                .filter(result -> result.kind() == MatchResult.Kind.FALSE)
                .count();
        if (missed + falseCars == 0) {
            return;
        }
        count++;
        var scan = sample.scan();
        String sensor = scan.sensor().name();
        String picture = "";
        if (pictures < MOST_PICTURES
                && Math.abs(scan.time() - lastPictured.getOrDefault(sensor, Double.NEGATIVE_INFINITY))
                        >= PICTURE_SPACING_S) {
            lastPictured.put(sensor, scan.time());
            picture = String.format(Locale.ROOT, "%03d.png", pictures++);
            var labels = sample.truth().stream().map(Label::object).toList();
            AtomicFile.write(folder.resolve(picture), ImageFile.png(Annotation.of(scan, detections, labels)));
        }
        rows.append(String.format(
                Locale.ROOT,
                "%s,%s,%.3f,%d,%d,%s\n",
                file,
                RecordedTopic.rosName(sensor),
                scan.time(),
                missed,
                falseCars,
                picture));
    }

    /** Writes the list if anything was compared, and returns its length. */
    int finish() {
        if (compared > 0) {
            AtomicFile.write(folder.resolve("hard-cases.csv"), rows.toString());
        }
        return count;
    }
}
