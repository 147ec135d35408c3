package org.hotlap.campaign.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against printed tables. */
class ConfidenceIntervalTest {
    @ParameterizedTest
    @CsvSource({"2, 12.706", "3, 4.303", "6, 2.571", "11, 2.228", "31, 2.042", "121, 1.980", "100000, 1.960"})
    void aMeanReachesStudentsQuantile(int count, double quantile) {
        var interval = ConfidenceInterval.ofMean(count, 50, Math.sqrt(count));
        assertThat(interval.high() - 50).isCloseTo(quantile, within(0.0015));
        assertThat(interval.low() + interval.high()).isCloseTo(100, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 10, 0, 0.2775", "5, 10, 0.2366, 0.7634", "81, 263, 0.2553, 0.3662", "10, 10, 0.7225, 1"})
    void aShareHasWilsonsBounds(int hits, int tries, double low, double high) {
        var interval = ConfidenceInterval.ofShare(hits, tries);
        assertThat(new double[] {interval.low(), interval.high()})
                .containsExactly(new double[] {low, high}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 3.689", "1, 0.025, 5.572", "10, 4.795, 18.390", "100, 81.364, 121.627", "1000, 938.973, 1063.952"
    })
    void aCountHasGarwoodsBounds(int count, double low, double high) {
        var interval = ConfidenceInterval.ofCount(count);
        assertThat(new double[] {interval.low(), interval.high()})
                .containsExactly(new double[] {low, high}, within(1e-3));
    }

    @Test
    void oneRaceHasNoInterval() {
        assertThat(ConfidenceInterval.ofMean(1, 50, Double.NaN).text(1, " s")).isEqualTo("50.0 s");
    }
}
