package org.hotlap.planner.candidates.internal.manoeuvres;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SingleFileTest {
    private final SingleFile file = new SingleFile(4.9, SingleFile.SLOW_TURN.defaultValue());

    /** At 60 m/s, 260 m before a turn that ends 15 m/s² of braking. */
    private void approach(double turnSpeed) {
        file.look(60, ahead -> Math.sqrt(turnSpeed * turnSpeed + 2 * 15 * Math.max(0, 260 - ahead)));
    }

    @Test
    void beforeAHairpinTheCarThatIsBehindFallsIn() {
        approach(20);

        assertThat(file.queuesBehind(1, 2, 59)).isTrue();
        assertThat(file.queuesBehind(2, -2, 61)).isFalse();
    }

    @Test
    void aFastTurnIsFoughtFor() {
        approach(70);

        assertThat(file.queuesBehind(1, 2, 59)).isFalse();
    }

    @Test
    void aPassGoesOnIfItIsDoneBeforeTheBrakingOrTheOtherCarCrawls() {
        approach(20);

        assertThat(file.queuesBehind(1, 15, 48)).isFalse();
        assertThat(file.queuesBehind(2, 200, 5)).isFalse();
    }

    @Test
    void aCarStaysInTheQueueWhenItsLeaderBrakesFirstAndIsBehindThoseFurtherOn() {
        approach(20);
        assertThat(file.queuesBehind(1, 15, 59)).isTrue();
        assertThat(file.queuesBehind(2, 60, 30)).isFalse();

        approach(20);
        assertThat(file.queuesBehind(1, 15, 48)).isTrue();
        assertThat(file.queuesBehind(2, 60, 30)).isTrue();
    }
}
