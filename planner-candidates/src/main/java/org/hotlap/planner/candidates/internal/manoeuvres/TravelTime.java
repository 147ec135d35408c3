package org.hotlap.planner.candidates.internal.manoeuvres;

/** The time that a candidate takes, told from how far it has come at the horizon, so that one which stops has one too. */
final class TravelTime {
    /** Speed in hand at the horizon goes on gaining ground for about this many seconds. */
    private static final double MOMENTUM = 2;

    /** Ground is turned into time at the car's speed, or at this many m/s if that is more. */
    private static final double LEAST_SPEED = 15;

    private TravelTime() {}

    /** In seconds, from an arbitrary zero that all candidates of a cycle share. */
    static double of(Candidate c, CycleInputs inputs) {
        int i = 1;
        while (i < Horizon.STATIONS - 1 && c.time[i] < Horizon.HORIZON) {
            i++;
        }
        double[] ahead = inputs.horizon().ahead;
        double part = (Horizon.HORIZON - c.time[i - 1]) / (c.time[i] - c.time[i - 1]);
        double ground = ahead[i - 1] + part * (ahead[i] - ahead[i - 1]);
        double speed = c.speed[i - 1] + Math.min(part, 1) * (c.speed[i] - c.speed[i - 1]);
        return -(ground + MOMENTUM * speed) / Math.max(inputs.speed(), LEAST_SPEED);
    }
}
