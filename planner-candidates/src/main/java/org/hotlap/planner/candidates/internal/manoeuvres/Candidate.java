package org.hotlap.planner.candidates.internal.manoeuvres;

import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.SpeedLimits;

/** A manoeuvre worked out at the horizon's stations. It is valid until the next cycle, which fills its arrays anew. */
public final class Candidate {
    private static final int N = Horizon.STATIONS;

    /** The steps in a shift's force are spread over this time, in seconds. */
    private static final double FORCE_RAMP = 0.3;

    /** A path whose metres are within this part of those of s everywhere need not be measured along. */
    private static final double EVEN = 0.05;

    /** A risk below this many seconds is none. */
    private static final double NEGLIGIBLE = 0.01;

    /** What comes of it beyond the horizon, against the car that ours is racing. */
    public enum Prospect {
        /** It pulls out for an attack, on the inside or the outside of the next turn. */
        INSIDE,
        OUTSIDE,
        /** The horizon shows all that there is to it. */
        OPEN,
        /** It leaves the race line, and will not get alongside. */
        FUTILE
    }

    final double[] d = new double[N];
    final double[] rate = new double[N];
    final double[] curvature = new double[N];

    /** Metres of path for each metre of s. */
    final double[] stretch = new double[N];

    /** The length of path to the next station. */
    final double[] step = new double[N];

    /** The length of path from the car. */
    private final double[] distance = new double[N];

    /** The most speed from which the turns ahead can be taken. */
    final double[] ceiling = new double[N];

    /** The most speed that turns, orders and traffic allow. */
    final double[] allowed = new double[N];

    final double[] speed = new double[N];
    final double[] time = new double[N];

    private boolean evenlyStretched;

    Manoeuvre manoeuvre;

    double freeTime;
    double travelTime;
    boolean slowed;

    /** Whether it has slowed for a car in another lane, whose path it will cross. */
    boolean gaveWay;

    /** Whether it has slowed for a car that is at rest, or nearly. */
    boolean brakesForHazard;

    /** The most lateral acceleration that its shift adds to the lane's, in m/s². */
    double harshness;

    /** The most that it adds to the lane's d′. */
    double steepness;

    Prospect prospect = Prospect.OPEN;

    double risk;
    double intrusion;

    Candidate(Manoeuvre manoeuvre) {
        this.manoeuvre = manoeuvre;
    }

    public Manoeuvre manoeuvre() {
        return manoeuvre;
    }

    /** In seconds, from a zero that all candidates of a cycle share. */
    public double travelTime() {
        return travelTime;
    }

    /** The travel time that it would have if no car blocked it. */
    public double freeTime() {
        return freeTime;
    }

    public Prospect prospect() {
        return prospect;
    }

    /** Whether a car in its way has slowed it. */
    public boolean slowed() {
        return slowed;
    }

    /** How far it enters safety bounds, leaves the road or asks for more than the grip, weighed in seconds. */
    public double risk() {
        return risk;
    }

    /** Whether it has no risk worth the name. */
    public boolean safe() {
        return risk < NEGLIGIBLE;
    }

    /** Whether it stays on the road, and no other car slows it or comes within its safety bound. */
    public boolean clear() {
        return !slowed && intrusion < NEGLIGIBLE;
    }

    /** Half the distance over which a step in a shift's force is spread. */
    static double ramp(double speed) {
        return Math.max(1, speed * FORCE_RAMP / 2);
    }

    /**
     * Lays the manoeuvre over the horizon, and finds its ceiling.
     *
     * @param curvatureRate how fast the steering can change the curvature, in 1/m each second
     */
    void trace(Manoeuvre wanted, Horizon horizon, SpeedLimits limits, double carSpeed, double curvatureRate) {
        manoeuvre = wanted;
        var lane = wanted.lane();
        var shift = wanted.shift();
        double ramp = ramp(carSpeed);
        int shifting = 0;
        harshness = 0;
        steepness = 0;
        for (int i = 0; i < N; i++) {
            double s = horizon.s[i];
            double x = wanted.travelled() + horizon.ahead[i];
            double bend = lane.bend().at(s);
            d[i] = lane.offset().at(s);
            rate[i] = lane.rate().at(s);
            if (x < shift.length() + ramp) {
                d[i] += shift.offsetAt(x);
                rate[i] += shift.rateAt(x);
                double force = shift.forceAround(x, ramp);
                bend += force;
                harshness = Math.max(harshness, Math.abs(force) * carSpeed * carSpeed);
                steepness = Math.max(steepness, Math.abs(rate[i] - lane.rate().at(s)));
                shifting = Math.min(i + 1, N - 1);
            }
            stretch[i] = Lane.stretch(horizon.curvature[i], d[i], rate[i]);
            curvature[i] = Lane.curvature(horizon.curvature[i], horizon.curvatureRate[i], d[i], rate[i], bend);
        }
        evenlyStretched = true;
        for (int i = 1; i < N; i++) {
            step[i - 1] = (horizon.ahead[i] - horizon.ahead[i - 1]) * (stretch[i - 1] + stretch[i]) / 2;
            distance[i] = distance[i - 1] + step[i - 1];
            evenlyStretched &= Math.abs(stretch[i] - 1) < EVEN;
        }
        var laneCeiling = limits.ceiling(lane);
        for (int i = N - 1; i >= 0; i--) {

            if (i >= shifting) {
                ceiling[i] = laneCeiling.at(horizon.s[i]);
            } else {
                double steerable = curvatureRate * step[i] / Math.abs(curvature[i + 1] - curvature[i]);
                double gripping = horizon.grip[i].maxSpeed(curvature[i], horizon.banking[i]);
                ceiling[i] = brakeFor(ceiling, i, Math.min(steerable, gripping), horizon);
            }
        }
    }

    /** How far a station is past a place that is so many metres of s ahead. It is measured along the path, as a hairpin's inside is much shorter than its s. */
    double lead(int station, double ahead, Horizon horizon) {
        if (evenlyStretched) {
            return (horizon.ahead[station] - ahead) * stretch[station];
        }
        int i = horizon.stationBefore(ahead);
        double beyond = ahead - horizon.ahead[i];
        return distance[station]
                - distance[i]
                - beyond * (i == N - 1 ? 1 : step[i] / (horizon.ahead[i + 1] - horizon.ahead[i]));
    }

    /** The most speed at a station, up to {@code most}, from which the car can slow to the next station's. */
    double brakeFor(double[] speeds, int i, double most, Horizon horizon) {
        return most <= speeds[i + 1]
                ? most
                : Math.min(
                        most,
                        horizon.grip[i].speedBefore(
                                speeds[i + 1],
                                step[i],
                                (curvature[i] + curvature[i + 1]) / 2,
                                horizon.banking[i],
                                horizon.slope[i]));
    }

    /** Whether a car or an edge is in the way. Being too fast for a turn is no reason for a harder shift. */
    public boolean obstructed() {
        return !clear() || gaveWay;
    }
}
