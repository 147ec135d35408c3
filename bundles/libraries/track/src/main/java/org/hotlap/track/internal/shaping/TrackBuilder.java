package org.hotlap.track.internal.shaping;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Origin;
import org.hotlap.track.internal.curve.Loop;
import org.hotlap.track.internal.curve.PeriodicFilter;
import org.hotlap.track.internal.frame.CrossSections;
import org.hotlap.track.internal.frame.Folds;
import org.hotlap.track.internal.frame.SplineTrack;
import org.hotlap.track.survey.Survey;
import org.hotlap.track.survey.TrackOptions;

/** Makes a smooth track of a survey. */
public final class TrackBuilder {
    /** The reach of the blur on banking and height, in stations. */
    private static final int BANKING_BLUR = 4;

    private static final int HEIGHT_BLUR = 6;

    /** A smaller cut of an inner edge is not worth a note, in metres. */
    private static final double NOTABLE_TRIM_M = 0.25;

    private static final double LEAST_RADIUS_M = 2;
    private static final double STEEPEST = Math.toRadians(61);

    private final Survey survey;
    private final TrackOptions options;
    private final Consumer<String> notes;
    private final List<SmoothTrace> lines;

    public TrackBuilder(Survey survey, TrackOptions options, Consumer<String> notes) {
        this.survey = survey;
        this.options = options;
        this.notes = notes;
        lines = survey.traces().stream()
                .map(trace -> new SmoothTrace(trace, options.tolerance(), notes))
                .toList();
    }

    /** How far smoothing was allowed to move a surveyed line, in metres. */
    public double tolerance() {
        return lines.stream().mapToDouble(SmoothTrace::tolerance).max().orElseThrow();
    }

    /** How far it did, at most. */
    public double deviation() {
        return lines.stream().mapToDouble(SmoothTrace::deviation).max().orElseThrow();
    }

    public SplineTrack track(String name, Optional<Origin> origin) {
        var sections = survey instanceof Survey.Centre centre
                ? CentreSections.of(centre, lines.get(0), notes)
                : EdgeSections.of((Survey.Edges) survey, lines.get(0), lines.get(1), notes);
        var road = new SurveyedRoad(options.reverse() ? SurveyedRoad.reversed(sections) : sections);
        var stations = ReferenceLine.of(road).stations(SplineTrack.SPACING_M);
        return new SplineTrack(name, stations, surface(road, stations), origin);
    }

    private CrossSections surface(SurveyedRoad road, Loop.Stations stations) {
        int count = stations.t().length;
        double[] curvature = stations.sample(stations.loop()::curvature);
        var raw = new CrossSections(new double[count], new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            var left = road.crossing(stations.loop(), stations.t()[i], 1);
            var right = road.crossing(stations.loop(), stations.t()[i], -1);
            raw.left()[i] = left.width();
            raw.right()[i] = right.width();
            raw.banking()[i] = Math.atan2(right.height() - left.height(), Math.abs(left.width() + right.width()));
            raw.height()[i] = left.height() + left.width() * Math.tan(raw.banking()[i]);
            if (!(Math.abs(curvature[i]) <= 1 / LEAST_RADIUS_M)) {
                throw fault(
                        stations,
                        i,
                        "the line has a kink here that no car can follow. Correct the point, or smooth it"
                                + " away with --tolerance M (tolerance_m in a profile).");
            }
        }
        double[] banking = PeriodicFilter.of(raw.banking(), BANKING_BLUR);
        double[] height = PeriodicFilter.of(raw.height(), HEIGHT_BLUR);
        for (int i = 0; i < count; i++) {
            if (Math.abs(banking[i]) > STEEPEST
                    || !(Math.abs(height[(i + 1) % count] - height[i]) <= SplineTrack.SPACING_M)) {
                throw fault(
                        stations, i, "the heights make a cliff here. Correct them, or leave them out with --columns.");
            }
        }
        return new CrossSections(
                unfolded(raw.left(), stations, curvature, 1),
                unfolded(raw.right(), stations, curvature, -1),
                banking,
                height);
    }

    private double[] unfolded(double[] widths, Loop.Stations stations, double[] curvature, int side) {
        double[] trimmed = Folds.trimmed(widths, curvature, side);
        int worst = 0;
        for (int i = 0; i < widths.length; i++) {
            worst = widths[i] - trimmed[i] > widths[worst] - trimmed[worst] ? i : worst;
        }
        if (widths[worst] - trimmed[worst] > NOTABLE_TRIM_M) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "%s: the bend here is too tight for its inner width; up to %.1f m of its inside is left out.",
                    place(stations, worst),
                    widths[worst] - trimmed[worst]));
        }
        return trimmed;
    }

    private BadInputException fault(Loop.Stations stations, int station, String message) {
        return new BadInputException(place(stations, station) + ": " + message);
    }

    /** The place in the file of the surveyed point that is nearest to a station. */
    private String place(Loop.Stations stations, int station) {
        var point = stations.loop().beside(stations.t()[station], 0);
        var trace = survey.traces().get(0);
        return trace.place(IntStream.range(0, trace.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> trace.points().get(i).planDistance(point)))
                .orElseThrow());
    }
}
