package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hotlap.api.Localizer;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.LocalizerStatus;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.sim.Start;
import org.hotlap.sim.world.Fault;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Request;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HealthTest {
    @ParameterizedTest
    @CsvSource({
        "GNSS_DEGRADED, WARNING, poor fix, 60, 99",
        "LOW_FUEL, WARNING, fuel is low, 60, 99",
        "IMU_LOSS, SLOW_DOWN, is silent, 30, 37",
        "STEERING_LAG, SLOW_DOWN, steering lags, 30, 37",
        "GNSS_LOSS, SLOW_DOWN, position is uncertain, 10, 37",
        "RADIO_LOSS, SAFE_STOP, race control is silent, 0, 0"
    })
    void eachFaultHasItsResponseAndItsReason(
            Fault fault, Kind response, String reason, double slowest, double fastest) {
        var fixture = navigating("lvms");
        fixture.driveIntoCorner();
        fixture.simulation.inject(0, fault, Double.POSITIVE_INFINITY);
        fixture.drive(14);

        assertThat(fixture.details(response)).anyMatch(detail -> detail.contains(reason));
        assertThat(fixture.driver().status().concerns()).anyMatch(concern -> concern.contains(reason));
        assertThat(fixture.speed()).isBetween(slowest, fastest);
        fixture.assertUnharmed();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lvms", "road"})
    void aHealthyCarRaisesNothing(String track) {
        var fixture = navigating(track);
        fixture.drive(75);

        assertThat(fixture.events).isEmpty();
        fixture.assertUnharmed();
    }

    @Test
    void aShortOutageOfGnssOnlyWarns() {
        var fixture = navigating("lvms");
        fixture.drive(1);
        fixture.simulation.inject(0, Fault.GNSS_LOSS, 2);
        fixture.drive(4);

        assertThat(fixture.details(Kind.WARNING)).contains("no GNSS unit has a good fix");
        assertThat(fixture.events).extracting(DriverEvent::kind).containsOnly(Kind.WARNING, Kind.CLEARED);
    }

    @Test
    void aLocalizerThatClaimsNoErrorWithoutGnssIsNotBelievedForEver() {
        var fixture = navigating("lvms");
        fixture.simulation.inject(0, Fault.GNSS_LOSS, Double.POSITIVE_INFINITY);
        fixture.driveUntil(() -> fixture.speed() == 0, 60);

        assertThat(fixture.details(Kind.SAFE_STOP)).singleElement().asString().contains("too uncertain");
        fixture.assertUnharmed();
    }

    @ParameterizedTest
    @CsvSource({"0.15, 0.7, 60, 99", "0.3, 0.4, 29, 35", "0.7, 0.8, 12, 25", "0.1, 2.8, 12, 25", "1.5, 1.6, 0, 0"})
    void theSpeedGoesByTheUncertaintyAndMostByThatAcrossTheRoad(
            double lateral, double whole, double slowest, double fastest) {
        var fixture = new DriverFixture("lvms");
        double[] error = {whole};
        var exact = DriverFixture.localizer(car ->
                new CarState(car.time(), car.pose(), car.vx(), car.vy(), car.yawRate(), car.ax(), car.ay(), error[0]));
        fixture.catalogue.add("unsure", Localizer.class, s -> new Localizer() {
            @Override
            public boolean reads(Sensor sensor) {
                return exact.reads(sensor);
            }

            @Override
            public Optional<CarState> locate(Readings readings) {
                return exact.locate(readings);
            }

            @Override
            public LocalizerStatus status() {
                return new LocalizerStatus(OptionalDouble.of(Math.min(lateral, error[0])), List.of("a source is poor"));
            }
        });
        fixture.use(Slot.LOCALIZER, StrategyChoice.of("unsure"));
        fixture.drive(14);
        assertThat(fixture.speed()).isBetween(slowest, fastest);
        assertThat(fixture.details(Kind.WARNING)).containsOnlyOnce("a source is poor");

        error[0] = 0.02;
        fixture.drive(15);
        assertThat(fixture.speed()).isGreaterThan(45);
        fixture.assertUnharmed();
    }

    @Test
    void aReadingThatIsOnlyRepeatedCountsAsSilence() {
        var fixture = new DriverFixture("lvms");
        fixture.drive(1);
        var stale = fixture.readings.stream()
                .flatMap(r -> r.latest(RaceControl.class).stream())
                .findFirst()
                .orElseThrow();
        fixture.wiring = read -> new Readings(
                read.time(),
                read.fresh().stream()
                        .map(r -> r instanceof RaceControl ? stale : r)
                        .toList());
        fixture.drive(2);

        assertThat(fixture.details(Kind.SAFE_STOP)).containsExactly("race control is silent");
    }

    @Test
    void theCarStopsBeforeItsFuelRunsOut() {
        var fixture = new DriverFixture("lvms");
        fixture.simulation.inject(0, Fault.LOW_FUEL, Double.POSITIVE_INFINITY);
        fixture.driveUntil(() -> fixture.speed() == 0, 200);

        assertThat(fixture.details(Kind.SAFE_STOP)).containsExactly("the fuel is about to run out");
        assertThat(fixture.simulation.truth(0).machine().fuel()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void coldTyresAreSafeOnlyWithTheGripEstimate(boolean estimating) {
        var fixture = new DriverFixture("road", Start.ROLLING);
        if (!estimating) {
            fixture.wiring = read -> new Readings(
                    read.time(),
                    read.fresh().stream()
                            .map(r -> r instanceof Condition c
                                    ? Condition.of(
                                            c.sensor(), c.time(), Map.of(Gauge.TYRE_TEMPERATURE, 80.0), List.of())
                                    : r)
                            .toList());
        }
        fixture.simulation.inject(0, Fault.COLD_TYRES, Double.POSITIVE_INFINITY);
        fixture.drive(45);

        assertThat(fixture.simulation.incidents().isEmpty())
                .as("%s", fixture.events)
                .isEqualTo(estimating);
        assertThat(fixture.driver().status().grip()).isEqualTo(estimating ? 0.7 : 1);
    }

    @Test
    void aCarThatHasLeftTheTrackStopsOutThereUntilItIsLetGo() {
        var fixture = new DriverFixture("lvms");
        double[] shift = {0};
        fixture.catalogue.add(
                "shifted",
                Localizer.class,
                s -> DriverFixture.localizer(car -> {
                    var place = s.track().toRoad(car.pose());
                    var pose = s.track()
                            .poseAt(place.s(), place.d() - shift[0], car.pose().yaw());
                    return new CarState(car.time(), pose, car.vx(), car.vy(), car.yawRate(), car.ax(), car.ay(), 0.4);
                }));
        fixture.use(Slot.LOCALIZER, StrategyChoice.of("shifted"));
        fixture.speedLimit = 20;
        fixture.drive(8);
        fixture.driveUntil(
                () -> (shift[0] += 1) > 20 || !fixture.details(Kind.SAFE_STOP).isEmpty(), 1);
        fixture.drive(0.1);
        double before = fixture.simulation.truth(0).place().d();
        fixture.drive(8);

        assertThat(fixture.details(Kind.SAFE_STOP)).anyMatch(reason -> reason.startsWith("the car has left the track"));
        assertThat(fixture.speed()).isZero();
        assertThat(fixture.simulation.truth(0).place().d()).isCloseTo(before, within(1.0));

        fixture.ask(new Request.Resume());
        fixture.drive(0.2);
        assertThat(fixture.driver().status().concerns()).noneMatch(reason -> reason.contains("left the track"));
    }

    private static DriverFixture navigating(String track) {
        var fixture = new DriverFixture(track);
        fixture.catalogue.add(
                "navigating",
                Localizer.class,
                s -> DriverFixture.localizer(UnaryOperator.identity(), Sensor.Kind.GNSS, Sensor.Kind.IMU));
        fixture.use(Slot.LOCALIZER, StrategyChoice.of("navigating"));
        return fixture;
    }
}
