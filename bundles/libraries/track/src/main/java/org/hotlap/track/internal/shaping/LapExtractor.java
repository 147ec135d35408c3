package org.hotlap.track.internal.shaping;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Angles;
import org.hotlap.track.survey.SurveyLine;

/** Finds the points of a trace that make one closed lap, and refuses a trace that holds no lap. */
final class LapExtractor {
    /** Points nearer than this to the last one kept are repeats, or more detail than a road has. */
    private static final double LEAST_STEP_M = 0.6;

    static final double SHORTEST_LAP_M = 50;
    private static final double LONGEST_LAP_M = 100_000;
    private static final int LEAST_POINTS = 5;

    /** The gap from the last point to the first may be this long, or twice the longest step elsewhere. */
    private static final double CLOSABLE_GAP_M = 30;

    /** A trace that passes its first point this closely, going the same way, has begun another lap. */
    private static final double SAME_ROAD_M = 4;

    /** Directions are taken over at least this distance, so that noise does not turn them. */
    static final double BASELINE_M = 4;

    /** Two passes of a place go the same way if their directions are within this angle. */
    static final double SAME_DIRECTION = Math.PI / 7;

    private static final double DOUBLING_BACK = Math.toRadians(150);

    private LapExtractor() {}

    /** The indices of the lap's points. */
    static int[] of(SurveyLine trace, Consumer<String> notes) {
        int[] points = oneLap(trace, thinned(trace), notes);
        int count = points.length;
        while (count > 1 && trace.distance(points[count - 1], points[0]) < LEAST_STEP_M) {
            count--;
        }
        int[] lap = Arrays.copyOf(points, count);
        refuseDoublingBack(trace, lap);
        refuseOpen(trace, lap, trace.distance(points[points.length - 1], points[0]));
        return lap;
    }

    private static int[] thinned(SurveyLine trace) {
        var kept = IntStream.builder().add(0);
        for (int i = 1, last = 0; i < trace.size(); i++) {
            if (trace.distance(last, i) >= LEAST_STEP_M) {
                kept.add(i);
                last = i;
            }
        }
        return kept.build().toArray();
    }

    /** The first lap if the trace starts on the track, and otherwise a flying lap, turned to start beside the first point. */
    private static int[] oneLap(SurveyLine trace, int[] points, Consumer<String> notes) {
        var session = new SessionLaps(trace, points);
        var flying = session.best().filter(any -> session.laps() > 1);
        if (flying.isEmpty()) {
            return firstLap(trace, points, notes);
        }
        var lap = flying.get();
        double length = session.length(lap.from(), lap.to());
        if (session.startsOnTheTrack()
                && session.length(0, firstLap(trace, points, note -> {}).length - 1) < 1.5 * length) {
            return firstLap(trace, points, notes);
        }
        int[] kept = Arrays.copyOfRange(
                points,
                lap.from(),
                trace.distance(points[lap.from()], points[lap.to() - 1]) < LEAST_STEP_M ? lap.to() - 1 : lap.to());
        notes.accept(String.format(
                Locale.ROOT,
                "%s: of the %d laps in this session, the flying lap of %.0f m from here to %s is taken. For another, leave only its points in the file.",
                trace.place(kept[0]),
                session.laps(),
                length,
                trace.place(kept[kept.length - 1])));
        int start = IntStream.range(0, kept.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> trace.distance(0, kept[k])))
                .orElseThrow();
        return IntStream.range(0, kept.length)
                .map(k -> kept[(start + k) % kept.length])
                .toArray();
    }

    private static int[] firstLap(SurveyLine trace, int[] points, Consumer<String> notes) {
        var start = trace.points().get(0);
        int ahead = Arrays.stream(points)
                .filter(i -> trace.distance(0, i) >= BASELINE_M)
                .findFirst()
                .orElse(0);
        double heading = trace.heading(0, ahead);
        double cos = Math.cos(heading);
        double sin = Math.sin(heading);
        boolean away = false;
        double wasAlong = 0;
        for (int k = 1; k < points.length; k++) {
            var point = trace.points().get(points[k]);
            double along = (point.x() - start.x()) * cos + (point.y() - start.y()) * sin;
            double across = (point.y() - start.y()) * cos - (point.x() - start.x()) * sin;
            if (away
                    && wasAlong <= 0
                    && along > 0
                    && Math.abs(across) < SAME_ROAD_M
                    && runsOn(trace, points, k, heading)) {
                if (trace.distance(0, points[points.length - 1]) > LEAST_STEP_M || k < points.length - 1) {
                    notes.accept(trace.place(points[k]) + ": the line passes its start here; the rest is left out.");
                }
                return Arrays.copyOf(points, k);
            }
            away |= trace.distance(0, points[k]) > 3 * SAME_ROAD_M;
            wasAlong = along;
        }
        return points;
    }

    /** A figure of eight that starts at its crossing passes its start too, but at an angle. */
    private static boolean runsOn(SurveyLine trace, int[] points, int k, double heading) {
        int behind = k - 1;
        while (behind > 0 && trace.distance(points[behind], points[k]) < BASELINE_M) {
            behind--;
        }
        return Math.abs(Angles.between(heading, trace.heading(points[behind], points[k]))) < SAME_DIRECTION;
    }

    private static void refuseDoublingBack(SurveyLine trace, int[] lap) {
        for (int k = 1; k + 1 < lap.length; k++) {
            if (trace.distance(lap[k - 1], lap[k]) >= BASELINE_M
                    && trace.distance(lap[k], lap[k + 1]) >= BASELINE_M
                    && Math.abs(Angles.between(trace.heading(lap[k - 1], lap[k]), trace.heading(lap[k], lap[k + 1])))
                            > DOUBLING_BACK) {
                throw trace.error(
                        lap[k],
                        "the line doubles back here. Correct or remove the point, and keep the points in"
                                + " the order in which they are driven.");
            }
        }
    }

    private static void refuseOpen(SurveyLine trace, int[] lap, double gap) {
        var steps = IntStream.range(1, lap.length)
                .mapToDouble(k -> trace.distance(lap[k - 1], lap[k]))
                .summaryStatistics();
        if (lap.length < LEAST_POINTS || steps.getSum() + gap < SHORTEST_LAP_M || steps.getSum() > LONGEST_LAP_M) {
            throw trace.error(String.format(
                    Locale.ROOT,
                    "the line has %d distinct points and is %.0f m long, but a lap needs at least %d points and %.0f m to"
                            + " %.0f km. Check the columns and their units.",
                    lap.length,
                    steps.getSum(),
                    LEAST_POINTS,
                    SHORTEST_LAP_M,
                    LONGEST_LAP_M / 1000));
        }
        if (gap > Math.max(CLOSABLE_GAP_M, 2 * steps.getMax())) {
            throw trace.error(
                    lap[lap.length - 1],
                    String.format(
                            Locale.ROOT,
                            "the loop is open: the line ends %.0f m from its start, and its other points are %.1f m apart on"
                                    + " average. Add the missing stretch.",
                            gap,
                            steps.getAverage()));
        }
    }
}
