package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.car.CarModel;
import org.hotlap.car.Draft;
import org.hotlap.driving.lanes.GripTable;

/** Plans the speeds along a candidate: flat out where it is free, and slowed behind each car that blocks it. */
final class SpeedPlanner {
    private static final int N = Horizon.STATIONS;

    /** Slowing on orders takes this part of the braking, which leaves the cars behind enough to react. */
    private static final double ORDERED_BRAKING = 0.5;

    /** Towards an ordered stop, in m/s². */
    private static final double STOP_BRAKING = 3;

    /** A car is this far under a speed limit that it is slowing to, in m/s, so that it never dawdles above it. */
    private static final double UNDER_LIMIT = 0.2;

    /** A car with less than this part of our speed is a hazard. */
    private static final double HAZARD = 0.4;

    private static final int MOST_ROUNDS = 4;

    private final CarModel model;
    private final double bound;
    private final double sideGap;
    private final double[] limit = new double[N];
    private final ConflictSearch search;
    private final List<Following> leaders = new ArrayList<>();

    SpeedPlanner(CarModel model, double bound, double sideGap) {
        this.bound = bound;
        this.model = model;
        this.sideGap = sideGap;
        search = new ConflictSearch(bound, sideGap);
    }

    /**
     * Gives up, and returns false, once it is clear that the travel time will be above {@code latest}.
     *
     * @param givesWay whether to drop behind a car in another lane whose path it will cross
     */
    boolean pace(Candidate candidate, CycleInputs inputs, double latest, boolean givesWay) {

        candidate.gaveWay = false;
        candidate.brakesForHazard = false;
        leaders.clear();
        for (int i = 0; i < N; i++) {
            double toStop = inputs.toStop() - inputs.horizon().ahead[i];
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
                round < MOST_ROUNDS && candidate.travelTime <= latest && addLeaders(candidate, inputs, givesWay);
                round++) {
            candidate.slowed = true;
            drive(candidate, inputs);
            candidate.travelTime = TravelTime.of(candidate, inputs);
        }
        return candidate.travelTime <= latest;
    }

    private void drive(Candidate c, CycleInputs inputs) {
        var horizon = inputs.horizon();
        double ordered = inputs.orders().speedLimit();
        c.speed[0] = inputs.speed();
        c.allowed[0] = Math.min(Math.max(ordered, inputs.speed() - UNDER_LIMIT), allowed(inputs, 0, 0));
        for (int i = 0; i < N - 1; i++) {
            double v = c.speed[i];
            var grip = horizon.grip[i];
            double flatOut = GripTable.reach(
                    v,
                    c.step[i],
                    grip.acceleration(v, c.curvature[i], horizon.banking[i], horizon.slope[i]) + draft(c, inputs, i));
            double allowed = allowed(inputs, i + 1, c.time[i] + GripTable.duration(c.step[i], v, flatOut));
            double next = Math.min(flatOut, Math.min(allowed, ordered));
            if (next < Math.min(v, flatOut)) {
                double braking = grip.braking(v, c.curvature[i], horizon.banking[i], horizon.slope[i]);
                allowed =
                        Math.min(allowed, Math.max(ordered, GripTable.reach(v, c.step[i], -ORDERED_BRAKING * braking)));
                next = Math.min(flatOut, allowed);
                if (next < GripTable.reach(v, c.step[i], -braking)) {
                    double hardest = horizon.recoveryGrip[i].hardestBraking(
                            v, c.curvature[i], horizon.banking[i], horizon.slope[i]);
                    next = Math.min(flatOut, Math.max(allowed, GripTable.reach(v, c.step[i], -hardest)));
                }
            } else {
                allowed = Math.min(allowed, ordered);
            }
            c.allowed[i + 1] = allowed;
            c.speed[i + 1] = next;
            c.time[i + 1] = c.time[i] + GripTable.duration(c.step[i], v, next);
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
                                car.aheadAt(c.time[i]) - inputs.horizon().ahead[i],
                                aside));
            }
        }
        return factor == 1 ? 0 : (1 - factor) * model.drag(c.speed[i]) / model.drivenMass();
    }

    private double allowed(CycleInputs inputs, int i, double time) {
        double allowed = inputs.holdsBack() ? Math.min(limit[i], inputs.tactic().speedLimit(time)) : limit[i];
        for (int j = 0; j < leaders.size(); j++) {
            if (i <= leaders.get(j).conflict.until()) {
                allowed = Math.min(allowed, leaders.get(j).speed(i, time));
            }
        }
        return allowed;
    }

    /** Follows each car that the candidate still comes too close to, and says whether there was one. */
    private boolean addLeaders(Candidate c, CycleInputs inputs, boolean givesWay) {
        int before = leaders.size();
        for (var car : inputs.traffic()) {
            car.answer(c);
            var conflict = car.leads ? search.find(c, inputs, car, followedUntil(car) + 1) : null;
            if (conflict != null && (givesWay || !conflict.isCrossing())) {
                c.gaveWay |= conflict.isCrossing();
                c.brakesForHazard |= car.rival.speed() < HAZARD * inputs.speed();
                var following = new Following(c, inputs, conflict, bound, sideGap);
                leaders.add(following);
                brakeInTime(c, inputs.horizon(), following);
            }
        }
        return leaders.size() > before;
    }

    /** The last station up to which a car is followed already, or −1. */
    private int followedUntil(OpponentForecast car) {
        int until = -1;
        for (var known : leaders) {
            until = known.conflict.car() == car ? known.conflict.until() : until;
        }
        return until;
    }

    /** The following rule knows nothing of grip, so the car also brakes for where it would catch up. */
    private void brakeInTime(Candidate c, Horizon horizon, Following following) {
        int last = following.conflict.caught() - 1;
        if (last > following.conflict.sharedFrom()) {
            limit[last] = Math.min(limit[last], following.approachSpeed(last));
            for (int i = last - 1; i >= 0; i--) {
                limit[i] = c.brakeFor(limit, i, limit[i], horizon);
            }
        }
    }
}
