package org.hotlap.planner.candidates.internal.manoeuvres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.onTheLine;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.opponent;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.situation;

import org.hotlap.api.driving.Orders;
import org.hotlap.car.Envelope;
import org.junit.jupiter.api.Test;

class SpeedPlannerTest {
    private static final int LAST = Horizon.STATIONS - 1;

    @Test
    void aFreeCarAcceleratesAsItsEngineAllows() {
        var free = onTheLine(situation(50, Orders.RACE));
        double expected = new Envelope(BackStraight.CAR).acceleration(51, 0, 0, 0);

        assertThat(free.slowed()).isFalse();
        assertThat((free.speed[8] - 50) / free.time[8]).isCloseTo(expected, withinPercentage(10));
    }

    @Test
    void aSpeedLimitIsReachedAndThenKept() {
        assertThat(onTheLine(situation(50, Orders.RACE.withSpeedLimit(40))).speed[LAST])
                .isCloseTo(40, within(0.01));
    }

    @Test
    void itNeverCatchesACarThatBlocksItsLane() {
        var blocked = onTheLine(situation(50, Orders.RACE, opponent(30, 0, 40, 0)));

        assertThat(blocked.slowed()).isTrue();
        double driven = 0;
        for (int i = 0; i <= LAST; driven += blocked.step[i++]) {
            assertThat(30 + 40 * blocked.time[i] - driven)
                    .isGreaterThan(BackStraight.CAR.body().length() + 2);
        }
    }

    @Test
    void aSmallErrorInSpeedBehindACarIsWorkedOffGently() {
        var following = onTheLine(situation(23, Orders.RACE, opponent(10, 0, 20, 0)));
        assertThat(following.slowed()).isTrue();
        assertThat((following.speed[1] - 23) / following.time[1]).isBetween(-8.0, -1.0);
    }

    @Test
    void aCarInAnotherLaneSlowsItOnlyIfPassingIsForbidden() {
        assertThat(onTheLine(situation(50, Orders.RACE, opponent(30, 6, 40, 0))).slowed())
                .isFalse();
        assertThat(onTheLine(situation(50, Orders.RACE.following(10), opponent(30, 6, 40, 0)))
                        .slowed())
                .isTrue();
    }
}
