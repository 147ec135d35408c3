package org.hotlap.predictor.road.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

class RoadPredictorTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Track TRACK = Tracks.load("road");
    private static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);

    @Test
    void aSteadyCarOnTheRaceLineStaysOnItAtItsSpeed() {
        var later = predict(20, LINE.offset(20), LINE.heading(20), 30).at(2);

        assertThat(later.s()).isCloseTo(20 + 2 * 30, within(0.5));
        assertThat(later.d()).isCloseTo(LINE.offset(later.s()), within(0.1));
    }

    @Test
    void aCarThatHeadsForAnEdgeRunsAlongIt() {
        var later = predict(20, TRACK.leftWidth(20) - 2, TRACK.heading(20) + 0.2, 30)
                .at(2);

        assertThat(later.d()).isCloseTo(TRACK.leftWidth(later.s()) - CAR.body().width() / 2, within(0.01));
    }

    @Test
    void aCarBrakesForTheSlowestTurn() {
        double apex = IntStream.range(0, (int) TRACK.length())
                .asDoubleStream()
                .boxed()
                .min(Comparator.comparingDouble(LINE::speed))
                .orElseThrow();
        double s = apex - 80;

        var path = predict(s, LINE.offset(s), LINE.heading(s), LINE.speed(s));

        assertThat(path.points().stream()
                        .mapToDouble(PredictedPoint::speed)
                        .min()
                        .orElseThrow())
                .isCloseTo(LINE.speed(apex), within(1.5));
    }

    @Test
    void aParkedCarStaysWhereItIs() {
        var later = predict(100, 3, TRACK.heading(100) + 1, 0).at(4);

        assertThat(later.s()).isCloseTo(100, within(0.01));
        assertThat(later.d()).isCloseTo(3, within(0.01));
    }

    private static PredictedPath predict(double s, double d, double yaw, double speed) {
        var at = TRACK.toWorld(s, d);
        var opponent = new Opponent(
                1,
                at.x(),
                at.y(),
                yaw,
                speed * Math.cos(yaw),
                speed * Math.sin(yaw),
                speed * LINE.curvature(s),
                0,
                Covariance.round(0.05));
        var own = new CarState(0, TRACK.poseAt(s - 50, 0, TRACK.heading(s - 50)), 30, 0, 0, 0, 0, 0);
        return new RoadPredictor(new Setup(TRACK, LINE, CAR, List.of(), 1, Display.NONE))
                .predict(new Traffic(own, List.of(opponent), Optional.empty(), Orders.RACE))
                .get(0)
                .likeliest();
    }
}
