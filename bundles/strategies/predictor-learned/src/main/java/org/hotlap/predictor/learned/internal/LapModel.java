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

    private record Passage(int node, double offset, double speed) {}

    private final Course course;
    private final double[] offsets;
    private final double[] speeds;
    private final boolean[] seen;
    private final Queue<Passage> pending = new ArrayDeque<>();
    private double pace = 1;
    private double appliedPace = 1;
    private List<Double> published = List.of();
    private int learnedSincePublished;

    LapModel(Course course) {
        this.course = course;
        offsets = new double[course.nodes];
        speeds = course.usualSpeeds().clone();
        seen = new boolean[course.nodes];
    }

    /** Takes a short stretch that the car has driven. It learns from it only if no other car was in the way. */
    void drove(RoadState from, RoadState to, boolean freely) {
        double length = course.track.ahead(from.s(), to.s());
        for (int k = (int) (from.s() / course.spacing) + 1; k * course.spacing <= from.s() + length; k++) {
            double s = k * course.spacing;
            double part = (s - from.s()) / length;
            if (freely) {
                var passage = new Passage(
                        k % course.nodes,
                        from.d() + part * (to.d() - from.d()) - course.raceLine(s),
                        from.speed() + part * (to.speed() - from.speed()));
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

    /** Its usual d. */
    double line(double s) {
        return course.raceLine(s) + course.read(offsets, s);
    }

    /** The part of the change in {@link #line} over a short stretch that only comes from the end of what has been seen. */
    double seam(double from, double to) {
        int first = (int) (course.track.wrap(from) / course.spacing);
        for (int k = 1; k < 2 + (to - from) / course.spacing; k++) {
            if (seen[(first + k) % course.nodes] != seen[first % course.nodes]) {
                return course.read(offsets, to) - course.read(offsets, from);
            }
        }
        return 0;
    }

    /** Its usual speed, in m/s. */
    double speed(double s) {
        return course.read(speeds, s);
    }

    /** Its usual acceleration, a = v dv/ds, in m/s². */
    double acceleration(double s) {
        double before = speed(s - course.spacing);
        double after = speed(s + course.spacing);
        return (after * after - before * before) / (4 * course.spacing);
    }

    /** As {@link Prediction#lapSpeeds}. */
    List<Double> lapSpeeds() {
        if (published.isEmpty() || learnedSincePublished >= RENEWAL) {
            var values = new Double[Math.max(1, course.nodes / NODES_PER_VALUE)];
            Arrays.setAll(values, i -> speed(i * course.track.length() / values.length));
            published = List.of(values);
            learnedSincePublished = 0;
        }
        return published;
    }

    private void learn(Passage passage) {
        int i = passage.node();
        double gain = seen[i] ? LAP_GAIN : 1;
        offsets[i] += gain * (passage.offset() - offsets[i]);
        speeds[i] += gain * (passage.speed() - speeds[i]);
        seen[i] = true;
        learnedSincePublished++;
    }

    private void learnPace(Passage passage) {
        if (!course.showsPace(passage.node())) {
            return;
        }
        pace += PACE_GAIN
                * (Maths.clamp(passage.speed() / course.usualSpeeds()[passage.node()], LEAST_PACE, MOST_PACE) - pace);
        if (Math.abs(pace - appliedPace) > PACE_STEP && hasUnseenNodes()) {
            appliedPace = pace;
            double[] expected = course.speeds(pace);
            Arrays.setAll(speeds, i -> seen[i] ? speeds[i] : expected[i]);
            learnedSincePublished = RENEWAL;
        }
    }

    private boolean hasUnseenNodes() {
        for (boolean node : seen) {
            if (!node) {
                return true;
            }
        }
        return false;
    }
}
