package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.car.CarModel;
import org.hotlap.car.Draft;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;

/** Plans the speeds along a candidate: flat out where it is free, and slowed behind each car that blocks it. */
final class SpeedPlanner {
    private static final int N = Horizon.STATIONS;

    /** How much of the side gap a car ahead may take before it blocks, in metres. */
    private static final double TOLERATED = 0.3;

    /** Following, after v = v_leader − k (wanted gap − gap): k in 1/s, and the most closing that is braked off, in m/s². */
    private static final double FOLLOW_GAIN = 1.2;

    private static final double FOLLOW_BRAKING = 4;

    /** In a race, this part of what the ordered gap adds to the bound is kept as a time. It shrinks as both cars slow. */
    private static final double HEADWAY_PART = 0.9;

    /** The same k inside the safety bound. It is low, or each car of a train would brake harder than the one before. */
    private static final double EASING_GAIN = 0.4;

    /** The room left behind a car at rest to steer round it, in metres: where possible, and at least. */
    private static final double ROOM_TO_PASS = 22;

    private static final double LEAST_ROOM_TO_PASS = 7;

    /** It is gone once that car has this speed in m/s, or this part of what the turn allows. */
    private static final double ROLLING = 16;

    private static final double QUEUEING = 0.4;

    /** Slowing on orders takes this part of the braking, which leaves the cars behind enough to react. */
    private static final double ORDERED_BRAKING = 0.5;

    /** Towards an ordered stop, in m/s². */
    private static final double STOP_BRAKING = 3;

    /** A car is this far under a speed limit that it is slowing to, in m/s, so that it never dawdles above it. */
    private static final double NUDGE = 0.2;

    /** Up to this many m/s over the following speed are worked off softly, in about this many seconds. */
    private static final double SOFT_EXCESS = 2;

    private static final double SOFT_TIME = 0.6;

    /** And no more than this part of the other car's speed, so that a stop behind it ends on time. */
    private static final double SOFT_PART = 0.15;

    /** The part of the safety bound that is kept while pulling out from behind a car. */
    private static final double PULLING_OUT = 0.6;

    /** It gains on a car that blocks it by no more than this many m/s². */
    private static final double CATCHING_UP = 2.5;

    /** To give up an attack, the car counts on braking by this many m/s² more than the other. */
    private static final double GIVING_UP = 2.5;

    /** A car with less than this part of our speed is a hazard. */
    private static final double HAZARD = 0.4;

    

    /** A car that takes this many metres more of the side gap is yielded to in full. */
    private static final double URGENT_DEPTH = 0.6;

    private static final double LEAST_URGENCY = 0.15;
    private static final double QUEUEING_URGENCY = 0.6;

    private static final int MOST_ROUNDS = 4;

    private final CarModel model;
    private final double bound;
    private final double sideGap;
    private final double[] limit = new double[N];
    private final List<Blocker> blockers = new ArrayList<>();
    private boolean givesWay;

    /**
     * A car to stay behind.
     *
     * @param from the time from which its path and ours share the road
     * @param until the last station at which they do
     * @param gap to keep behind it, from tail to nose
     * @param headway a time to keep behind it as well, in seconds: ours then brakes where that car did, and not when
     * @param braking at which the closing speed is worked off, in m/s²
     * @param probing whether ours may draw up beside it, for as long as it can still drop back in time
     * @param urgency from near 0 for paths that graze the side gap to 1 for paths well inside it
     * @param excess by how many m/s our car may be too fast for it now, to be worked off softly
     */
    private record Blocker(
            OpponentForecast car,
            double from,
            int until, double gap, double headway, double braking,
            boolean probing,
            double urgency,
            double excess) {}

    SpeedPlanner(CarModel model, double bound, double sideGap) {
        this.bound = bound;
        this.model = model;
        this.sideGap = sideGap;
    }

