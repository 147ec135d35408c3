package org.hotlap.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandGateTest {
    private static final Car CAR = CarFile.load("av21");
    private static final double STEP = CAR.steering().maxRate() * Tick.PERIOD;
    private static final Command FLAT_OUT = new Command(0, 1, 0, 2);
    private static final Chassis CHASSIS =
            new Chassis(new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, Tick.PERIOD), 0, 0, 0, 0, 2, 0);
    private static final CarState ROLLING = new CarState(0, Pose.ORIGIN, 10, 0, 0, 0, 0, 0);

    private final CommandGate gate = new CommandGate(CAR);

    @Test
    void beforeLocalizationTheActuatorsLimitsStillHold() {
        assertThat(gate.apply(new Command(9, 4, 0, 9), GateRequests.NONE, null, 1, CHASSIS))
                .isEqualTo(new Command(STEP, 1, 0, 3));
    }

    @Test
    void beforeTheActuatorsHaveReportedNothingIsDriven() {
        assertThat(gate.apply(new Command(1, 1, Double.NaN, 4), GateRequests.NONE, null, 1, null))
                .isEqualTo(new Command(0, 0, 0, 1));
    }

    @Test
    void aCarThatIsNotArmedGetsNoThrottleAndOneAtRestIsHeld() {
        assertThat(gate.apply(FLAT_OUT, new GateRequests(true, false, false, 0, 0), ROLLING, 1, CHASSIS)
                        .throttle())
                .isZero();
        assertThat(gate.apply(FLAT_OUT, GateRequests.HOLD, null, 1, CHASSIS).brake())
                .isPositive();
    }

    @Test
    void halfOfTheHoldingForceIsEnoughOnTheSteepestBanking() {
        double force = gate.apply(FLAT_OUT, GateRequests.HOLD, null, 1, CHASSIS).brake()
                * CAR.brakes().maxForce();

        assertThat(force / 2).isGreaterThan(CAR.body().mass() * 9.81 * Math.sin(Math.toRadians(24)));
    }

    @Test
    void theWeaveAndTheOffsetsCorrectionAreWithinTheRateAndTheLock() {
        double before = 0;
        for (int i = 0; i < 300; i++) {
            double steer = gate.apply(
                            new Command(CAR.steering().maxAngle(), 0, 0, 2),
                            new GateRequests(false, false, false, -0.05, 0.05),
                            null,
                            1,
                            CHASSIS)
                    .steer();
            assertThat(steer).isCloseTo(before, within(STEP + 1e-12));
            before = steer;
        }
        assertThat(before).isEqualTo(CAR.steering().maxAngle());
    }

    @ParameterizedTest
    @CsvSource({
        "70, 0.02, 0.02, false",
        "70, 0.12, 0.02, true",
        "70, 0.07, 0.02, false",
        "70, 0.02, 0.07, true",
        "20, 0.02, 0.07, false",
        "20, 0.02, 0.12, true"
    })
    void theBrakesEaseForALockingWheelAndAtSpeedForARearNearItsPeak(
            double speed, double frontSlip, double rearSlip, boolean eases) {
        var braking = new Chassis(CHASSIS.sensor(), 0, 0, 0, 0.15, 6, 0);
        double front = speed * (1 - frontSlip);
        double rear = speed * (1 - rearSlip);
        gate.accept(new Wheels(CHASSIS.sensor(), 0, front, speed, rear, rear));

        var sent = gate.apply(
                new Command(0, 0, 0.15, 6),
                GateRequests.NONE,
                new CarState(0, Pose.ORIGIN, speed, 0, 0, -8, 0, 0),
                1,
                braking);

        assertThat(sent.brake() < 0.145).isEqualTo(eases);
    }

    @Test
    void aStuckThrottleCutsTheEngineAndShiftsUp() {
        assertThat(gate.apply(FLAT_OUT, new GateRequests(false, false, true, 0, 0), ROLLING, 1, CHASSIS))
                .isEqualTo(new Command(0, 0, 0, 3, true));
    }
}
