package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hotlap.api.Controller;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.sim.Start;
import org.hotlap.sim.world.Fault;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Request;
import org.hotlap.vehicle.Alarm;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MechanicalMonitorTest {
    private final DriverFixture fixture = new DriverFixture("lvms");

    @ParameterizedTest
    @CsvSource({
        "OIL_PRESSURE, 190, WARNING, the oil pressure is under 200 kPa",
        "OIL_PRESSURE, 140, SLOW_DOWN, the oil pressure is under 150 kPa",
        "OIL_PRESSURE, 0, SAFE_STOP, the oil pressure is under 100 kPa",
        "FUEL_PRESSURE, 240, SLOW_DOWN, the fuel pressure is under 250 kPa",
        "COOLANT_TEMPERATURE, 101, WARNING, the coolant temperature is over 100 °C",
        "COOLANT_TEMPERATURE, 120, SAFE_STOP, the coolant temperature is over 115 °C",
        "BATTERY_VOLTAGE, 11.5, SLOW_DOWN, the battery voltage is under 11.8 V",
        "FRONT_LEFT_PRESSURE, 70, SAFE_STOP, the front left tyre pressure is under 80 kPa"
    })
    void aGaugePastALimitGetsThatLimitsResponse(Gauge gauge, double value, Kind response, String reason) {
        report(Map.of(gauge, value), List.of());

        fixture.drive(2);

        assertThat(fixture.events.get(fixture.events.size() - 1).kind()).isEqualTo(response);
        assertThat(fixture.details(response)).containsExactly(reason);
    }

    @Test
    void aSpikeAGaugeThatIsMissingAndTyresThatCoolTogetherRaiseNothing() {
        report(tyres(170, 175), List.of());
        fixture.drive(1);
        report(Map.of(Gauge.OIL_PRESSURE, 0.0), List.of());
        fixture.drive(0.3);
        report(Map.of(Gauge.OIL_PRESSURE, 400.0, Gauge.BATTERY_VOLTAGE, Double.NaN), List.of());
        fixture.drive(1);
        report(tyres(150, 135), List.of());
        fixture.drive(2);

        assertThat(fixture.events).isEmpty();
    }

    @Test
    void aStopForTheMachineHoldsUntilTheOperatorLiftsIt() {
        report(Map.of(Gauge.OIL_PRESSURE, 0.0), List.of());
        fixture.drive(1);
        fixture.wiring = UnaryOperator.identity();
        fixture.drive(20);
        assertThat(fixture.speed()).isZero();

        fixture.ask(new Request.Resume());
        fixture.drive(5);

        assertThat(fixture.speed()).isGreaterThan(15);
        assertThat(fixture.driver().status().concerns()).noneMatch(reason -> reason.contains("oil"));
    }

    @ParameterizedTest
    @CsvSource({"ENGINE_WARNING, WARNING", "STEERING_WARNING, SLOW_DOWN", "SYSTEM_FAILURE, SAFE_STOP"})
    void anAlarmCountsForAsLongAsItIsSet(Alarm alarm, Kind response) {
        report(Map.of(), List.of(alarm));
        fixture.drive(0.2);
        assertThat(fixture.details(response)).containsExactly("the drive-by-wire unit reports " + alarm.label());

        report(Map.of(), List.of());
        fixture.drive(1.5);

        assertThat(fixture.driver().status().concerns()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, the brakes give less pressure than they are told to", "0.9, the brakes do not release"})
    void brakesThatReportOtherThanTheyAreToldStopTheCar(double reported, String reason) {
        fixture.drive(1);
        rewire(reading -> reading instanceof Chassis c
                ? new Chassis(c.sensor(), c.time(), c.steer(), c.throttle(), reported, c.gear(), c.engineSpeed())
                : reading);
        fixture.ask(new Request.LimitSpeed(20));

        fixture.drive(4);

        assertThat(fixture.details(Kind.SAFE_STOP)).containsExactly(reason);
    }

    @Test
    void feedbackThatComesThirtyMillisecondsLateIsNoFault() {
        var road = new DriverFixture("road");
        var underWay = new ArrayDeque<Reading>();
        road.wiring = read -> {
            var arrived = new ArrayList<Reading>();
            read.fresh().forEach(reading -> (reading instanceof Chassis ? underWay : arrived).add(reading));
            arrived.add(underWay.size() > 3 ? underWay.removeFirst() : underWay.getFirst());
            return new Readings(read.time(), arrived);
        };

        road.drive(70);

        assertThat(road.events).isEmpty();
    }

    @Test
    void steeringThatSwingsAsTheCarPullsAwayIsNoOffset() {
        var car = new DriverFixture("texas", Start.STANDING);
        car.catalogue.add("swinging", Controller.class, setup -> tick -> {
            double steer = 0.06 * Math.signum(Math.sin(14 * tick.car().time()));
            return new Command(steer, tick.car().speed() < 9 ? 0.4 : 0, 0, 1);
        });
        car.use(Slot.CONTROLLER, StrategyChoice.of("swinging"));

        car.drive(6);

        assertThat(car.speed()).isGreaterThan(7);
        assertThat(car.events).noneMatch(event -> event.detail().contains("the steering"));
    }

    @Test
    void aStuckThrottleIsAnsweredByCuttingTheEngineWithinAFifthOfASecond() {
        fixture.drive(1);
        fixture.simulation.inject(0, Fault.STUCK_THROTTLE, Double.POSITIVE_INFINITY);
        fixture.ask(new Request.LimitSpeed(30));
        fixture.driveUntil(() -> fixture.simulation.truth(0).command().throttle() == 0, 2);

        fixture.drive(0.2);

        assertThat(fixture.simulation.truth(0).command().engineOff()).isTrue();
        fixture.drive(20);
        assertThat(fixture.speed()).isZero();
        assertThat(fixture.details(Kind.SAFE_STOP)).containsExactly("the throttle is stuck open: cutting the engine");
        fixture.assertUnharmed();
    }

    @Test
    void aSteeringOffsetIsTrimmedOut() {
        fixture.speedLimit = 35;
        fixture.drive(1);
        fixture.simulation.inject(0, Fault.STEERING_OFFSET, Double.POSITIVE_INFINITY);

        fixture.drive(15);

        var wanted = fixture.answers.stream()
                .flatMap(answer -> answer.output().stream())
                .filter(Command.class::isInstance)
                .map(Command.class::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        var car = fixture.simulation.truth(0);
        assertThat(car.command().steer() - wanted.steer()).isCloseTo(Math.toRadians(1), within(0.002));
        assertThat(fixture.details(Kind.SLOW_DOWN)).containsExactly("the steering has an offset of over 0.005 rad");
        fixture.assertUnharmed();
    }

    @ParameterizedTest
    @EnumSource(names = {"STANDING", "FLYING"})
    void anEngineThatStallsIsNamed(Start start) {
        var car = new DriverFixture("lvms", start);
        car.simulation.inject(0, Fault.ENGINE_STALL, Double.POSITIVE_INFINITY);

        car.drive(5);

        assertThat(car.details(Kind.SAFE_STOP)).containsExactly("the engine has stalled");
    }

    @ParameterizedTest
    @CsvSource({"0, true", "0.6, false"})
    void aThrottleThatStopsShortIsAFaultUnlessTheCarReportsThatLimit(double reportedLimit, boolean warned) {
        try (var limited = new DriverFixture("lvms", Start.ROLLING)) {
            limited.wiring = readings -> new Readings(
                    readings.time(),
                    readings.fresh().stream()
                            .map(reading -> reading instanceof Chassis c
                                    ? new Chassis(
                                            c.sensor(),
                                            c.time(),
                                            c.steer(),
                                            Math.min(0.6, c.throttle()),
                                            c.brake(),
                                            c.gear(),
                                            c.engineSpeed(),
                                            false,
                                            0,
                                            reportedLimit)
                                    : reading)
                            .toList());
            limited.drive(3);

            assertThat(limited.details(Kind.WARNING).contains("the throttle opens less than it is told to"))
                    .isEqualTo(warned);
        }
    }

    private static Map<Gauge, Double> tyres(double left, double right) {
        return Map.of(
                Gauge.FRONT_LEFT_PRESSURE, left,
                Gauge.REAR_LEFT_PRESSURE, left,
                Gauge.FRONT_RIGHT_PRESSURE, right,
                Gauge.REAR_RIGHT_PRESSURE, right);
    }

    private void report(Map<Gauge, Double> levels, List<Alarm> alarms) {
        rewire(reading ->
                reading instanceof Condition c ? Condition.of(c.sensor(), c.time(), levels, alarms) : reading);
    }

    private void rewire(UnaryOperator<Reading> change) {
        fixture.wiring = read ->
                new Readings(read.time(), read.fresh().stream().map(change).toList());
    }
}
