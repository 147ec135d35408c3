package org.hotlap.driving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hotlap.api.driving.Command;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.junit.jupiter.api.Test;

class PedalLimitsTest {
    private final PedalLimits limits = new PedalLimits(CarFile.load("av21"));

    @Test
    void aTurnLeavesLessForTheBrakes() {
        var full = new Command(0, 0, 1, 6);
        double straight = limits.limit(full, state(50, 0, 0), 1).brake();
        // About 1.5 times the weight and downforce of 10.8 kN, less the engine's drag, of 40 kN.
        assertThat(straight).isBetween(0.36, 0.44);
        assertThat(limits.limit(full, state(50, 16, 0.03), 1).brake()).isBetween(0.05, 0.6 * straight);
    }

    @Test
    void theBrakesEaseAsTheRearStepsOutAtTheSameLateralForce() {
        double settled = limits.limit(-20_000, state(50, 10, 0.02), 1, 6);
        assertThat(limits.limit(-20_000, state(50, 10, 0.07), 1, 6)).isBetween(0.9 * settled, 0.0);
    }

    @Test
    void theyEaseAlreadyWhileTheBodyTurnsFasterThanItsPath() {
        var settled = state(50, 10, 0.05);
        var swinging = new CarState(0, Pose.ORIGIN, settled.vx(), settled.vy(), 2 * settled.yawRate(), 0, 10, 0);
        var asFarOut = state(50, 10, 0.05 + 1.3 * settled.yawRate() / 50);

        assertThat(limits.limit(-20_000, swinging, 1, 6)).isBetween(0.95 * limits.limit(-20_000, asFarOut, 1, 6), 0.0);
    }

    @Test
    void aCommandWithinTheGripPassesUntouched() {
        var gentle = new Command(0.01, 0, 0.1, 5);
        assertThat(limits.limit(gentle, state(50, 8, 0.01), 1)).isSameAs(gentle);
    }

    @Test
    void aCarThatTurnsHarderThanItsGripAllowsMayStillBrakeUnlessItsRearSlips() {
        assertThat(limits.limit(-9000, state(20, 11, -0.06), 0.6, 2)).isBetween(-4000.0, -500.0);
        assertThat(limits.limit(-9000, state(20, 11, 0.05), 0.6, 2)).isCloseTo(0, within(50.0));
    }

    @Test
    void firstGearMayNotHaveFullThrottle() {
        assertThat(limits.limit(new Command(0, 1, 0, 1), state(18, 0, 0), 1).throttle())
                .isBetween(0.4, 0.9);
    }

    @Test
    void aSlidingCarGetsNeitherPedalUntilItHasSpun() {
        assertThat(limits.limit(-9000, state(40, 10, 0.2), 1, 4)).isCloseTo(0, within(1e-9));
        assertThat(limits.limit(3000, state(40, 10, 0.2), 1, 4)).isCloseTo(0, within(1e-9));
        assertThat(limits.limit(-9000, state(40, 10, 1.2), 1, 4)).isEqualTo(-9000);
    }

    private static CarState state(double speed, double lateral, double sideslip) {
        return new CarState(
                0,
                Pose.ORIGIN,
                speed * Math.cos(sideslip),
                -speed * Math.sin(sideslip),
                lateral / speed,
                0,
                lateral,
                0);
    }
}
