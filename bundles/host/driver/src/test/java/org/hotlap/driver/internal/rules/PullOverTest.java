package org.hotlap.driver.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.safety.supervision.SupervisorInput;
import org.hotlap.safety.supervision.TrafficRule;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** A car that has been ordered to stop, a little to the right of the middle of a straight. */
class PullOverTest {
    private static final Track TRACK = Tracks.load("ims");
    private static final Car CAR = CarFile.load("av21");
    private static final Setup SETUP = new Setup(
            TRACK, RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN), CAR, List.of(), 1, Display.NONE);
    private static final double S = 150;

    /** Parts of the road's width, from the right edge. */
    private static final double IN_THE_WAY = 0.45;

    private static final double AT_THE_SIDE = 0.2;

    /** Where another car is, in metres ahead. */
    private static final double BEHIND = -80;

    private final TrafficRule traffic = new TrafficRule(SETUP);
    private final PullOver pullOver = new PullOver(SETUP, traffic);

    private double limit(double time, double speed, double across, double other, boolean stopping) {
        var place = new RoadPoint(S, across * (TRACK.leftWidth(S) + TRACK.rightWidth(S)) - TRACK.rightWidth(S));
        var car = new CarState(time, TRACK.poseAt(S, place.d(), TRACK.heading(S)), speed, 0, 0, 0, 0, 0);
        var point = TRACK.toWorld(S + other, 0);
        double yaw = TRACK.heading(S + other);
        var opponent = new Opponent(
                1, point.x(), point.y(), yaw, 5 * Math.cos(yaw), 5 * Math.sin(yaw), 0, 0, Covariance.round(0.1));
        traffic.observe(
                new SupervisorInput(car, place, List.of(opponent), GripMap.uniform(1), 1, CarEstimate.AS_FILED, false));
        pullOver.side(stopping, true, car, place);
        return pullOver.speedLimit(0, true, car, place);
    }

    @Test
    void withACarBehindItRollsOnUntilItIsAtTheSide() {
        assertThat(limit(0, 12, IN_THE_WAY, BEHIND, true)).isEqualTo(8);
        assertThat(limit(1, 8, IN_THE_WAY, BEHIND, true)).isEqualTo(8);
        assertThat(limit(2, 8, AT_THE_SIDE, BEHIND, true)).isZero();
    }

    @Test
    void itRollsForSixSecondsAtMost() {
        assertThat(limit(10, 8, IN_THE_WAY, BEHIND, true)).isEqualTo(8);
        assertThat(limit(15.9, 8, IN_THE_WAY, BEHIND, true)).isEqualTo(8);
        assertThat(limit(16.1, 8, IN_THE_WAY, BEHIND, true)).isZero();
    }

    @Test
    void itNeverSpeedsUpToRollAndDoesNotRollFromACrawl() {
        assertThat(limit(0, 6, IN_THE_WAY, BEHIND, true)).isEqualTo(6);
        assertThat(limit(1, 3, IN_THE_WAY, BEHIND, true)).isZero();
    }

    @Test
    void itStopsAtOnceWithNobodyBehindOrWhereTheStopIsNotItsOwnChoice() {
        assertThat(limit(0, 8, IN_THE_WAY, -BEHIND, true)).isZero();
        assertThat(limit(1, 8, IN_THE_WAY, BEHIND, false)).isZero();
    }
}
