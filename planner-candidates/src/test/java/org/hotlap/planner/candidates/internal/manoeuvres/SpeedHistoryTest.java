package org.hotlap.planner.candidates.internal.manoeuvres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SpeedHistoryTest {
    private final SpeedHistory history = new SpeedHistory();

    @Test
    void aCarThatBrakesWasFasterBefore() {
        for (int cycle = 0; cycle <= 50; cycle++) {
            history.add(0.04 * cycle, 60 - 10 * 0.04 * cycle);
        }
        assertThat(history.ago(0.25)).isCloseTo(42.5, within(1e-9));
        assertThat(history.ago(SpeedHistory.LENGTH)).isCloseTo(46, within(1e-9));
    }

    @Test
    void aCarThatIsNewHasHadItsPresentSpeed() {
        history.add(100, 33);
        assertThat(history.ago(0.5)).isEqualTo(33);
    }
}
