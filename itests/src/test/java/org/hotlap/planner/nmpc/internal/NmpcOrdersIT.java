package org.hotlap.planner.nmpc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.Controller;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.control.lqr.internal.LqrStrategy;
import org.hotlap.sim.Start;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Orders and traffic in closed loop, with the planner's own inputs and with LQR. */
class NmpcOrdersIT {
    private static final Setup OVAL = NmpcFixture.setup("ims", 1);
    private static final Setup ROAD = NmpcFixture.setup("road", 1);

    static Stream<Strategy<Controller>> controllers() {
        return Stream.of(new NmpcControllerStrategy(), new LqrStrategy());
    }

    @ParameterizedTest
    @MethodSource("controllers")
    void slowsToALimitInATurnStopsAndDrivesOnWhenTheOrderIsLifted(Strategy<Controller> controller) {
        var fixture = new NmpcFixture(OVAL, 1, Start.FLYING, 3);
        var seat = fixture.seat(controller);
        fixture.drive(8);
        seat.orders = Orders.RACE.withSpeedLimit(30);
        fixture.drive(8);
        assertThat(fixture.state(0).speed()).isCloseTo(30, within(0.5));
        seat.orders = Orders.RACE.withSpeedLimit(0);
        fixture.drive(6);
        assertThat(fixture.state(0).speed()).isLessThan(0.05);
        seat.orders = Orders.RACE;
        fixture.drive(5);
        assertThat(fixture.state(0).speed()).isGreaterThan(25);
        fixture.assertClean();
    }

    @ParameterizedTest
    @MethodSource("controllers")
    void stopsAtThePlaceOrdered(Strategy<Controller> controller) {
        var fixture = new NmpcFixture(ROAD, 1, Start.FLYING, 3);
        fixture.seat(controller).orders = Orders.RACE.stoppingAt(800);
        fixture.drive(26);
        assertThat(fixture.state(0).speed()).isLessThan(0.05);
        assertThat(fixture.simulation.truth(0).place().s()).isCloseTo(800, within(1.5));
        fixture.assertClean();
    }

    @ParameterizedTest
    @MethodSource("controllers")
    void keepsToABandThroughTheTurns(Strategy<Controller> controller) {
        var fixture = new NmpcFixture(OVAL, 1, Start.FLYING, 3);
        fixture.seat(controller).orders = Orders.RACE.withBand(new Orders.Band(0.7, 1));
        fixture.drive(4);
        for (int second = 0; second < 20; second++) {
            fixture.drive(1);
            var place = fixture.simulation.truth(0).place();
            double right = OVAL.track().rightWidth(place.s());
            assertThat((place.d() + right) / (right + OVAL.track().leftWidth(place.s())))
                    .isGreaterThan(0.68);
        }
        fixture.assertClean();
    }

    @ParameterizedTest
    @MethodSource("controllers")
    void followsAtTheGapOrderedAndPassesOnceItMay(Strategy<Controller> controller) {
        var fixture = new NmpcFixture(OVAL, 2, Start.ROLLING, 3);
        fixture.seat(controller).orders = Orders.RACE.withSpeedLimit(50);
        var follower = fixture.seat(controller);
        follower.orders = Orders.RACE.following(25);
        fixture.drive(25);
        assertThat(fixture.lead() - OVAL.car().body().length()).isBetween(24.0, 28.0);
        follower.orders = Orders.RACE;
        fixture.drive(10);
        assertThat(fixture.lead()).isLessThan(-30);
        fixture.assertClean();
    }

    @ParameterizedTest
    @MethodSource("controllers")
    void drivesRoundCarsParkedOnTheLine(Strategy<Controller> controller) {
        var parked = DoubleStream.of(500, 900, 1500, 1950, 2300)
                .mapToObj(s -> new RoadPoint(s, ROAD.line().offset(s)));
        var fixture = new NmpcFixture(ROAD, 1, Start.FLYING, 2, parked.toArray(RoadPoint[]::new));
        fixture.seat(controller);
        fixture.drive(70);
        assertThat(fixture.simulation.distance(0)).isGreaterThan(2350);
        fixture.assertClean();
    }

    @ParameterizedTest
    @MethodSource("controllers")
    void stopsShortOfABlockedRoad(Strategy<Controller> controller) {
        var wall = DoubleStream.of(-6, -3, 0, 3, 6).mapToObj(d -> new RoadPoint(1900, d));
        var fixture = new NmpcFixture(OVAL, 1, Start.FLYING, 2, wall.toArray(RoadPoint[]::new));
        fixture.seat(controller);
        fixture.drive(40);
        assertThat(fixture.state(0).speed()).isLessThan(0.5);
        assertThat(fixture.simulation.truth(0).place().s()).isBetween(1860.0, 1895.0);
        fixture.assertClean();
    }

    @ParameterizedTest
    @MethodSource("controllers")
    void aGridPullsAwayFromRest(Strategy<Controller> controller) {
        var fixture = new NmpcFixture(ROAD, 4, Start.STANDING, 2);
        IntStream.range(0, 4).forEach(car -> fixture.seat(controller));
        fixture.drive(20);
        IntStream.range(0, 4)
                .forEach(car -> assertThat(fixture.simulation.distance(car)).isGreaterThan(450));
        fixture.assertClean();
    }
}
