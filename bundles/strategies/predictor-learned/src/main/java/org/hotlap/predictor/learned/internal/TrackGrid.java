package org.hotlap.predictor.learned.internal;

import java.util.Arrays;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.SpeedCeiling;
import org.hotlap.driving.lanes.SpeedLimits;

/** The track as a grid of nodes, with its lanes and what a car like ours can do on them. Every s may be unwrapped. */
final class TrackGrid {
    /** Between nodes, in metres. */
    private static final double SPACING = 5;

    /** Where the speed ceiling changes by less than this many m/s², a car that is on it is cornering and not braking. */
    private static final double STEADY = 4;

    final Track track;
    final Body body;
    final int nodes;
    final double spacing;
    private final double length;
    private final double perMetre;
    private final LaneBank bank;
    private final Lane raceLine;
    private final SpeedLimits limits;
    private final GripTable grip;
    private final double[] ceiling;
    private final double[] curvature;
    private final double[] usual;

    TrackGrid(Setup setup) {
        track = setup.track();
        body = setup.car().body();
        nodes = (int) Math.ceil(track.length() / SPACING);
        length = track.length();
        spacing = length / nodes;
        perMetre = 1 / spacing;
        var lanes = LaneCache.of(setup, Settings.DEFAULTS);
        bank = lanes.bank();
        raceLine = bank.lanes().get(0);
        limits = new SpeedLimits(lanes);
        grip = limits.gripAt(0);
        ceiling = new double[nodes];
        curvature = new double[nodes];
        var onLine = limits.ceiling(raceLine);
        Arrays.setAll(ceiling, i -> onLine.at(i * spacing));
        Arrays.setAll(curvature, i -> setup.line().curvature(i * spacing));
        usual = speeds(1);
    }

    /** The speed at each node of a car with our power that takes turns at a part of our speed. */
    double[] speeds(double pace) {
        double[] speeds = new double[nodes];
        double speed = pace * ceiling[0];
        // The first lap finds the speed at which the second begins.
        for (int k = 0; k < 2 * nodes; k++) {
            int i = k % nodes;
            if (speeds[i] == speed) {
                break;
            }
            speeds[i] = speed;
            double s = i * spacing;
            double acceleration =
                    grip.acceleration(speed, curvature[i] / (pace * pace), track.banking(s), track.slope(s));
            speed = Math.max(1, Math.min(pace * ceiling[next(i)], GripTable.reach(speed, spacing, acceleration)));
        }
        return speeds;
    }

    /** The speeds at a pace of 1. They are shared, so never change them. */
    double[] usualSpeeds() {
        return usual;
    }

    /** Whether grip alone sets the speed at a node, so that it shows a car's pace. */
    boolean showsPace(int node) {
        double next = ceiling[next(node)];
        return usual[node] == ceiling[node] && Math.abs(next * next - usual[node] * usual[node]) < 2 * spacing * STEADY;
    }

    /** On a straight, in m/s². */
    double mostAcceleration(double speed) {
        return grip.acceleration(speed, 0, 0, 0);
    }

    double raceLine(double s) {
        return raceLine.offset().at(wrap(s));
    }

    /** The d of the outermost lane on a side: 1 for the left, and −1 for the right. */
    double outerLane(int side, double s) {
        var lanes = bank.lanes();
        return lanes.get(side > 0 ? lanes.size() - 1 : 1).offset().at(wrap(s));
    }

    /** The place of a d between the outermost lanes, from 0 on the right to 1 on the left. */
    double across(double s, double d) {
        double right = outerLane(-1, s);
        double width = outerLane(1, s) - right;
        return width > 0 ? Maths.clamp((d - right) / width, 0, 1) : 0.5;
    }

    /** The d of the lane at such a place. */
    double lane(double across, double s) {
        return across * outerLane(1, s) + (1 - across) * outerLane(-1, s);
    }

    /** Our car's speed ceiling in the nearest lane. */
    SpeedCeiling laneCeiling(double across) {
        var lanes = bank.lanes();
        return limits.ceiling(lanes.get(1 + (int) Math.round(across * (lanes.size() - 2))));
    }

    /** The length of a path for each metre of s, where its d grows at a rate by s. */
    double stretch(double s, double d, double rate) {
        return Math.max(0.2, Lane.stretch(bank.curvature().at(wrap(s)), d, rate));
    }

    /** The node at or before any s. */
    int node(double s) {
        return Math.min((int) (wrap(s) * perMetre), nodes - 1);
    }

    /** The value at any s of a table by node. */
    double read(double[] table, double s) {
        double position = wrap(s) * perMetre;
        int i = Math.min((int) position, nodes - 1);
        return table[i] + (position - i) * (table[next(i)] - table[i]);
    }

    int next(int node) {
        return node + 1 == nodes ? 0 : node + 1;
    }

    /** Nearly every s is within the lap already, and asking the track costs more than the rest of a look-up. */
    private double wrap(double s) {
        return s >= 0 && s < length ? s : track.wrap(s);
    }
}
