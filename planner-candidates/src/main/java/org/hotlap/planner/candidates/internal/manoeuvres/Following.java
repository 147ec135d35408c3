package org.hotlap.planner.candidates.internal.manoeuvres;

import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;

/** The speeds that keep a candidate behind one car, after v = v_leader − k (wanted gap − gap). */
final class Following {
    /** That k in 1/s, and the most closing that is braked off, in m/s². */
    private static final double GAIN = 1.2;

    private static final double BRAKING = 4;

    /** The same k inside the safety bound. It is low, or each car of a train would brake harder than the one before. */
    private static final double EASING_GAIN = 0.4;

    /**
     * In a race, this part of what the ordered gap adds to the bound is kept as a time. Ours then brakes where the other did, and not
     * when, which keeps a train steady.
     */
    private static final double HEADWAY_PART = 0.9;

    /** The room left behind a car at rest to steer round it, in metres: where possible, and at least. */
    private static final double ROOM_TO_PASS = 22;

    private static final double LEAST_ROOM_TO_PASS = 7;

    /** It is gone once that car has this speed in m/s, or this part of what the turn allows. */
    private static final double ROLLING = 16;

    private static final double QUEUEING = 0.4;

    /** An error of up to this many m/s is worked off in about this many seconds. */
    private static final double SOFT_ERROR = 2;

    private static final double SOFT_TIME = 0.6;

    /** An excess is no more than this part of the other car's speed, so that a stop behind it ends on time. */
    private static final double SOFT_PART = 0.15;

    /** It gains on the other by no more than this many m/s². */
    private static final double CATCHING_UP = 2.5;

    /** To give up an attack, the car counts on braking by this many m/s² more than the other. */
    private static final double GIVING_UP = 2.5;

    /** To drop behind a car in another lane, it brakes by at least this many m/s² more than that, and this many times what is needed. */
    private static final double YIELDING = 4;

    private static final double YIELDING_MARGIN = 1.3;

    final Conflict conflict;

    private final Candidate candidate;
    private final CycleInputs inputs;
    private final OpponentForecast car;
    private final double sideGap;

    /** The gap to keep is this many seconds, and this many metres from tail to nose. */
    private final double headway;

    private final double distance;

    /** At which the closing speed is worked off, in m/s². */
    private final double braking;

    /** Whether ours may draw up beside the other, for as long as it can still drop back in time. */
    private final boolean probing;

    private final double roomToPass;
    private final double rolling;

    /** By how many m/s ours is too fast now, as far as that is worked off gradually. */
    private final double softError;

    /** By how many m/s² it brakes more than a car beside it, to be behind when their paths meet. */
    private final double yielding;

    Following(Candidate candidate, CycleInputs inputs, Conflict conflict, double bound, double sideGap) {
        this.candidate = candidate;
        this.inputs = inputs;
        this.conflict = conflict;
        this.sideGap = sideGap;
        car = conflict.car();
        double its = car.rival.speed();
        headway = inputs.orders().mayPass()
                ? Maths.clamp(HEADWAY_PART * (conflict.gap() - bound) / Math.max(its, ROLLING), 0, SpeedHistory.LENGTH)
                : 0;
        distance = conflict.gap() - headway * its;
        braking = BRAKING + brakingAnyway();
        probing = conflict.isCrossing() && inputs.attacks(car);
        // Room that is there is kept, but the car does not drop back for all of it: that would bring a queue to rest.
        roomToPass = Maths.clamp(gap(0, 0) - distance, LEAST_ROOM_TO_PASS, ROOM_TO_PASS);
        rolling = Math.min(ROLLING, QUEUEING * candidate.ceiling[0]);
        double spare = Math.max(0, gap(0, 0) - sideGap);
        softError = Maths.clamp(
                inputs.speed() - strictSpeed(0, 0),
                -SOFT_ERROR,
                Math.min(Math.min(SOFT_ERROR, SOFT_PART * its), spare / (2 * SOFT_TIME)));
        yielding = conflict.from() > 0 && gap(0, 0) < distance
                ? Math.max(YIELDING, YIELDING_MARGIN * brakingToClear(conflict.from()))
                : Double.POSITIVE_INFINITY;
    }

    /** With a closing speed c, it loses x metres in a time by b = 2 (x + c t) / t², and that speed by c / t. */
    private double brakingToClear(double time) {
        double closing = inputs.speed() - car.rival.speed();
        return Math.max(2 * (sideGap - gap(0, 0) + closing * time) / time, closing) / time;
    }

    /** The most speed at a station that is reached at a time. */
    double speed(int station, double time) {
        double fading = SOFT_TIME / (SOFT_TIME + time);
        double most = Math.max(0, strictSpeed(station, time) + softError * fading * fading);
        // A step in speed would be a stab of the brakes, which grows along the cars behind.
        return Double.isFinite(yielding) && time < conflict.from()
                ? Math.max(most, car.speedAt(time) + inputs.speed() - car.rival.speed() - yielding * time)
                : most;
    }

    /** The most speed at a station before the conflict, at the candidate's present times, from which it arrives at the other's. */
    double approachSpeed(int station) {
        double time = candidate.time[station];
        double wanted = distance + headway * car.speedAt(candidate.time[conflict.caught()]);
        return car.speedAt(time) + GripTable.reach(0, Math.max(0, gap(station, time) - wanted), BRAKING);
    }

    private double strictSpeed(int station, double time) {
        double its = car.speedAt(time - headway);
        double room =
                gap(station, time - headway) - distance - roomToPass * Math.max(0, 1 - car.speedAt(time) / rolling);
        double left = conflict.from() - time;
        double closing = closing(room, room + distance + headway * its - sideGap, left);
        if (probing && left > SOFT_TIME) {
            // It is behind again by then if room − c t + b t² / 2 ≥ 0.
            closing = Math.max(closing, room / left + GIVING_UP * left / 2);
        }
        // It will have to slow for that car anyway, so it does not spurt up to it first.
        double unhurried = inputs.speed() + Math.max(0, its - car.rival.speed()) + CATCHING_UP * (time + SOFT_TIME / 2);
        return Maths.clamp(its + closing, 0, Math.max(its, unhurried));
    }

    /**
     * How much faster than the car ahead ours may be. With room, it closes in as it can brake. Inside the bound it eases
     * back, and only near touching does it brake, so as to be clear by the time that the paths meet.
     */
    private double closing(double room, double clearance, double untilShared) {
        if (room < 0) {
            return conflict.urgency() * (EASING_GAIN * room + GAIN * Math.min(0, clearance)) / Math.max(1, untilShared);
        }
        double knee = braking / GAIN;
        return Math.sqrt(2 * braking * room + knee * knee) - knee;
    }

    /**
     * How fast the closing speed falls from its peak up to the conflict, in m/s². The car ahead brakes for a turn first, and
     * ours sheds the difference when it brakes for the same turn.
     */
    private double brakingAnyway() {
        double caughtAt = candidate.time[conflict.caught()];
        double last = candidate.speed[conflict.caught()] - car.speedAt(caughtAt);
        double most = 0;
        for (int i = 0; i < conflict.caught(); i++) {
            double time = candidate.time[i];
            most = Math.max(most, (candidate.speed[i] - car.speedAt(time) - last) / (caughtAt - time + SOFT_TIME));
        }
        return most;
    }

    /** From our nose at a station to the other's tail at a time. */
    private double gap(int station, double time) {
        return -candidate.lead(station, car.aheadAt(time), inputs.horizon()) - car.touchAlong;
    }
}
