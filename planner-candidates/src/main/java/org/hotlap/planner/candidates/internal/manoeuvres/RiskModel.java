package org.hotlap.planner.candidates.internal.manoeuvres;

import org.hotlap.api.car.Car;
import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.Lane;

/**
 * Weighs what is wrong with a candidate that has been slowed as far as helps. A free one has no risk. The weights rise
 * so steeply that among blocked ones the safest wins, while grazing a safety bound makes no car swerve.
 */
final class RiskModel {
    /** Seconds for each second spent one metre inside a safety bound; it grows with the cube of the depth. */
    private static final double INTRUSION = 6;

    /** That doubles at this closing speed, in m/s. */
    private static final double CLOSING = 3;

    /** Paths that converge need the room that they close in this many seconds, beyond the side gap. */
    private static final double REACTION = 0.2;

    /** The part by which a speed may be above the ceiling for nothing, and the further part that costs a second. */
    private static final double OVERSPEED_FREE = 0.005;

    private static final double OVERSPEED_COSTLY = 0.02;

    /**
     * A shift of up to this many m/s² is followed well. This much more costs a second and doubles any other risk, so that
     * no car swerves for a small gain; and each m/s² of it takes so many metres more from the edge.
     */
    private static final double SMOOTH_SHIFT = 6;

    private static final double HARSH_SHIFT = 11;
    private static final double OVERSHOOT = 0.05;

    /** A slow car can shift at a steep angle, and its steering then lags. Each radian past the first figure takes so many metres more. */
    private static final double STEEP = 0.15;

    private static final double STEEP_OVERSHOOT = 2.5;

    /** Within this many seconds, so many m/s may be shed to give way for nothing, and so many more cost a second. */
    private static final double SUDDEN = 1;

    private static final double SPEED_LOSS_FREE = 4;
    private static final double SPEED_LOSS_COSTLY = 8;

    /** The part of the steering lock that is free; the controller needs the rest. */
    private static final double USABLE_LOCK = 0.88;

    /** From the car's side to the edge: the least that is free, in metres, and the cost of having none. */
    private static final double EDGE_FREE = 0.45;

    private static final double EDGE_COST = 40;

    /** Beyond the horizon a shift is checked at this spacing, up to this distance, in metres. */
    private static final double FAR_STEP = 20;

    private static final double LONGEST_SHIFT = 1000;

    private final Track track;
    private final double halfWidth;
    private final double halfLength;

    /** The curvature at full lock. */
    private final double tightest;

    private final double bound;
    private final double sideGap;

    RiskModel(Track track, Car car, double bound, double sideGap) {
        this.bound = bound;
        var body = car.body();
        tightest = car.tightestCurvature();
        this.track = track;
        halfWidth = body.width() / 2;
        halfLength = body.length() / 2;
        this.sideGap = sideGap;
    }

    /** How far ahead of a car, centre to centre, ours has to be to move across it at a time. */
    static double clearLead(OpponentForecast car, double bound, double time) {
        // A car behind keeps its own distance, so only a real overlap claims room; a pass has to leave the whole bound.
        double doubt = car.leads || car.rival.isNearlyLevel() ? car.rival.doubtAt(Math.min(time, Horizon.HORIZON)) : 0;
        return car.touchAlong + (car.leads ? bound : 2 * bound / 3) + doubt;
    }

    void weigh(Candidate candidate, CycleInputs inputs) {
        candidate.intrusion = offRoad(candidate, inputs.horizon());
        for (var car : inputs.traffic()) {
            candidate.intrusion += intrusion(candidate, inputs, car);
        }
        double harshness = Math.pow(excess(candidate) / HARSH_SHIFT, 2);
        candidate.risk = (candidate.intrusion + overspeed(candidate)) * (1 + harshness)
                + harshness
                + (candidate.gaveWay || (candidate.brakesForHazard && inputs.followedClosely())
                        ? speedLoss(candidate)
                        : 0);
    }

