package org.hotlap.link.internal.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClocksTest {
    private static final double EPOCH = 1.7e9;

    private final SplittableRandom random = new SplittableRandom(1);
    private double now;
    private final MessageMonitor monitor = new MessageMonitor(() -> now);
    private double measuredAt;

    @ParameterizedTest
    @ValueSource(doubles = {-200e-6, 0, 200e-6})
    void slowMessagesGetTheirTrueTimesFromAClockThatDrifts(double drift) {
        for (int second = 0; second < 600; second++) {
            stream(1, time -> drift * time, 0);
            double slow = measuredAt - 0.06;
            assertThat(monitor.time("GPS", stamp(slow + drift * slow))).isCloseTo(slow, within(0.001));
        }
        assertThat(monitor.diagnostics().stops()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-18, -18.0", "-0.3, -0.3", "0.3, +0.3", "3600, +3600.0"})
    void aStepIsNamedAndThenFollowed(double step, String size) {
        stream(5, time -> 0, 0);
        stream(0.3, time -> step, 0);
        assertThat(monitor.diagnostics().stops()).containsExactly("the GPS clock has stepped by " + size + " s");
        assertThat(stream(2, time -> step, 0)).isCloseTo(measuredAt, within(0.001));
        assertThat(monitor.diagnostics().stops()).isEmpty();
    }

    @Test
    void aDelayIsNoStepAndLeavesTheTimesTrue() {
        stream(5, time -> 0, 0);
        assertThat(stream(3, time -> 0, 0.2)).isCloseTo(measuredAt, within(0.001));
        assertThat(monitor.diagnostics().stops()).isEmpty();
        assertThat(monitor.diagnostics().warnings()).containsExactly("all messages on the GPS clock arrive late");
    }

    @Test
    void oneWildStampChangesNothing() {
        stream(5, time -> 0, 0);
        assertThat(monitor.time("GPS", stamp(1e6))).isNaN();
        assertThat(stream(1, time -> 0, 0)).isCloseTo(measuredAt, within(0.001));
        assertThat(monitor.diagnostics().stops()).isEmpty();
    }

    /** Messages at 125 Hz, each up to 5 ms under way beyond the delay. Returns the time that the last was given. */
    private double stream(double seconds, DoubleUnaryOperator error, double delay) {
        double mapped = Double.NaN;
        for (double end = measuredAt + seconds; measuredAt < end; ) {
            measuredAt += 0.008;
            now = measuredAt + delay + random.nextDouble(0.005);
            mapped = monitor.time("GPS", stamp(measuredAt + error.applyAsDouble(measuredAt)));
        }
        return mapped;
    }

    private static long stamp(double seconds) {
        return Math.round(EPOCH * 1e9) + Math.round(seconds * 1e9);
    }
}