    /**
     * Gives up, and returns false, once it is clear that the travel time will be above {@code latest}.
     *
     * @param givesWay whether to drop behind a car in another lane whose path it will cross
     */
    boolean pace(Candidate candidate, CycleInputs inputs, double latest, boolean givesWay) {
        this.givesWay = givesWay;
        candidate.gaveWay = false;
        candidate.brakesForHazard = false;
        blockers.clear();
        for (int i = 0; i < N; i++) {
            double toStop = inputs.toStop() - inputs.window().ahead[i];
            limit[i] = Double.isInfinite(toStop)
                    ? candidate.ceiling[i]
                    : Math.min(candidate.ceiling[i], GripTable.reach(0, toStop, STOP_BRAKING));
        }
        inputs.traffic().forEach(OpponentForecast::forgetAnswer);
        drive(candidate, inputs);
        candidate.freeTime = TravelTime.of(candidate, inputs);
        candidate.travelTime = candidate.freeTime;
        candidate.slowed = false;
        for (int round = 0;
                round < MOST_ROUNDS && candidate.travelTime <= latest && addBlockers(candidate, inputs);
                round++) {
            candidate.slowed = true;
            drive(candidate, inputs);
            candidate.travelTime = TravelTime.of(candidate, inputs);
        }
        return candidate.travelTime <= latest;
    }

    private void drive(Candidate c, CycleInputs inputs) {
        var horizon = inputs.window();
        double ordered = inputs.orders().speedLimit();
        c.speed[0] = inputs.speed();
        c.allowed[0] = Math.min(Math.max(ordered, inputs.speed() - NUDGE), allowed(c, inputs, 0, 0));
        for (int i = 0; i < N - 1; i++) {
            double v = c.speed[i];
            var grip = horizon.grip[i];
            double flatOut = GripTable.reach(
                    v,
                    c.step[i],
                    grip.acceleration(v, c.curvature[i], horizon.banking[i], horizon.slope[i]) + draft(c, inputs, i));
            double allowed = allowed(c, inputs, i + 1, c.time[i] + duration(c.step[i], v, flatOut));
            double next = Math.min(flatOut, Math.min(allowed, ordered));
            if (next < Math.min(v, flatOut)) {
                double braking = grip.braking(v, c.curvature[i], horizon.banking[i], horizon.slope[i]);
                allowed =
                        Math.min(allowed, Math.max(ordered, GripTable.reach(v, c.step[i], -ORDERED_BRAKING * braking)));
                next = Math.min(flatOut, allowed);
                if (next < GripTable.reach(v, c.step[i], -braking)) {
                    double hardest =
                            horizon.recoveryGrip[i].hardestBraking(v, c.curvature[i], horizon.banking[i], horizon.slope[i]);
                    next = Math.min(flatOut, Math.max(allowed, GripTable.reach(v, c.step[i], -hardest)));
                }
            } else {
                allowed = Math.min(allowed, ordered);
            }
            c.allowed[i + 1] = allowed;
            c.speed[i + 1] = next;
            c.time[i + 1] = c.time[i] + duration(c.step[i], v, next);
        }
    }

    /** The acceleration that the best slipstream at a station adds. */
    private double draft(Candidate c, CycleInputs inputs, int i) {
        double factor = 1;
        for (int j = 0; j < inputs.traffic().size(); j++) {
            var car = inputs.traffic().get(j);
            double aside = Math.abs(car.d[i] - c.d[i]);
            if (aside < Draft.HALF_WIDTH) {
                factor = Math.min(
                        factor,
                        Draft.dragFactor(
                                Math.min(c.speed[i], car.rival.speed()),
                                car.aheadAt(c.time[i]) - inputs.window().ahead[i],
                                aside));
            }
        }
        return factor == 1 ? 0 : (1 - factor) * model.drag(c.speed[i]) / model.drivenMass();
    }

    private double allowed(Candidate c, CycleInputs inputs, int i, double time) {
        double allowed = inputs.holdsBack() ? Math.min(limit[i], inputs.tactic().speedLimit(time)) : limit[i];
        for (int j = 0; j < blockers.size(); j++) {
            var blocker = blockers.get(j);
            if (i <= blocker.until()) {
                double fading = SOFT_TIME / (SOFT_TIME + time);
                allowed =
                        Maths.clamp(following(c, inputs, blocker, i, time) + blocker.excess() * fading * fading, 0, allowed);
            }
        }
        return allowed;
    }

