package org.hotlap.track.internal.shaping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.geometry.Angles;
import org.hotlap.track.survey.SurveyLine;

/**
 * Finds a flying lap in a trace of several laps, which may start, stop and end in the pit lane. Gates are laid across the
 * trace at even distances. One on the track is passed on every lap, and one in the pit lane or off the road less often.
 */
final class SessionLaps {
    private static final int MOST_GATES = 1000;
    private static final double GATE_SPACING_M = 25;
    /** How far to the side of a gate's own lap another may pass. */
    private static final double HALF_GATE_M = 7;

    private final SurveyLine trace;
    private final int[] points;
    private final double[] driven;
    private final List<Gate> gates = new ArrayList<>();

    /** A lap from one of the points up to, and without, another, which passes so many metres to its side. */
    record Lap(int from, int to, double gap) {}

    /** How often the trace passes one of its points, and the lap that starts there. */
    private record Gate(int point, int passes, Optional<Lap> lap) {}

    /** For some of a trace's points, in order. Laps are told by their places among these. */
    SessionLaps(SurveyLine trace, int[] points) {
        this.trace = trace;
        this.points = points;
        driven = new double[points.length];
        for (int k = 1; k < points.length; k++) {
            driven[k] = driven[k - 1] + trace.distance(points[k - 1], points[k]);
        }
        double spacing = Math.max(GATE_SPACING_M, driven[points.length - 1] / MOST_GATES);
        for (int k = 0; k < points.length; k++) {
            if (gates.isEmpty()
                    || driven[k] - driven[gates.get(gates.size() - 1).point()] >= spacing) {
                gates.add(gate(k));
            }
        }
    }

    /** How often most of the trace is driven. */
    int laps() {
        return gates.stream().mapToInt(Gate::passes).sorted().toArray()[gates.size() / 2];
    }

    boolean startsOnTheTrack() {
        return gates.get(0).passes() >= laps();
    }

    /** Of the laps that keep most to where the others went, the one whose ends meet best. */
    Optional<Lap> best() {
        return gates.stream()
                .flatMap(gate -> gate.lap().stream())
                .min(Comparator.comparingInt((Lap lap) -> -fewestPasses(lap)).thenComparingDouble(Lap::gap));
    }

    double length(int from, int to) {
        return driven[to] - driven[from];
    }

    private int fewestPasses(Lap lap) {
        return gates.stream()
                .filter(gate -> gate.point() >= lap.from() && gate.point() <= lap.to())
                .mapToInt(Gate::passes)
                .min()
                .orElse(0);
    }

    private Gate gate(int at) {
        var centre = trace.points().get(points[at]);
        double heading = heading(at);
        double cos = Math.cos(heading);
        double sin = Math.sin(heading);
        int passes = 1;
        double lastPass = Double.NEGATIVE_INFINITY;
        Lap lap = null;
        double wasAlong = 1;
        double wasAcross = 0;
        for (int k = 0; k < points.length; k++) {
            var point = trace.points().get(points[k]);
            double along = (point.x() - centre.x()) * cos + (point.y() - centre.y()) * sin;
            double across = (point.y() - centre.y()) * cos - (point.x() - centre.x()) * sin;
            if (wasAlong < 0
                    && along >= 0
                    && Math.min(Math.abs(length(at, k)), driven[k] - lastPass) > LapExtractor.SHORTEST_LAP_M) {
                double gap = Math.abs(across - (across - wasAcross) * along / (along - wasAlong));
                if (gap < HALF_GATE_M && Math.abs(Angles.between(heading, heading(k))) < LapExtractor.SAME_DIRECTION) {
                    passes++;
                    lastPass = driven[k];
                    lap = lap == null && k > at ? new Lap(at, k, gap) : lap;
                }
            }
            wasAlong = along;
            wasAcross = across;
        }
        return new Gate(at, passes, Optional.ofNullable(lap));
    }

    private double heading(int at) {
        int from = at;
        int to = at;
        while (length(from, to) < LapExtractor.BASELINE_M && to - from < points.length - 1) {
            from = Math.max(0, from - 1);
            to = Math.min(points.length - 1, to + 1);
        }
        return trace.heading(points[from], points[to]);
    }
}
