package org.hotlap.planner.lanes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class MinimumJerkTest {
    private static final double STEP = 0.01;

    private static double force(MinimumJerk shift, double x) {
        return (shift.offsetAt(x + STEP) - 2 * shift.offsetAt(x) + shift.offsetAt(x - STEP)) / (STEP * STEP);
    }

    @Property(seed = "1", tries = 100)
    void startsWhereTheCarIsAndEndsOnTheLaneWithinItsForce(
            @ForAll @DoubleRange(min = -12, max = 12) double offset,
            @ForAll @DoubleRange(min = -0.2, max = 0.2) double rate,
            @ForAll @DoubleRange(min = -2, max = 2) double perMille) {
        double bend = perMille / 1000;
        var shift = MinimumJerk.within(0.002, 20, offset, rate, bend);
        assertThat(shift.offsetAt(0)).isCloseTo(offset, within(1e-12));
        assertThat(shift.rateAt(0)).isCloseTo(rate, within(1e-12));
        assertThat(shift.offsetAt(shift.length())).isZero();
        assertThat(force(shift, 0)).isCloseTo(bend, within(1e-6));
        for (double x = 0; x < shift.length() + 5; x += 1) {
            assertThat(shift.rateAt(x))
                    .isCloseTo((shift.offsetAt(x + STEP) - shift.offsetAt(x - STEP)) / (2 * STEP), within(1e-6));
            assertThat(shift.bendAt(x)).isCloseTo(force(shift, x), within(1e-5));
            assertThat(Math.abs(force(shift, x))).isLessThan(0.00205);
        }
    }

    @Test
    void fromRestItIsTheTextbookQuinticOfTheShortestLength() {
        var shift = MinimumJerk.within(0.001, 10, 4, 0, 0);
        // The peak of d″ is 10 d₀ / (√3 L²).
        assertThat(shift.length()).isCloseTo(Math.sqrt(10 * 4 / Math.sqrt(3) / 0.001), withinPercentage(6));
        assertThat(shift.offsetAt(0.3 * shift.length()))
                .isCloseTo(4 * (1 - 10 * 0.027 + 15 * 0.0081 - 6 * 0.00243), within(1e-9));
    }
}
