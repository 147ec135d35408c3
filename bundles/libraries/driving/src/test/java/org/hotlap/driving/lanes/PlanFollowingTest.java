package org.hotlap.driving.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** The car drives along the middle of a straight at 40 m/s, and its planner's own path is that line. */
class PlanFollowingTest {
    private static final Track TRACK = Tracks.load("ims");
    private static final double S = IntStream.range(0, 400)
            .mapToDouble(i -> 10.0 * i)
            .filter(s -> Math.abs(TRACK.curvature(s - 50)) + Math.abs(TRACK.curvature(s + 100)) < 1e-5)
            .findFirst()
            .orElseThrow();
    private static final RoadPoint PLACE = new RoadPoint(S, 0);

    @Test
    void aPlannerGoesOnFromItsPathWhileTheCarDrivesThat() {
        assertThat(PlanFollowing.isOn(ahead -> 0, driving(0), PLACE, TRACK)).isTrue();
    }

    @Test
    void itStartsAgainAsSoonAsTheCarIsSteeredAwayAndGoesOnTurning() {
        var swerving = driving(0.004);

        assertThat(PlanFollowing.isOn(ahead -> 0, swerving, PLACE, TRACK)).isFalse();
        assertThat(PlanFollowing.takeOver(swerving, PLACE, TRACK).bend()).isCloseTo(0.004, within(1e-4));
    }

    /** On a plan that leaves the middle with a curvature. */
    private static Situation driving(double curvature) {
        var plan = new Plan(IntStream.range(0, 30)
                .mapToObj(i -> {
                    double ahead = 3.0 * i;
                    var at = TRACK.toWorld(S + ahead, curvature * ahead * ahead / 2);
                    return new Waypoint(
                            ahead / 40, at.x(), at.y(), TRACK.heading(S) + curvature * ahead, curvature, 40, 0);
                })
                .toList());
        var car = new CarState(0, TRACK.poseAt(S, 0, TRACK.heading(S)), 40, 0, 0, 0, 0, 0);
        return new Situation(car, 1, List.of(), Optional.of(plan), Orders.RACE);
    }
}
