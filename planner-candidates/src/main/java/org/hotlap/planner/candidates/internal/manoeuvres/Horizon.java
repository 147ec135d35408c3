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

    /** The horizon is longer than the horizon, for a car that gains speed, and never shorter than this many metres. */
    private static final double OVERREACH = 1.1;

    private static final double LEAST_LENGTH = 60;

    /** The near stations, which the controller steers by, are this part of the mean spacing apart. */
    private static final double NEAR_SPACING = 0.4;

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

    /** The last station that is no more than so many metres of s ahead, or else the first. */
    int stationBefore(double metres) {
        double growth = 1 - NEAR_SPACING;
        double part = (Math.sqrt(NEAR_SPACING * NEAR_SPACING + 4 * growth * Math.max(0, metres) / ahead[STATIONS - 1])
                        - NEAR_SPACING)
                / (2 * growth);
        return Math.min((int) (part * (STATIONS - 1)), STATIONS - 1);
    }

    void moveTo(double from, double speed, SpeedLimits limits) {
        double length = Math.max(LEAST_LENGTH, OVERREACH * HORIZON * speed);
        var raceLine = bank.lanes().get(0).offset();
        for (int i = 0; i < STATIONS; i++) {
            double part = i / (STATIONS - 1.0);
            ahead[i] = length * part * (NEAR_SPACING + (1 - NEAR_SPACING) * part);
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
