package org.hotlap.perceptiontools.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Scan;
import org.jspecify.annotations.Nullable;

/**
 * A detection as {@code detect} reports it, in the car's frame.
 *
 * @param sizeM length, width and height
 * @param boxPx left, top, right and bottom
 */
public record ReportedDetection(
        @Nullable String topic,
        @JsonProperty("t_s") @Nullable Double time,
        String label,
        double score,
        @JsonProperty("x_m") @Nullable Double x,
        @JsonProperty("y_m") @Nullable Double y,
        @JsonProperty("z_m") @Nullable Double z,
        @Nullable Double yawRad,
        @Nullable List<Double> sizeM,
        @Nullable List<Double> boxPx) {
    private static final double PARTS_PER_UNIT = 1e4;

    /** An image gives a position only for a car, because only a car's height is known. */
    public static ReportedDetection of(Detection detection, @Nullable Scan recorded) {
        boolean placed = detection.pixels().isEmpty() || detection.label().equals(Detection.CAR);
        var centre = detection.centre();
        return new ReportedDetection(
                recorded == null ? null : recorded.sensor().name(),
                recorded == null ? null : recorded.time(),
                detection.label(),
                rounded(detection.score()),
                placed ? rounded(centre.x()) : null,
                placed ? rounded(centre.y()) : null,
                placed ? rounded(centre.z()) : null,
                detection.yaw().isPresent() ? rounded(detection.yaw().getAsDouble()) : null,
                detection.size().map(s -> allRounded(s.x(), s.y(), s.z())).orElse(null),
                detection
                        .pixels()
                        .map(p -> allRounded(p.left(), p.top(), p.right(), p.bottom()))
                        .orElse(null));
    }

    String line() {
        var line = new StringBuilder(topic == null ? "" : format("  %s %9.3f s", topic, time));
        line.append(format("  %-12s %.2f", label, score));
        if (x != null && y != null && z != null) {
            line.append(format("  at %7.2f %7.2f %6.2f m", x, y, z));
        }
        if (yawRad != null) {
            line.append(format("  yaw %4.0f°", Math.toDegrees(yawRad)));
        }
        if (sizeM != null) {
            line.append(format("  %.1f by %.1f by %.1f m", sizeM.toArray()));
        }
        if (boxPx != null) {
            line.append(format("  pixels %.0f,%.0f to %.0f,%.0f", boxPx.toArray()));
        }
        return line.toString().replaceAll("\\p{Cntrl}", " ");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, @Nullable Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static List<Double> allRounded(double... values) {
        return DoubleStream.of(values).mapToObj(ReportedDetection::rounded).toList();
    }

    private static double rounded(double value) {
        return Math.rint(value * PARTS_PER_UNIT) / PARTS_PER_UNIT;
    }
}
