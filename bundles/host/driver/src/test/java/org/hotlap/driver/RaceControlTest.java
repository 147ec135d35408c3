package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hotlap.api.Tracker;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Request;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceControlTest {
    private static final double ROUND_SPEED = 50;

    private final DriverFixture fixture = new DriverFixture("lvms");

    @ParameterizedTest
    @CsvSource({
        "3, 0, red flag",
        "1, 4, black flag",
        "1, 25, orange flag",
        "1, 32, purple flag",
        "1, 33, engine-kill flag",
        "9, 34, stop flag",
        "3, 36, red flag",
        "77, 0, track flag 77",
        "1, 200, vehicle flag 200"
    })
    void aStopHoldsUntilItIsLifted(int trackFlag, int vehicleFlag, String reason) {
        // With a box, the black flag would call the car in.
        fixture.box = fixture.setup.track().pitLane().orElseThrow().boxes().size();
        fixture.driveIntoCorner();
        fixture.simulation.show(0, new FlagCodes(trackFlag, vehicleFlag, 0));
        fixture.drive(12);
        double distance = fixture.simulation.distance(0);
        fixture.drive(3);
        assertThat(fixture.simulation.distance(0)).isEqualTo(distance);
        assertThat(fixture.details(Kind.SAFE_STOP)).singleElement().asString().contains(reason);

        fixture.simulation.show(0, FlagCodes.GREEN);
        fixture.drive(4);
        assertThat(fixture.speed()).isGreaterThan(10);
        fixture.assertUnharmed();
    }

    @ParameterizedTest
    @CsvSource({"9, 0", "4, 0", "1, 7"})
    void underCautionTheCarSlowsAndMayNotPass(int trackFlag, int vehicleFlag) {
        fixture.simulation.show(0, new FlagCodes(trackFlag, vehicleFlag, 0));
        fixture.drive(8);

        assertThat(fixture.speed()).isCloseTo(80 * 0.44704, within(0.5));
        assertThat(fixture.situation().orders().mayPass()).isFalse();
    }

    @Test
    void noFlagLeavesTheLastOneStanding() {
        show(TrackFlag.RED, VehicleFlag.NONE);
        assertThat(show(TrackFlag.NONE, VehicleFlag.NONE).speedLimit()).isZero();
        show(TrackFlag.GREEN, VehicleFlag.NONE);
        assertThat(show(TrackFlag.NONE, VehicleFlag.NONE)).isEqualTo(Orders.RACE);
    }

    @Test
    void theOperatorsStopOutranksAGreenFlagAndAResumeDoesNotOutrankARedOne() {
        fixture.ask(new Request.Stop());
        assertThat(show(TrackFlag.GREEN, VehicleFlag.NONE).speedLimit()).isZero();
        fixture.ask(new Request.Resume());
        assertThat(show(TrackFlag.RED, VehicleFlag.NONE).speedLimit()).isZero();
        assertThat(show(TrackFlag.GREEN, VehicleFlag.NONE).speedLimit()).isInfinite();
    }

    @Test
    void aHigherSpeedWaitsForTheEndOfTheTurnAndALowerOneDoesNot() {
        try (var road = new DriverFixture("road")) {
            road.speedLimit = 30;
            road.driveUntil(() -> Math.abs(road.simulation.truth(0).state().ay()) > 12, 60);
            road.ask(new Request.LimitSpeed(70));
            road.drive(0.1);
            assertThat(road.situation().orders().speedLimit()).isEqualTo(30);

            road.driveUntil(() -> Math.abs(road.simulation.truth(0).state().ay()) < 0.5, 60);
            road.drive(0.1);
            assertThat(road.situation().orders().speedLimit()).isEqualTo(70);

            road.ask(new Request.LimitSpeed(20));
            road.drive(0.1);
            assertThat(road.situation().orders().speedLimit()).isEqualTo(20);
        }
    }

    @Test
    void theAttackerWaitsPassesOutsideAndClosesTheDoor() {
        double[] lead = {-40};
        fixture.catalogue.add("told", Tracker.class, s -> sightings -> {
            double at = s.track().toRoad(sightings.car().pose()).s() - lead[0];
            var point = s.track().toWorld(at, 4);
            return List.of(new Opponent(
                    1, point.x(), point.y(), s.track().heading(at), ROUND_SPEED, 0, 0, 0, Covariance.round(0.1)));
        });
        fixture.use(Slot.TRACKER, StrategyChoice.of("told"));

        var defending = show(TrackFlag.GREEN, VehicleFlag.DEFENDER);
        var inside = defending.band();
        assertThat(defending.speedLimit()).isEqualTo(ROUND_SPEED);
        assertThat(inside.left()).isEqualTo(1);
        assertThat(show(TrackFlag.GREEN, VehicleFlag.BLUE).band()).isEqualTo(inside);

        var waiting = show(TrackFlag.GREEN, VehicleFlag.ATTACKER);
        assertThat(waiting.mayPass()).isFalse();
        assertThat(waiting.band()).isEqualTo(inside);
        for (double ahead : new double[] {-40, 0, 30 + DriverFixture.CAR.body().length() - 1}) {
            lead[0] = ahead;
            var passing = show(TrackFlag.WAVING_GREEN, VehicleFlag.ATTACKER);
            assertThat(passing.mayPass()).isTrue();
            assertThat(passing.band().left()).isLessThan(inside.right());
        }
        for (double ahead : new double[] {40, 30}) {
            lead[0] = ahead;
            assertThat(show(TrackFlag.WAVING_GREEN, VehicleFlag.ATTACKER).band())
                    .isEqualTo(inside);
        }
    }

    private Orders show(TrackFlag track, VehicleFlag vehicle) {
        fixture.simulation.show(0, new FlagCodes(track.code(), vehicle.code(), ROUND_SPEED));
        fixture.drive(0.3);
        return fixture.situation().orders();
    }
}