    /** An error in speed is worked off gradually, as far as the gap has room for that. Pedals that answered it at once would swing more with each car of a train. */
    private Blocker softened(Candidate c, CycleInputs inputs, Blocker strict) {
        var car = strict.car();
        double spare = Math.max(0, gap(c, inputs, car, 0, 0) - sideGap);
        double most = Math.min(Math.min(SOFT_EXCESS, SOFT_PART * car.rival.speed()), spare / (2 * SOFT_TIME));
        double excess = Maths.clamp(inputs.speed() - following(c, inputs, strict, 0, 0), -SOFT_EXCESS, most);
        return new Blocker(
                car,
                strict.from(),
                strict.until(),
                strict.gap(), strict.headway(), strict.braking(),
                strict.probing(),
                strict.urgency(),
                excess);
    }

    private double following(Candidate c, CycleInputs inputs, Blocker blocker, int i, double time) {
        double then = time - blocker.headway();
        double room = gap(c, inputs, blocker.car(), i, then) - blocker.gap() - roomToPass(c, blocker, time);
        double closing = closing(room, room + blocker.gap() + blocker.headway() * blocker.car().speedAt(then) - sideGap, blocker.from() - time, blocker.braking());
        closing *= closing < 0 ? blocker.urgency() : 1;
        double left = blocker.from() - time;
        if (blocker.probing() && left > SOFT_TIME) {
            // It is behind again by then if room − c t + b t² / 2 ≥ 0.
            closing = Math.max(closing, room / left + GIVING_UP * left / 2);
        }
        // It will have to slow for that car anyway, so it does not spurt up to it first.
        double its = blocker.car().speedAt(then);
        double unhurried =
                inputs.speed() + Math.max(0, its - blocker.car().rival.speed()) + CATCHING_UP * (time + SOFT_TIME / 2);
        return Maths.clamp(its + closing, 0, Math.max(its, unhurried));
    }

    /**
     * How much faster than the car ahead ours may be. With room, it closes in as it can brake. Inside the bound it eases
     * back, and only near touching does it brake, so as to be clear by the time that the paths meet.
     */
    private static double closing(double room, double clearance, double untilShared, double braking) {
        if (room < 0) {
            return (EASING_GAIN * room + FOLLOW_GAIN * Math.min(0, clearance)) / Math.max(1, untilShared);
        }
        double knee = braking / FOLLOW_GAIN;
        return Math.sqrt(2 * braking * room + knee * knee) - knee;
    }

    /**
     * How fast the closing speed falls from its peak up to a station, in m/s². The car ahead brakes for a turn first, and
     * ours sheds the difference when it brakes for the same turn.
     */
    private static double brakingAnyway(Candidate c, OpponentForecast car, int caught) {
        double last = c.speed[caught] - car.speedAt(c.time[caught]);
        double most = 0;
        for (int i = 0; i < caught; i++) {
            most = Math.max(
                    most, (c.speed[i] - car.speedAt(c.time[i]) - last) / (c.time[caught] - c.time[i] + SOFT_TIME));
        }
        return most;
    }

    /** From the candidate's nose at a station to a car's tail. */
    private static double gap(Candidate c, CycleInputs inputs, OpponentForecast car, int i, double time) {
        return -c.lead(i, car.aheadAt(time), inputs.window()) - car.touchAlong;
    }

    /** Room that is there is kept, but the car does not drop back for it: that would bring a queue to rest. */
    private static double roomToPass(Candidate c, Blocker blocker, double time) {
        var car = blocker.car();
        double present = car.rival.ahead() - car.touchAlong - blocker.gap();
        double rolling = Math.min(ROLLING, QUEUEING * c.ceiling[0]);
        return Maths.clamp(present, LEAST_ROOM_TO_PASS, ROOM_TO_PASS) * Math.max(0, 1 - car.speedAt(time) / rolling);
    }

    private boolean addBlockers(Candidate c, CycleInputs inputs) {
        boolean added = false;
        for (var car : inputs.traffic()) {
            car.answer(c);
            added |= car.leads && addBlocker(c, inputs, car);
        }
        return added;
    }

