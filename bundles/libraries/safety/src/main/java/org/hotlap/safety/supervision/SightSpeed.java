package org.hotlap.safety.supervision;

import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;

/** The most speed from which the car can answer an obstacle that appears at the edge of its sight. */
public final class SightSpeed {
    /** For the tracker to confirm a car and the planner to answer, in seconds. */
    private static final double DETECTION_TIME = 0.25;
    /** What a swerve can count on across the road, in m/s² at the car file's grip, and its margin in metres. */
    private static final double SWERVE = 7;

    private static final double SIDE_MARGIN = 0.3;
    /** A stop is worked out backwards in steps of so many metres, and ends this far from the obstacle's centre. */
    private static final double STEP = 5;

    private static final double END_GAP = 8;
    /** The range includes the reaction, whose length depends on the speed. Each round comes about five times closer. */
    private static final int ROUNDS = 4;

    private final Car car;
    private final GripLimits limits;
    private final TurnSpeeds turns;

    public SightSpeed(Setup setup) {
        car = setup.car();
        limits = GripLimits.of(car);
        turns = TurnSpeeds.of(setup);
    }

    /** In m/s, for a range in metres. */
    public double toSteerClear(double range, SupervisorInput input) {
        // The car has to move aside by its own width: w = a t² / 2.
        double swerve = Math.sqrt(2
                * (car.body().width() + SIDE_MARGIN)
                / (SWERVE * input.grip().cautiousAt(input.place().s())));
        double steering = car.steering().delay()
                + input.estimate().steeringDelay().value()
                + car.steering().lag();
        return Math.max(0, range - car.body().length()) / (DETECTION_TIME + steering + swerve);
    }

    /** In m/s, for a range in metres, braking on the race line with the grip that its turns leave. */
    public double toStop(double range, SupervisorInput input) {
        double reaction = DETECTION_TIME + car.brakes().delay() + car.brakes().lag();
        double speed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double braking = reaction * speed;
            speed = 0;
            for (double ahead = range - END_GAP; ahead > braking; ahead -= STEP) {
                double s = input.place().s() + ahead;
                int cell = turns.cell(s);
                speed = limits.speedBefore(
                        speed,
                        Math.min(STEP, ahead - braking),
                        turns.curvature(cell),
                        turns.banking(cell),
                        StopPlanner.MOST_GRIP * input.grip().cautiousAt(s),
                        input.brakeForce());
            }
        }
        return speed;
    }
}
