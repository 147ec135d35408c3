package org.hotlap.planner.candidates.internal.manoeuvres;

import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.SpeedLimits;

/** The stations ahead of the car at which every candidate and prediction is worked out, and the road there. */
final class Horizon {
    static final int STATIONS = 32;

    /** How far ahead candidates are compared, in seconds. */
    static final double HORIZON = 3;

    /** The window is longer than the horizon, for a car that gains speed, and never shorter than this many metres. */
    private static final double OVERREACH = 1.1;

    private static final double LEAST_LENGTH = 60;

    /** From the car, in metres of s. */
    final double[] ahead = new double[STATIONS];

    final double[] s = new double[STATIONS];
    final double[] curvature = new double[STATIONS];
    final double[] curvatureRate = new double[STATIONS];
    final double[] banking = new double[STATIONS];
    final double[] slope = new double[STATIONS];
    final double[] leftEdge = new double[STATIONS];
    final double[] rightEdge = new double[STATIONS];
    final double[] line = new double[STATIONS];

    /** What a plan may ask for at each station, and what a car that is too fast may. */
    final GripTable[] grip = new GripTable[STATIONS];

    final GripTable[] recoveryGrip = new GripTable[STATIONS];

    private final Track track;
    private final LaneBank bank;

    Horizon(Track track, LaneBank bank) {
        this.track = track;
        this.bank = bank;
    }

    void moveTo(double from, double speed, SpeedLimits limits) {
        double length = Math.max(LEAST_LENGTH, OVERREACH * HORIZON * speed);
        var raceLine = bank.lanes().get(0).offset();
        for (int i = 0; i < STATIONS; i++) {
            // The near stations, which the controller steers by, are four times as close as the far ones.
            double part = i / (STATIONS - 1.0);
            ahead[i] = length * part * (0.4 + 0.6 * part);
            double at = track.wrap(from + ahead[i]);
            s[i] = at;
            grip[i] = limits.gripAt(at);
            recoveryGrip[i] = limits.recoveryGripAt(at);
            curvature[i] = bank.curvature().at(at);
            curvatureRate[i] = bank.curvatureRate().at(at);
            banking[i] = track.banking(at);
            slope[i] = track.slope(at);
            leftEdge[i] = track.leftWidth(at);
            rightEdge[i] = -track.rightWidth(at);
            line[i] = raceLine.at(at);
        }
    }
}
