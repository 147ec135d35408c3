package org.hotlap.driver.internal.pits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.slots.DriverLog;
import org.hotlap.slots.journal.Journal;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** A car that follows the visit's orders and plans exactly. */
class PitVisitTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("lvms");
    private static final PitLane LANE = TRACK.pitLane().orElseThrow();
    private static final Setup SETUP = new Setup(
            TRACK, RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN), CAR, List.of(), 1, Display.NONE);
    private static final double CYCLE = 0.04;
    private static final Optional<String> CALL = Optional.of("a test");

    private final List<String> events = new ArrayList<>();
    private final PitVisit visit = PitVisit.of(
                    SETUP, 2, new DriverLog(event -> events.add(event.detail()), Journal.NONE))
            .orElseThrow();
    private CarState car;

    private void at(double s, double d, double speed, Optional<String> call) {
        car = new CarState(0, TRACK.poseAt(s, d, TRACK.heading(s)), speed, 0, 0, 0, 0, 0);
        review(call);
    }

    private void review(Optional<String> call) {
        visit.follow(TRACK.toRoad(car.pose()));
        visit.review(call, false, car, List.of());
    }

    private void followPlans(Optional<String> call, String until) {
        for (int i = 0; i < 5000 && !events.contains(until); i++) {
            var next = new PlanProjection(visit.plan(car, List.of(), 99), car.pose())
                    .ahead(Math.max(car.speed(), 0.2) * CYCLE);
            car = new CarState(0, Pose.level(next.x(), next.y(), next.heading()), next.speed(), 0, 0, 0, 0, 0);
            review(call);
            assertThat(car.speed())
                    .isLessThanOrEqualTo(
                            LANE.speedLimit(TRACK.toRoad(car.pose()).s()));
        }
    }

    @Test
    void aCalledCarIsSlowedForTheEntryParksInItsBoxAndRejoins() {
        at(LANE.entry() - 600, 0, 40, CALL);
        at(LANE.entry() - 5, LANE.offset(LANE.entry()), 25, CALL);
        double entrySpeed = visit.restrict(Orders.RACE).speedLimit();
        assertThat(entrySpeed).isBetween(10.0, 35.0);

        at(LANE.entry() + 1, LANE.offset(LANE.entry() + 1), entrySpeed, CALL);
        followPlans(CALL, "in its box");
        var box = LANE.boxes().get(2);
        assertThat(TRACK.toWorld(box.s(), box.d())
                        .planDistance(new Vector(car.pose().x(), car.pose().y(), 0)))
                .isLessThan(1);

        followPlans(Optional.empty(), "has joined the track");
        assertThat(events)
                .containsExactly(
                        "coming in: a test",
                        "in the pit lane",
                        "in its box",
                        "leaving its box",
                        "has joined the track");
        assertThat(TRACK.pastEdge(TRACK.toRoad(car.pose()))).isNegative();
    }

    @Test
    void aCarThatIsTooFastForTheEntryTriesAgainInALap() {
        at(LANE.entry() - 600, 0, 40, CALL);
        at(LANE.entry() + 1, LANE.offset(LANE.entry() + 1), 60, CALL);

        assertThat(visit.inLane()).isFalse();
        assertThat(events).last().asString().contains("tries again in a lap");
    }
}
