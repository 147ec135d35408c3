package org.hotlap.tracktools.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.api.road.Track;
import org.hotlap.track.SurveyedTrack;
import org.hotlap.track.laps.Corner;
import org.hotlap.track.laps.Corners;
import org.hotlap.track.survey.SurveyLine;
import org.jspecify.annotations.Nullable;

/** What {@code track info} reports. Lengths and widths are in plan view. */
public record TrackFacts(
        int format,
        String name,
        double lengthM,
        double minWidthM,
        double maxWidthM,
        double maxBankingDeg,
        double maxSlopeDeg,
        double heightRangeM,
        double minRadiusM,
        String direction,
        @Nullable Place origin,
        @Nullable Smoothing smoothing,
        List<String> notes,
        List<CornerFacts> corners) {
    private static final double STEP_M = 0.5;

    /** Where on Earth x = y = 0 is. */
    public record Place(double latitudeDeg, double longitudeDeg, double heightM) {}

    /** How far the surveyed points were allowed to move, and how far they did. */
    public record Smoothing(int points, double toleranceM, double maxDeviationM) {}

    /** A corner's share of the lap, its middle, and the angle that it turns to the left. */
    public record CornerFacts(
            String name,
            int sector,
            @JsonProperty("from_s_m") double from,
            @JsonProperty("apex_s_m") double apex,
            @JsonProperty("to_s_m") double to,
            double angleDeg) {
        static CornerFacts of(Corner corner) {
            return new CornerFacts(
                    corner.name(),
                    corner.sector(),
                    rounded(corner.from()),
                    rounded(corner.apex()),
                    rounded(corner.to()),
                    rounded(Math.toDegrees(corner.angle())));
        }

        String text() {
            return String.format(
                    Locale.ROOT,
                    "  %-10s %.0f to %.0f m in sector %d; %.0f° %s at %.0f m%n",
                    name,
                    from,
                    to,
                    sector,
                    Math.abs(angleDeg),
                    angleDeg > 0 ? "left" : "right",
                    apex);
        }
    }

    static TrackFacts of(SurveyedTrack surveyed) {
        var track = surveyed.track();
        var width = over(track, s -> track.leftWidth(s) + track.rightWidth(s));
        var height = over(track, s -> track.toWorld(s, 0).z());
        long turns = Math.round(over(track, track::curvature).getAverage() * track.length() / (2 * Math.PI));
        int points = surveyed.traces().stream().mapToInt(SurveyLine::size).sum();
        return new TrackFacts(
                1,
                track.name(),
                rounded(track.length()),
                rounded(width.getMin()),
                rounded(width.getMax()),
                rounded(Math.toDegrees(
                        over(track, s -> Math.abs(track.banking(s))).getMax())),
                rounded(Math.toDegrees(
                        over(track, s -> Math.abs(track.slope(s))).getMax())),
                rounded(height.getMax() - height.getMin()),
                rounded(1 / over(track, s -> Math.abs(track.curvature(s))).getMax()),
                turns == 0 ? "figure of eight" : turns > 0 ? "counter-clockwise" : "clockwise",
                track.origin()
                        .map(at ->
                                new Place(Math.toDegrees(at.latitude()), Math.toDegrees(at.longitude()), at.height()))
                        .orElse(null),
                points == 0
                        ? null
                        : new Smoothing(points, rounded(surveyed.tolerance()), rounded(surveyed.deviation())),
                surveyed.notes(),
                Corners.of(track).all().stream().map(CornerFacts::of).toList());
    }

    /** A quantity all round the lap. */
    static DoubleSummaryStatistics over(Track track, DoubleUnaryOperator quantity) {
        int count = (int) Math.ceil(track.length() / STEP_M);
        return IntStream.range(0, count)
                .mapToDouble(i -> quantity.applyAsDouble(i * track.length() / count))
                .summaryStatistics();
    }

    /** To three decimals. */
    static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    String text() {
        var text = new StringBuilder(String.format(
                Locale.ROOT,
                """
                %s
                  Length     %.1f m, %s
                  Width      %.1f to %.1f m
                  Tightest   %.1f m radius
                  Banking    up to %.1f°
                  Height     %.1f m from lowest to highest, slopes up to %.1f°
                """,
                name,
                lengthM,
                direction,
                minWidthM,
                maxWidthM,
                minRadiusM,
                maxBankingDeg,
                heightRangeM,
                maxSlopeDeg));
        if (origin != null) {
            text.append(String.format(
                    Locale.ROOT,
                    "  Origin     latitude %.7f°, longitude %.7f°, height %.1f m%n",
                    origin.latitudeDeg(),
                    origin.longitudeDeg(),
                    origin.heightM()));
        }
        if (smoothing != null) {
            text.append(String.format(
                    Locale.ROOT,
                    "  Survey     %d points, moved by at most %.2f m (tolerance %.2f m)%n",
                    smoothing.points(),
                    smoothing.maxDeviationM(),
                    smoothing.toleranceM()));
        }
        corners.forEach(corner -> text.append(corner.text()));
        return text.toString();
    }
}
