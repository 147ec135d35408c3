package org.hotlap.tracktools.internal;

import java.util.Locale;
import java.util.Optional;
import org.hotlap.api.car.Car;
import org.jspecify.annotations.Nullable;

/**
 * What {@code track line} reports.
 *
 * @param lapS the limit lap on the line
 * @param dynamicLapS the optimiser's own time on the dynamic model, for a line of minimum time
 * @param minMarginM the least distance from the car's side to an edge
 * @param squaredCurvature ∫κ² ds, in 1/m
 */
public record LineFacts(
        int format,
        String track,
        String car,
        String method,
        double lapS,
        @Nullable Double dynamicLapS,
        double lengthM,
        double minSpeedMps,
        double maxSpeedMps,
        double minRadiusM,
        double minMarginM,
        double squaredCurvature) {
    static LineFacts of(LinePath path, Car car, String method, Optional<Double> dynamicLap) {
        var track = path.track();
        var line = path.line();
        var speed = TrackFacts.over(track, line::speed);
        var room = TrackFacts.over(
                track, s -> Math.min(track.leftWidth(s) - line.offset(s), track.rightWidth(s) + line.offset(s)));
        var bending = path.points(false).stream()
                .mapToDouble(point -> point.curvature() * point.curvature())
                .summaryStatistics();
        return new LineFacts(
                1,
                track.name(),
                car.name(),
                method,
                TrackFacts.rounded(line.lapTime()),
                dynamicLap.map(TrackFacts::rounded).orElse(null),
                TrackFacts.rounded(path.length()),
                TrackFacts.rounded(speed.getMin()),
                TrackFacts.rounded(speed.getMax()),
                TrackFacts.rounded(1 / Math.sqrt(bending.getMax())),
                TrackFacts.rounded(room.getMin() - car.body().width() / 2),
                bending.getAverage() * path.length());
    }

    String text() {
        return String.format(
                        Locale.ROOT,
                        """
                %s on %s, %s
                  Limit lap  %.3f s over %.1f m
                  Speed      %.1f to %.1f m/s
                  Tightest   %.1f m radius
                  Margin     %.2f m from the car's side to the edge
                """,
                        car,
                        track,
                        method.equals("file") ? "the given line" : "line of minimum " + method,
                        lapS,
                        lengthM,
                        minSpeedMps,
                        maxSpeedMps,
                        minRadiusM,
                        minMarginM)
                + (dynamicLapS == null
                        ? ""
                        : String.format(
                                Locale.ROOT, "  Dynamic    %.3f s on the model that was optimised%n", dynamicLapS));
    }
}
