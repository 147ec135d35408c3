package org.hotlap.safety;

import static org.assertj.core.api.Assertions.assertThat;

import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.car.CarModel;
import org.junit.jupiter.api.Test;

class BrakeRampTest {
    private static final CarModel MODEL = new CarModel(CarFile.load("av21"));

    /** About 12 m/s² of braking, in newtons. */
    private static final double FORCE = -10_000;

    @Test
    void onAStraightOrInASlowTurnTheBrakesComeOnAtOnce() {
        assertThat(secondsToBrake(75, 0)).isZero();
        assertThat(secondsToBrake(25, 12)).isZero();
    }

    @Test
    void inAFastTurnTheyComeOnMoreSlowlyThanTheSteeringAnswers() {
        var steering = MODEL.car().steering();

        assertThat(secondsToBrake(75, 21)).isBetween(steering.latency(), 0.3);
        assertThat(secondsToBrake(75, 10)).isLessThan(secondsToBrake(75, 21) / 2);
    }

    @Test
    void theyAreReleasedAtOnceAndTheThrottleIsLeftAlone() {
        var ramp = new BrakeRamp();
        ramp.limit(FORCE, MODEL, car(75, 0), 1);

        assertThat(ramp.limit(-100, MODEL, car(75, 21), 1)).isEqualTo(-100);
        assertThat(ramp.limit(3000, MODEL, car(75, 21), 1)).isEqualTo(3000);
    }

    private static double secondsToBrake(double speed, double lateral) {
        var ramp = new BrakeRamp();
        int ticks = 0;
        while (ticks < 200 && ramp.limit(FORCE, MODEL, car(speed, lateral), 1) > FORCE) {
            ticks++;
        }
        return ticks * Tick.PERIOD;
    }

    private static CarState car(double speed, double lateral) {
        return new CarState(0, Pose.ORIGIN, speed, 0, lateral / speed, 0, lateral, 0);
    }
}
