package org.hotlap.predictor.learned.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.hotlap.car.Maths;

/**
 * One opponent's line and speeds by place. Where it has not been seen driving freely, it is taken to follow the race
 * line at the pace that it has shown in other turns.
 */
final class LapModel {
    /** A node is learned once the car is this many nodes past it, so that the tables have no step where the car is. */
    private static final int DELAY = 10;

    /** In metres. A car that has moved further between two sightings was placed on the wrong road, where two cross. */
    private static final double LONGEST_STRETCH = 60;

    /** The weight of a new lap at a node that was seen before. */
    private static final double LAP_GAIN = 0.6;

    /** The weight in the pace of each node that shows it, and the change that is worth new speeds. */
    private static final double PACE_GAIN = 0.12;

    private static final double PACE_STEP = 0.01;
    private static final double LEAST_PACE = 0.5;
    private static final double MOST_PACE = 1.15;

    /** The published speeds have one value for so many nodes, and are renewed after so many have been learned. */
    private static final int NODES_PER_VALUE = 2;

    private static final int RENEWAL = 50;

    /** The speed is NaN if the car was not yet back to its own. */
    private record Passage(int node, double offset, double speed) {}

    private final TrackGrid grid;
    private final double[] offsets;
    private final double[] speeds;
    private final boolean[] lineSeen;
    private final boolean[] speedSeen;
    private final Queue<Passage> pending = new ArrayDeque<>();
    private int unseenSpeeds;
    private double pace = 1;
    private double appliedPace = 1;
    private List<Double> published = List.of();
    private int learnedSincePublished;

    LapModel(TrackGrid grid) {
        this.grid = grid;
        unseenSpeeds = grid.nodes;
        offsets = new double[grid.nodes];
        speeds = grid.usualSpeeds().clone();
        lineSeen = new boolean[grid.nodes];
        speedSeen = new boolean[grid.nodes];
    }

    /** Takes a short stretch that the car has driven. Its line counts if it drove freely, and its speeds if it was up to speed too. */
    void drove(RoadState from, RoadState to, boolean freely, boolean upToSpeed) {
        double length = grid.track.ahead(from.s(), to.s());
        if (length > LONGEST_STRETCH) {
            return;
        }
        for (int k = (int) (from.s() / grid.spacing) + 1; k * grid.spacing <= from.s() + length; k++) {
            double s = k * grid.spacing;
            double part = (s - from.s()) / length;
            if (freely) {
                var passage = new Passage(
                        k % grid.nodes,
                        from.d() + part * (to.d() - from.d()) - grid.raceLine(s),
                        upToSpeed ? from.speed() + part * (to.speed() - from.speed()) : Double.NaN);
                pending.add(passage);
                learnPace(passage);
            }
            if (pending.size() > (freely ? DELAY : 0)) {
                learn(pending.remove());
            }
        }
    }

    /** The part of our own speed at which it takes turns. */
    double pace() {
        return pace;
    }

    /** Whether it has been seen driving its own line at a place. */
    boolean knowsLine(double s) {
        return lineSeen[grid.node(s)];
    }

    /** Its usual d. */
    double line(double s) {
        return grid.raceLine(s) + grid.read(offsets, s);
    }

    /** The part of the change in {@link #line} over a short stretch that only comes from the end of what has been seen. */
    double seam(double from, double to) {
        int first = grid.node(from);
        int last = grid.node(to);
        boolean alike = lineSeen[first] == lineSeen[grid.next(first)]
                && lineSeen[first] == lineSeen[last]
                && lineSeen[first] == lineSeen[grid.next(last)];
        return alike ? 0 : grid.read(offsets, to) - grid.read(offsets, from);
    }

    /** Its usual speed, in m/s. */
    double speed(double s) {
        return grid.read(speeds, s);
    }

    /** Its usual acceleration, a = v dv/ds, in m/s². */
    double acceleration(double s) {
        double before = speed(s - grid.spacing);
        double after = speed(s + grid.spacing);
        return (after * after - before * before) / (4 * grid.spacing);
    }

    /** As {@link Prediction#lapSpeeds}. */
    List<Double> lapSpeeds() {
        if (published.isEmpty() || learnedSincePublished >= RENEWAL) {
            var values = new Double[Math.max(1, grid.nodes / NODES_PER_VALUE)];
            Arrays.setAll(values, i -> speed(i * grid.track.length() / values.length));
            published = List.of(values);
            learnedSincePublished = 0;
        }
        return published;
    }

    private void learn(Passage passage) {
        int i = passage.node();
        offsets[i] += (lineSeen[i] ? LAP_GAIN : 1) * (passage.offset() - offsets[i]);
        lineSeen[i] = true;
        if (!Double.isNaN(passage.speed())) {
            speeds[i] += (speedSeen[i] ? LAP_GAIN : 1) * (passage.speed() - speeds[i]);
            unseenSpeeds -= speedSeen[i] ? 0 : 1;
            speedSeen[i] = true;
            learnedSincePublished++;
        }
    }

    private void learnPace(Passage passage) {
        if (Double.isNaN(passage.speed()) || !grid.showsPace(passage.node())) {
            return;
        }
        pace += PACE_GAIN
                * (Maths.clamp(passage.speed() / grid.usualSpeeds()[passage.node()], LEAST_PACE, MOST_PACE) - pace);
        if (Math.abs(pace - appliedPace) > PACE_STEP && unseenSpeeds > 0) {
            appliedPace = pace;
            double[] expected = grid.speeds(pace);
            Arrays.setAll(speeds, i -> speedSeen[i] ? speeds[i] : expected[i]);
            learnedSincePublished = RENEWAL;
        }
    }
}
