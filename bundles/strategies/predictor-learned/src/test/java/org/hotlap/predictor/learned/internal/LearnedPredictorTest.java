package org.hotlap.predictor.learned.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.Display;
import org.hotlap.api.Predictor;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

/** Scripted opponents on the built-in road course, seen 25 times a second. */
class LearnedPredictorTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("road");
    private static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);
    private static final double PERIOD = 0.04;

    /** On the start straight. */
    private static final double STRAIGHT = 20;

    private final Predictor predictor =
            new LearnedStrategy().create(new Setup(TRACK, LINE, CAR, List.of(), 1, Display.NONE), Settings.DEFAULTS);
    private double time;

    @Test
    void aHabitOfOneLapIsExpectedOnTheNext() {
        // It keeps to the middle of the road, and lifts on the start straight for no reason.
        DoubleUnaryOperator speed =
                s -> 0.7 * LINE.speed(s) * (1 - 0.3 * Math.exp(-Math.pow(TRACK.ahead(150, s) / 50, 2)));
        Prediction firstLap = null;
        Prediction latest = null;
        double s = -400;
        for (; s < TRACK.length() + 60; s += PERIOD * speed.applyAsDouble(s)) {
            double v = speed.applyAsDouble(s);
            latest = see(car(s, 0, v, v * (speed.applyAsDouble(s + 1) - v)), s - 150, 0, Orders.RACE);
            firstLap = s < 60 ? latest : firstLap;
        }
        double due = time + 2;
        for (double t = time + PERIOD; t < due; t += 0.001) {
            s += 0.001 * speed.applyAsDouble(s);
        }

        var expected = latest.likeliest().at(due);
        assertThat(TRACK.ahead(expected.s(), s)).isCloseTo(0, within(0.5));
        assertThat(expected.d()).isCloseTo(0, within(0.3));
        assertThat(latest.lapSpeed(TRACK, 150)).isCloseTo(speed.applyAsDouble(150), within(0.5));
        assertThat(firstLap.lapSpeed(TRACK, 150)).isGreaterThan(1.2 * speed.applyAsDouble(150));
    }

    @Test
    void aParkedCarStaysWhereItIs() {
        var later = see(car(STRAIGHT + 80, 3, 0, 0), STRAIGHT, 0, Orders.RACE)
                .likeliest()
                .at(4);

        assertThat(later.s()).isCloseTo(STRAIGHT + 80, within(0.01));
        assertThat(later.d()).isCloseTo(3, within(0.01));
    }

    @Test
    void aCarThatHasLongHeldALowSpeedIsNotExpectedToSpeedUp() {
        Prediction latest = null;
        for (int k = 0; k < 250; k++) {
            latest = see(car(STRAIGHT + 15 * k * PERIOD, 0, 15, 0), STRAIGHT - 100, 0, Orders.RACE);
        }

        assertThat(latest.likeliest().at(time + 2).speed()).isBetween(15.0, 17.0);
    }

    @Test
    void brakingThatItsHabitsDoNotExplainIsBelieved() {
        var prediction = see(car(STRAIGHT + 40, LINE.offset(STRAIGHT + 40), 50, -12), STRAIGHT, 0, Orders.RACE);

        assertThat(prediction.likeliest().at(time + 1).speed()).isLessThan(42);
    }

    @Test
    void aCarCloseAheadMayCoverTheInsideUntilTheBrakingPoint() {
        double s = STRAIGHT + 20;
        int inside = LINE.offset(s) > 0 ? -1 : 1;
        var turn = new RightOfWay.Turn(s + 250, s + 300, s + 350, s + 400, inside);
        var opponent = car(s, LINE.offset(s), 50, 1);

        var open = see(opponent, STRAIGHT, LINE.offset(STRAIGHT), rights(turn, false));
        var decided = see(opponent, STRAIGHT, LINE.offset(STRAIGHT), rights(turn, true));

        assertThat(open.paths()).anyMatch(path -> inside * path.at(time + 4).d() > 2 && path.weight() < 0.5);
        assertThat(open.paths().stream().mapToDouble(PredictedPath::weight).sum())
                .isCloseTo(1, within(1e-9));
        assertThat(decided.paths()).hasSize(open.paths().size() - 1);
    }

    @Test
    void aCarAlongsideIsExpectedToLeaveRoomAndNotToRejoinItsLine() {
        double line = LINE.offset(STRAIGHT);
        var opponent = car(STRAIGHT + 1, line - Math.copySign(3, line), 25, 0);

        var alone = see(opponent, STRAIGHT - 100, line, Orders.RACE).likeliest().at(time + 2);
        var beside = see(opponent, STRAIGHT, line, Orders.RACE).likeliest().at(time + 1);

        assertThat(Math.abs(alone.d() - LINE.offset(alone.s()))).isLessThan(2.2);
        assertThat(Math.abs(beside.d() - line)).isGreaterThan(CAR.body().width() + 0.6);
    }

    private static Orders rights(RightOfWay.Turn turn, boolean decided) {
        return Orders.RACE.withRightOfWay(
                List.of(new RightOfWay(1, turn, RightOfWay.Owner.THEIRS, decided, 2.5, 1, 0, false, true)));
    }

    /** From our car at a place, which drives at the opponent's speed. */
    private Prediction see(Opponent opponent, double s, double d, Orders orders) {
        time += PERIOD;
        var own = new CarState(time, TRACK.poseAt(s, d, TRACK.heading(s)), opponent.speed(), 0, 0, 0, 0, 0);
        return predictor
                .predict(new Traffic(own, List.of(opponent), Optional.empty(), orders))
                .get(0);
    }

    private static Opponent car(double s, double d, double speed, double acceleration) {
        var at = TRACK.toWorld(s, d);
        double yaw = TRACK.heading(s);
        return new Opponent(
                1,
                at.x(),
                at.y(),
                yaw,
                speed * Math.cos(yaw),
                speed * Math.sin(yaw),
                speed * TRACK.curvature(s),
                acceleration,
                Covariance.round(0.05));
    }
}
