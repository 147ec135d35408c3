package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hotlap.api.Localizer;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.journal.DriverEvent.Kind;
import org.hotlap.driver.journal.Request;
import org.hotlap.sim.Start;
import org.hotlap.sim.world.Fault;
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
        "GNSS_LOSS, SAFE_STOP, no GNSS unit, 0, 0",
        "RADIO_LOSS, SAFE_STOP, race control is silent, 0, 0"
    })
    void eachFaultHasItsResponseAndItsReason(
            Fault fault, Kind response, String reason, double slowest, double fastest) {
        var outing = navigating("lvms");
        outing.driveIntoCorner();
        outing.simulation.inject(0, fault, Double.POSITIVE_INFINITY);
        outing.drive(14);

        assertThat(outing.details(response)).anyMatch(detail -> detail.contains(reason));
        assertThat(outing.driver().status().concerns()).anyMatch(concern -> concern.contains(reason));
        assertThat(outing.speed()).isBetween(slowest, fastest);
        outing.assertUnharmed();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lvms", "road"})
    void aHealthyCarRaisesNothing(String track) {
        var outing = navigating(track);
        outing.drive(75);

        assertThat(outing.events).isEmpty();
        outing.assertUnharmed();
    }

    @Test
    void aReadingThatIsOnlyRepeatedCountsAsSilence() {
        var outing = new Outing("lvms");
        outing.drive(1);
        var stale = outing.readings.stream()
                .flatMap(r -> r.latest(RaceControl.class).stream())
                .findFirst()
                .orElseThrow();
        outing.wiring = read -> new Readings(
                read.time(),
                read.fresh().stream()
                        .map(r -> r instanceof RaceControl ? stale : r)
                        .toList());
        outing.drive(2);

        assertThat(outing.details(Kind.SAFE_STOP)).containsExactly("race control is silent");
    }

    @Test
    void theCarStopsBeforeItsFuelRunsOut() {
        var outing = new Outing("lvms");
        outing.simulation.inject(0, Fault.LOW_FUEL, Double.POSITIVE_INFINITY);
        outing.driveUntil(() -> outing.speed() == 0, 200);

        assertThat(outing.details(Kind.SAFE_STOP)).containsExactly("the fuel is about to run out");
        assertThat(outing.simulation.truth(0).machine().fuel()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void coldTyresAreSafeOnlyWithTheGripEstimate(boolean estimating) {
        var outing = new Outing("road", Start.ROLLING);
        if (!estimating) {
            outing.wiring = read -> new Readings(
                    read.time(),
                    read.fresh().stream()
                            .map(r -> r instanceof Condition c
                                    ? Condition.of(
                                            c.sensor(), c.time(), Map.of(Gauge.TYRE_TEMPERATURE, 80.0), List.of())
                                    : r)
                            .toList());
        }
        outing.simulation.inject(0, Fault.COLD_TYRES, Double.POSITIVE_INFINITY);
        outing.drive(45);

        assertThat(outing.simulation.incidents().isEmpty())
                .as("%s", outing.events)
                .isEqualTo(estimating);
        assertThat(outing.driver().status().grip()).isEqualTo(estimating ? 0.7 : 1);
    }

    @Test
    void aCarThatHasLeftTheTrackStopsOutThereUntilItIsLetGo() {
        var outing = new Outing("lvms");
        double[] shift = {0};
        outing.shop.add(
                "shifted",
                Localizer.class,
                s -> Outing.localizer(car -> {
                    var place = s.track().toRoad(car.pose());
                    var pose = s.track()
                            .poseAt(place.s(), place.d() - shift[0], car.pose().yaw());
                    return new CarState(car.time(), pose, car.vx(), car.vy(), car.yawRate(), car.ax(), car.ay(), 0.4);
                }));
        outing.use(Slot.LOCALIZER, Choice.of("shifted"));
        outing.speedLimit = 20;
        outing.drive(8);
        outing.driveUntil(
                () -> (shift[0] += 1) > 20 || !outing.details(Kind.SAFE_STOP).isEmpty(), 1);
        outing.drive(0.1);
        double before = outing.simulation.truth(0).place().d();
        outing.drive(8);

        assertThat(outing.details(Kind.SAFE_STOP)).anyMatch(reason -> reason.startsWith("the car has left the track"));
        assertThat(outing.speed()).isZero();
        assertThat(outing.simulation.truth(0).place().d()).isCloseTo(before, within(1.0));

        outing.ask(new Request.Resume());
        outing.drive(0.2);
        assertThat(outing.driver().status().concerns()).noneMatch(reason -> reason.contains("left the track"));
    }

    private static Outing navigating(String track) {
        var outing = new Outing(track);
        outing.shop.add(
                "navigating",
                Localizer.class,
                s -> Outing.localizer(UnaryOperator.identity(), Sensor.Kind.GNSS, Sensor.Kind.IMU));
        outing.use(Slot.LOCALIZER, Choice.of("navigating"));
        return outing;
    }
}
