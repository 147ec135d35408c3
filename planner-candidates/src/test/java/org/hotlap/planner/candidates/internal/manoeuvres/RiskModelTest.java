package org.hotlap.planner.candidates.internal.manoeuvres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.onTheLine;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.opponent;
import static org.hotlap.planner.candidates.internal.manoeuvres.BackStraight.situation;

import org.hotlap.api.driving.Orders;
import org.junit.jupiter.api.Test;

class RiskModelTest {
    @Test
    void aCarThatCanBeFollowedIsNoRisk() {
        assertThat(onTheLine(situation(50, Orders.RACE, opponent(60, 0, 45, 0))).safe())
                .isTrue();
    }

    @Test
    void aParkedCarWithinTheBrakingDistanceOutweighsAnyGainInTime() {
        assertThat(onTheLine(situation(60, Orders.RACE, opponent(40, 0, 0, 0))).risk())
                .isGreaterThan(10);
    }

    @Test
    void theRiskOfACarAlongsideGrowsAsTheGapCloses() {
        double wide =
                onTheLine(situation(50, Orders.RACE, opponent(-1, 5, 50, 0))).risk();
        double near =
                onTheLine(situation(50, Orders.RACE, opponent(-1, 2.8, 50, 0))).risk();
        double touching =
                onTheLine(situation(50, Orders.RACE, opponent(-1, 2, 50, 0))).risk();

        assertThat(wide).isZero();
        assertThat(near).isPositive().isLessThan(touching);
    }
}