    /** Finds where the candidate first comes too close to a car in its way, past what it already yields to it. */
    private boolean addBlocker(Candidate c, CycleInputs inputs, OpponentForecast car) {
        int start = 0;
        for (var known : blockers) {
            start = known.car() == car ? known.until() + 1 : start;
        }
        double reach = (inputs.orders().mayPass() && !inputs.staysBehind(car)) || car.rival.isAtRest()
                ? car.touchAcross + sideGap - TOLERATED
                : Double.POSITIVE_INFINITY;
        int sharedFrom = start;
        double leadBefore = -car.rival.ahead();
        // Opening the ordered gap would spend the speed that an attack needs.
        double following = inputs.attacks(car) && !car.rival.brakesHard() ? bound : inputs.gap();
        double wanted = pullsOut(c, car, reach) && start == 0 ? PULLING_OUT * bound : following;
        for (int i = start; i < N; i++) {
            double lead = c.lead(i, car.aheadAt(c.time[i]), inputs.window());
            if (Math.abs(car.d[i] - c.d[i]) >= reach) {
                sharedFrom = i + 1;
                wanted = inputs.attacks(car) ? bound : inputs.gap();
            } else if (Math.min(lead, leadBefore) < RiskModel.clearLead(car, bound, c.time[i])
                    && -lead - car.touchAlong < wanted) {
                if (sharedFrom > 0 && !givesWay) {
                    return false;
                }
                c.gaveWay |= sharedFrom > 0;
                c.brakesForHazard |= car.rival.speed() < HAZARD * inputs.speed();
                int until = i;
                double nearest = Math.abs(car.d[i] - c.d[i]);
                while (until < N - 1 && Math.abs(car.d[until + 1] - c.d[until + 1]) < reach) {
                    until++;
                    nearest = Math.min(nearest, Math.abs(car.d[until] - c.d[until]));
                }
                double urgency = Maths.clamp(
                        (car.touchAcross + sideGap - TOLERATED - nearest) / URGENT_DEPTH,
                        inputs.staysBehind(car) ? QUEUEING_URGENCY : LEAST_URGENCY,
                        1);
                double headway = inputs.orders().mayPass()
                        ? Maths.clamp(HEADWAY_PART * (wanted - bound) / Math.max(car.rival.speed(), ROLLING), 0, SpeedHistory.LENGTH)
                        : 0;
                double kept = wanted - headway * car.rival.speed();
                double from = Double.isFinite(reach) ? c.time[sharedFrom] : untilShared(c, car);
                blockers.add(softened(
                        c,
                        inputs,
                        new Blocker(
                                car,
                                from,
                                until, kept, headway, FOLLOW_BRAKING + brakingAnyway(c, car, i),
                                sharedFrom > 0 && inputs.attacks(car),
                                urgency,
                                0)));
                arriveAtItsSpeed(c, inputs, car, kept + headway * car.speedAt(c.time[i]), i, sharedFrom);
                return true;
            }
            leadBefore = lead;
        }
        return false;
    }

    /** Whether the candidate leaves a car's lane before that slows. The ordered gap is for its braking, and is not needed then. */
    private static boolean pullsOut(Candidate c, OpponentForecast car, double reach) {
        for (int i = 0;
                i < N && c.time[i] < Horizon.HORIZON && car.speedAt(c.time[i]) > car.rival.speed() - SOFT_EXCESS;
                i++) {
            if (Math.abs(car.d[i] - c.d[i]) >= reach) {
                return true;
            }
        }
        return false;
    }

    /** When the paths first come within the side gap, or else the horizon. */
    private double untilShared(Candidate c, OpponentForecast car) {
        for (int i = 0; i < N && c.time[i] < Horizon.HORIZON; i++) {
            if (Math.abs(car.d[i] - c.d[i]) < car.touchAcross + sideGap - TOLERATED) {
                return c.time[i];
            }
        }
        return Horizon.HORIZON;
    }

    /** The following rule knows nothing of grip, so the car also brakes in time for where it would catch up. */
    private void arriveAtItsSpeed(
            Candidate c, CycleInputs inputs, OpponentForecast car, double wanted, int caught, int sharedFrom) {
        int last = caught - 1;
        if (last > sharedFrom) {
            limit[last] = Math.min(
                    limit[last],
                    car.speedAt(c.time[last])
                            + GripTable.reach(
                                    0, Math.max(0, gap(c, inputs, car, last, c.time[last]) - wanted), FOLLOW_BRAKING));
            for (int i = last - 1; i >= 0; i--) {
                limit[i] = c.brakeFor(limit, i, limit[i], inputs.window());
            }
        }
    }

    /** A car at rest is taken to creep, which keeps the times of a plan that stops finite and in order. */
    private static double duration(double distance, double from, double to) {
        return 2 * distance / Math.max(from + to, 0.2);
    }
}
