package org.hotlap.planner.candidates.internal.manoeuvres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.CAR;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.LINE;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.START;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.TRACK;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.opponent;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.situation;

import java.util.List;
import org.hotlap.api.Settings;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.SpeedLimits;
import org.junit.jupiter.api.Test;

class OpponentPredictorTest {
    private final LaneCache lanes = LaneCache.of(BackStraight.SETUP, Settings.DEFAULTS);
    private final Horizon horizon = new Horizon(TRACK, lanes.bank());

    private List<OpponentForecast> predict(Opponent opponent) {
        var limits = new SpeedLimits(lanes);
        horizon.moveTo(START, 50, limits);
        return new OpponentPredictor(
                        TRACK, lanes.bank(), new SingleFile(CAR.body().length(), 0), CAR.body(), 3, 1.3)
                .predict(
                        situation(50, Orders.RACE, opponent),
                        new RoadPoint(START, LINE.offset(START)),
                        horizon,
                        limits);
    }

    @Test
    void aSteadyCarOnTheRaceLineStaysOnItAtItsSpeed() {
        var forecast = predict(opponent(30, 0, 40, 0)).get(0);

        assertThat(forecast.aheadAt(2)).isCloseTo(30 + 2 * 40, within(0.5));
        assertThat(forecast.d[25]).isCloseTo(LINE.offset(horizon.s[25]), within(0.1));
    }

    @Test
    void aParkedCarStaysWhereItIs() {
        var forecast = predict(opponent(80, 3, 0, 0)).get(0);

        assertThat(forecast.aheadAt(3)).isCloseTo(80, within(0.01));
        assertThat(forecast.d[Horizon.STATIONS - 1]).isCloseTo(LINE.offset(START + 80) + 3, within(0.01));
    }

    @Test
    void brakingIsBelievedOnlyOfACarInFront() {
        assertThat(predict(opponent(30, 0, 50, -10)).get(0).speedAt(1)).isLessThan(46);
        assertThat(predict(opponent(-8, 4, 50, -10)).get(0).speedAt(1)).isCloseTo(50, within(0.1));
    }

    @Test
    void aCarDirectlyBehindIsLeftToKeepItsOwnDistance() {
        assertThat(predict(opponent(-12, 0, 55, 0))).isEmpty();
    }
}
