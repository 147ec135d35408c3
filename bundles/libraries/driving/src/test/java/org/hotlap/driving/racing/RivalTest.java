package org.hotlap.driving.racing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.SideBySideLines;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** On the main straight of the built-in road course, before a right turn. */
class RivalTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("road");
    private static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);
    private static final Setup SETUP = new Setup(TRACK, LINE, CAR, List.of(), 1, Display.NONE);
    private static final SideBySideLines LINES =
            LaneCache.of(SETUP, Settings.DEFAULTS).sideBySide();
    private static final RightOfWay.Turn TURN = new RightOfWay.Turn(310, 400, 445, 520, -1);
    private static final double SPEED = 50;

    @Test
    void theTwoLinesLeaveEachOtherAndTheEdgesRoom() {
        for (double s = 0; s < TRACK.length(); s += 2) {
            double left = LINES.on(1).offset().at(s);
            double right = LINES.on(-1).offset().at(s);

            assertThat(left - right).as("at %s", s).isGreaterThan(CAR.body().width() + 1.2);
            assertThat(Math.min(TRACK.leftWidth(s) - left, TRACK.rightWidth(s) + right))
                    .as("at %s", s)
                    .isGreaterThan(CAR.body().width() / 2 + 0.3);
        }
    }

    @Test
    void aCarThatLeavesRoomKeepsAWidthFromTheApex() {
        var rival = onTheLine(300, 2, RightOfWay.Owner.SHARED, false);
        double toApex = TURN.apex() - 300;
        double edge = -TRACK.rightWidth(TURN.apex());

        assertThat(rival.offsetAt(toApex) - edge).isLessThan(2.5);
        assertThat(rival.offsetLeavingRoom(toApex, 1) - edge)
                .isGreaterThan(1.5 * CAR.body().width() + 1);
    }

    @Test
    void anOverlapEarnsRoomOnlyBeforeTheBrakingPoint() {
        var rival = onTheLine(200, 10, RightOfWay.Owner.THEIRS, false);

        assertThat(rival.owesRoom()).isFalse();
        assertThat(rival.willOweRoom(-1, 1.5)).isTrue();
        assertThat(rival.willOweRoom(-4, 1.5)).isFalse();
        assertThat(rival.willOweRoom(-1, 2.5)).isFalse();
    }

    @Test
    void aCarThatOwnsTheTurnOwesRoomOnlyOnceItIsOutbraked() {
        var rival = onTheLine(330, 3, RightOfWay.Owner.THEIRS, true);

        assertThat(rival.owesRoom()).isFalse();
        assertThat(rival.willOweRoom(0, 0.5)).isFalse();
        assertThat(rival.willOweRoom(2, 0.5)).isTrue();
        assertThat(onTheLine(330, 3, RightOfWay.Owner.SHARED, true).owesRoom()).isTrue();
    }

    /** Our car is at an s on the right line, and the rival so far ahead on the race line, both at a steady speed. */
    private static Rival onTheLine(double s, double ahead, RightOfWay.Owner owner, boolean decided) {
        var own = new RoadPoint(s, LINES.on(-1).offset().at(s));
        var car = new CarState(0, TRACK.poseAt(s, own.d(), TRACK.heading(s)), SPEED, 0, 0, 0, 0, 0);
        var pose = TRACK.poseAt(s + ahead, LINE.offset(s + ahead), LINE.heading(s + ahead));
        var opponent = new Opponent(
                1,
                pose.x(),
                pose.y(),
                pose.yaw(),
                SPEED * Math.cos(pose.yaw()),
                SPEED * Math.sin(pose.yaw()),
                0,
                0,
                Covariance.round(0.01));
        var points = IntStream.rangeClosed(0, 20)
                .mapToDouble(k -> s + ahead + SPEED * k / 4)
                .mapToObj(at -> new PredictedPoint(at, LINE.offset(at), SPEED, 0, 0))
                .toList();
        var orders =
                Orders.RACE.withRightOfWay(List.of(new RightOfWay(1, TURN, owner, decided, 2.5, 1, 0, false, true)));
        var now = new Situation(
                car,
                1,
                List.of(opponent),
                Optional.empty(),
                orders,
                CarEstimate.AS_FILED,
                GripMap.uniform(1),
                List.of(new Prediction(1, List.of(new PredictedPath(1, 0, 0.25, points)))),
                false);
        return Rival.allOf(now, own, SETUP, LINES).get(0);
    }
}
