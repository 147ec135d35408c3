package org.hotlap.sim.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.CarFile;
import org.hotlap.car.Demand;
import org.hotlap.car.Engine;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;
import org.hotlap.sim.CircularTrack;
import org.hotlap.sim.world.GroundTruth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicsTest {
    private static final Car AV21 = CarFile.load("av21");
    private static final Envelope ENVELOPE = new Envelope(AV21);
    private static final Engine ENGINE = new Engine(AV21);

    @ParameterizedTest
    @ValueSource(doubles = {18, 35, 55})
    void theSkidPadAgreesWithTheEnvelope(double speed) {
        double limit = Maths.largest(1, 60, 0.001, lateral -> ENVELOPE.corners(Demand.of(speed, lateral, 0)));
        assertThat(skidPad(speed)).isCloseTo(limit, withinPercentage(2));
    }

    @Test
    void theSkidPadAgreesWithHandCalculation() {
        // The front axle lets go first. At 35 m/s it bears 43.5% of the weight and its downforce, less 150 N that the
        // drive moves back. Friction at that load is 1.447, and moving 1.3 kN to the outer tyre costs 160 N of grip.
        double load = 0.435 * 815 * 9.81 + 0.5 * 1.225 * 0.65 * 35 * 35 - 150;
        assertThat(skidPad(35)).isCloseTo((1.447 * load - 160) / (0.435 * 815), withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, 60, 80})
    void theWheelsLockWithinTwoPercentOfTheEnvelopesBraking(double speed) {
        assertThat(locks(speed, 0.98)).isFalse();
        assertThat(locks(speed, 1.02)).isTrue();
    }

    @Test
    void aRunThroughTheGearsKeepsToTheEnvelopesSpeed() {
        var car = rolling(AV21, 35, 0);
        var now = car.truth(0);
        double expected = 35;
        for (int tick = 0; tick < 2500; tick++) {
            int gear = Math.max(
                    now.machine().gear(),
                    ENGINE.strongestGear(now.machine().treads().rear()));
            now = hold(car, new Command(0, 1, 0, gear), Tick.PERIOD);
            expected += Tick.PERIOD * ENVELOPE.acceleration(expected, 0, 0, 0);
            assertThat(now.state().vx()).isCloseTo(expected, withinPercentage(2));
        }
        assertThat(now.machine().gear()).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.85})
    void topSpeedIsWhereDragTakesAllThePower(double dragFactor) {
        var car = rolling(CarFile.load("av21-sim2021"), 80, 0);
        car.command(new Command(0, 1, 0, 6));
        for (int i = 0; i < 6000; i++) {
            car.step(dragFactor, Set.of());
        }
        // 90% of 358 kW, against the air and the rolling of weight and downforce.
        double expected = Maths.largest(
                50,
                100,
                0.001,
                v -> v * (0.6125 * v * v * (0.8581 * dragFactor + 0.012 * 1.83) + 0.012 * 815 * 9.81) < 0.9 * 358e3);
        assertThat(car.truth(0).state().vx()).isCloseTo(expected, withinPercentage(0.5));
    }

    @Test
    void hardBrakingInATurnSpinsTheCar() {
        assertThat(mostSideslipInATurn(0.3)).isGreaterThan(1);
        assertThat(mostSideslipInATurn(0)).isLessThan(0.08);
    }

    @Test
    void theCarStandsOnSteepBankingAndPullsAway() {
        var car = new Dynamics(AV21, new CircularTrack(250, 8, 0.4), 75);
        car.place(new RoadPoint(0, 0), 0, 0, 0);
        assertThat(hold(car, new Command(0, 0, 0.1, 1), 60).place().d()).isCloseTo(0, within(1e-6));
        assertThat(hold(car, new Command(0.01, 0.6, 0, 1), 3).state().vx()).isBetween(5.0, 15.0);
    }

    @Test
    void steeringWaitsOutItsDeadTime() {
        var car = rolling(AV21, 20, 0);
        assertThat(hold(car, new Command(0.01, 0.2, 0, 2), 0.04).machine().steer())
                .isCloseTo(0, within(1e-9));
        assertThat(hold(car, new Command(0.01, 0.2, 0, 2), 0.05).machine().steer())
                .isCloseTo(0.01 * (1 - Math.exp(-0.05 / 0.053)), within(1e-5));
    }

    /** Winds on the steering slowly at a held speed, and returns the most lateral acceleration that is still steady. */
    private static double skidPad(double speed) {
        var car = rolling(AV21, speed, 0);
        var now = car.truth(0).state();
        int gear = ENGINE.strongestGear(speed);
        double most = 0;
        for (double wanted = 5; Math.abs(now.vy()) < 0.12 * speed && wanted < 45; wanted += 0.002) {
            double steer = 2.97 * wanted / (speed * speed) + 0.15 * (wanted / speed - now.yawRate());
            double force = ENVELOPE.resistance(Demand.of(speed, now.ay(), 0), 0) + 1000 * (speed - now.speed());
            now = hold(car, new Command(steer, ENGINE.throttle(speed, gear, force), 0, gear), Tick.PERIOD)
                    .state();
            most = Math.max(most, now.ay());
        }
        return most;
    }

    /** Brakes off 25 m/s with a part of the force that the envelope allows at each speed. */
    private static boolean locks(double from, double part) {
        var car = rolling(AV21, from, 0);
        int gear = ENGINE.coastingGear(from);
        var now = hold(car, new Command(0, 0, 0, gear), 0.3);
        for (int tick = 0; tick < 500 && now.state().vx() > from - 25; tick++) {
            // The pedal is set for the speed at which it will act.
            double speed = now.state().vx()
                    + now.state().ax() * (AV21.brakes().delay() + AV21.brakes().lag());
            var demand = Demand.of(speed, 0, 0);
            double engineDrag = -ENGINE.force(
                    speed - now.state().vx() + now.machine().treads().rear(), gear, 0);
            double force = part * ENVELOPE.maxRetardation(demand, ENVELOPE.resistance(demand, 0), engineDrag);
            now = hold(
                    car, new Command(0, 0, (force - engineDrag) / AV21.brakes().maxForce(), gear), Tick.PERIOD);
            // Grip peaks below 7% of slip, and a wheel that is past that runs away.
            if (Math.min(now.machine().treads().front(), now.machine().treads().rear())
                    < 0.93 * now.state().vx()) {
                return true;
            }
        }
        return false;
    }

    private static double mostSideslipInATurn(double brake) {
        var car = rolling(AV21, 50, 14.0 / (50 * 50));
        var settled = car.truth(0).command();
        double most = 0;
        for (int i = 0; i < 250; i++) {
            var state = hold(
                            car,
                            new Command(settled.steer(), brake > 0 ? 0 : settled.throttle(), brake, settled.gear()),
                            Tick.PERIOD)
                    .state();
            most = Math.max(most, Math.abs(Math.atan2(state.vy(), state.vx())));
        }
        return most;
    }

    private static Dynamics rolling(Car car, double speed, double curvature) {
        var dynamics = new Dynamics(car, CircularTrack.PROVING_GROUND, 75);
        dynamics.place(new RoadPoint(0, 0), 0, speed, curvature);
        return dynamics;
    }

    private static GroundTruth hold(Dynamics car, Command command, double seconds) {
        car.command(command);
        for (int i = 0; i < Math.round(seconds / Tick.PERIOD); i++) {
            car.step(1, Set.of());
        }
        return car.truth(0);
    }
}
