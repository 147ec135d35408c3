package org.hotlap.planner.nmpc.internal;

import org.hotlap.optimal.Trajectory;

/**
 * Drops back before a pass in the slipstream, which the horizon is too short to find. On an equal car's tail the
 * slipstream only lets the throttle close. So the car drops back a little in the turns, and comes onto the next
 * straight with room to gather speed.
 */
final class DraftingTactic {
    /** The slipstream is worth it above this part of the top speed, behind a car within so many m/s of the same. */
    private static final double FAST = 0.75;

    private static final double EQUAL = 3;

    /** A stretch is straight if its mean sideways acceleration is below this, in m/s². */
    private static final double STRAIGHT = 4;

    /** The run-up starts so many seconds before a straight that lasts so many. */
    private static final double LEAD_IN = 2;

    private static final double LONG_ENOUGH = 5;

    private DraftingTactic() {}

    /** Whether the car is racing an equal opponent at a speed at which the slipstream decides. */
    static boolean isDuel(OpponentPath rival, TrackModel circuit, Trajectory guess) {
        double speed = circuit.speed(guess, 0);
        return speed > FAST * circuit.envelope().model().engine().redlineSpeed()
                && Math.abs(speed - rival.speed(0)) < EQUAL;
    }

    /** Whether the car should now hang back from an opponent. */
    static boolean waitsBehind(OpponentPath rival, TrackModel circuit, Trajectory guess) {
        double s = circuit.s(guess, 0);
        double speed = circuit.speed(guess, 0);
        return circuit.tuning().runUp() > 0
                && isDuel(rival, circuit, guess)
                && rival.s(0) - s > circuit.car().body().length()
                && Math.abs(rival.n(0) - circuit.n(guess, 0))
                        < circuit.car().body().width()
                && !isStraight(circuit, s, speed, 0, 1)
                && !isStraight(circuit, s, speed, LEAD_IN, LEAD_IN + LONG_ENOUGH);
    }

    private static boolean isStraight(TrackModel circuit, double s, double speed, double from, double to) {
        return Math.abs(circuit.frame().curvature(s + from * speed, s + to * speed)) * speed * speed < STRAIGHT;
    }
}