    private double intrusion(Candidate c, CycleInputs inputs, OpponentForecast car) {
        double risk = 0;
        // Moving in behind a car takes room for what its braking may be wrong by. The next lane needs none.
        boolean merges = car.leads && Math.abs(car.d[0] - c.d[0]) > car.touchAcross;
        double before = c.lead(0, car.rival.ahead(), inputs.horizon());
        for (int i = 1; i < Horizon.STATIONS && c.time[i - 1] < Horizon.HORIZON; i++) {
            double time = Math.min(c.time[i], 2 * Horizon.HORIZON);
            double lead = c.lead(i, car.aheadAt(time), inputs.horizon());
            // The whole stretch since the last station counts, so that no fast pass slips between two.
            double reached = (lead > before ? lead : before)
                    + car.touchAlong
                    + sideGap
                    + (merges ? car.rival.doubtAt(Math.min(time, Horizon.HORIZON)) : 0);
            if (reached > 0 && c.speed[i] + c.speed[i - 1] > 0) {
                double apart = Math.abs(car.d[i] - c.d[i]);
                double converging =
                        Math.max(0, Math.abs(car.d[i - 1] - c.d[i - 1]) - apart) / (c.time[i] - c.time[i - 1]);
                double across = car.touchAcross + sideGap + REACTION * converging - apart;
                double along = Math.min(reached, (clearLead(car, bound, time) - Math.min(lead, before)) / 2);
                double depth = Math.min(across, along);
                if (depth > 0) {
                    double closing = Math.abs(c.speed[i] - car.speedAt(time));
                    risk += INTRUSION
                            * depth
                            * depth
                            * depth
                            * (1 + closing / CLOSING)
                            * Math.min(time - c.time[i - 1], 1)
                            / (1 + time);
                }
            }
            before = lead;
        }
        return risk;
    }

    /** Standing on the brakes for a car in another lane, or for one that could be steered round, is a danger to those who follow. */
    private static double speedLoss(Candidate c) {
        double most = 0;
        for (int i = 1; i < Horizon.STATIONS && c.time[i] < SUDDEN; i++) {
            most = Math.max(most, Math.min(c.speed[0], c.ceiling[i]) - c.speed[i] - SPEED_LOSS_FREE);
        }
        return most * most / (SPEED_LOSS_COSTLY * SPEED_LOSS_COSTLY);
    }

    private static double excess(Candidate c) {
        return Math.max(0, c.harshness - SMOOTH_SHIFT);
    }

    /** A turn that is too tight for the steering counts as too fast at any speed. */
    private double overspeed(Candidate c) {
        double most = 0;
        for (int i = 0; i < Horizon.STATIONS; i++) {
            most = Math.max(most, (Math.abs(c.curvature[i]) / tightest - USABLE_LOCK) / 4);
            if (c.speed[i] > c.ceiling[i]) {
                most = Math.max(most, c.speed[i] / c.ceiling[i] - 1 - OVERSPEED_FREE);
            }
        }
        return most * most / (OVERSPEED_COSTLY * OVERSPEED_COSTLY);
    }

    /** The lanes are on the road by construction; only a shift can swing past them. */
    private double offRoad(Candidate c, Horizon horizon) {
        double least = EDGE_FREE;
        double reach = halfWidth + OVERSHOOT * excess(c) + STEEP_OVERSHOOT * Math.max(0, c.steepness - STEEP);
        double shiftLeft = c.manoeuvre.shift().length() - c.manoeuvre.travelled();
        for (int i = 1; i < Horizon.STATIONS && horizon.ahead[i] < shiftLeft; i++) {
            // The nose of a car that makes for an edge is nearer to it than its side.
            double nose = Lane.nose(c.d[i], c.rate[i] / c.stretch[i], c.curvature[i], halfLength);
            least = Math.min(
                    least,
                    Math.min(
                                    horizon.leftEdge[i] - Math.max(c.d[i], nose),
                                    Math.min(c.d[i], nose) - horizon.rightEdge[i])
                            - reach);
        }
        var manoeuvre = c.manoeuvre;
        for (double ahead = horizon.ahead[Horizon.STATIONS - 1];
                ahead < Math.min(shiftLeft, LONGEST_SHIFT);
                ahead += FAR_STEP) {
            double s = track.wrap(horizon.s[0] + ahead);
            double d = manoeuvre.lane().offset().at(s) + manoeuvre.shift().offsetAt(manoeuvre.travelled() + ahead);
            least = Math.min(least, Math.min(track.leftWidth(s) - d, d + track.rightWidth(s)) - halfWidth);
        }
        double depth = 1 - least / EDGE_FREE;
        return EDGE_COST * depth * depth;
    }
}
