package org.hotlap.planner.candidates.internal.manoeuvres;

import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/** Finds the cars that a candidate has to stay behind. */
final class ConflictSearch {
    private static final int N = Horizon.STATIONS;

    /** How much of the side gap a car ahead may take before it blocks, in metres. */
    private static final double TOLERATED = 0.3;

    /** The part of the safety bound that is kept while pulling out from behind a car, until that has lost this many m/s. */
    private static final double PULLING_OUT = 0.6;

    private static final double SLOWED = 2;

    /** A car that takes this many metres more of the side gap is yielded to in full. */
    private static final double URGENT_DEPTH = 0.6;

    private static final double LEAST_URGENCY = 0.15;
    private static final double QUEUEING_URGENCY = 0.6;

    private final double bound;
    private final double sideGap;

    ConflictSearch(double bound, double sideGap) {
        this.bound = bound;
        this.sideGap = sideGap;
    }

    /** The first conflict with a car from a station on, at the candidate's present speeds. */
    @Nullable
    Conflict find(Candidate c, CycleInputs inputs, OpponentForecast car, int start) {
        boolean staysBehind = inputs.staysBehind(car);
        double reach = (inputs.orders().mayPass() && !staysBehind) || car.rival.isAtRest()
                ? inTheWay(car)
                : Double.POSITIVE_INFINITY;
        int sharedFrom = start;
        double leadBefore = -car.rival.ahead();
        // Opening the ordered gap would spend the speed that an attack needs.
        double following = inputs.attacks(car) && !car.rival.brakesHard() ? bound : inputs.gap();
        double wanted = start == 0 && pullsOut(c, car, reach) ? PULLING_OUT * bound : following;
        for (int i = start; i < N; i++) {
            double lead = c.lead(i, car.aheadAt(c.time[i]), inputs.horizon());
            if (Math.abs(car.d[i] - c.d[i]) >= reach) {
                sharedFrom = i + 1;
                wanted = inputs.attacks(car) ? bound : inputs.gap();
            } else if (-lead - car.touchAlong < wanted
                    && Math.min(lead, leadBefore) < RiskModel.clearLead(car, bound, c.time[i])) {
                int until = i;
                double nearest = Math.abs(car.d[i] - c.d[i]);
                while (until < N - 1 && Math.abs(car.d[until + 1] - c.d[until + 1]) < reach) {
                    until++;
                    nearest = Math.min(nearest, Math.abs(car.d[until] - c.d[until]));
                }
                double urgency = Maths.clamp(
                        (inTheWay(car) - nearest) / URGENT_DEPTH, staysBehind ? QUEUEING_URGENCY : LEAST_URGENCY, 1);
                double from = Double.isFinite(reach) ? c.time[sharedFrom] : untilShared(c, car);
                return new Conflict(car, i, sharedFrom, from, until, wanted, urgency);
            }
            leadBefore = lead;
        }
        return null;
    }

    /** Nearer than this across the road, from centre to centre, a car is in the way. */
    private double inTheWay(OpponentForecast car) {
        return car.touchAcross + sideGap - TOLERATED;
    }

    /** Whether the candidate leaves a car's lane before that slows. The ordered gap is for its braking, and is not needed then. */
    private static boolean pullsOut(Candidate c, OpponentForecast car, double reach) {
        for (int i = 0;
                i < N && c.time[i] < Horizon.HORIZON && car.speedAt(c.time[i]) > car.rival.speed() - SLOWED;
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
            if (Math.abs(car.d[i] - c.d[i]) < inTheWay(car)) {
                return c.time[i];
            }
        }
        return Horizon.HORIZON;
    }
}
