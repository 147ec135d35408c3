package org.hotlap.planner.candidates.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class BangBangTest {
    @Property(seed = "1", tries = 200)
    void aShiftEndsAtRestOnItsTarget(
            @ForAll @DoubleRange(min = -12, max = 12) double offset,
            @ForAll @DoubleRange(min = -0.2, max = 0.2) double rate,
            @ForAll @DoubleRange(min = 20, max = 300) double length) {
        if (BangBang.over(length, offset, rate) instanceof BangBang shift) {
            double y = offset;
            double slope = rate;
            double step = length / 20_000;
            for (int i = 0; i < 20_000; i++) {
                double force = (i + 0.5) * step < shift.switchAt() ? shift.force() : -shift.force();
                y += step * (slope + force * step / 2);
                slope += step * force;
            }
            assertThat(y).isCloseTo(0, within(0.02));
            assertThat(slope).isCloseTo(0, within(2e-4));
            assertThat(shift.offsetAt(shift.switchAt() - 1e-9))
                    .isCloseTo(shift.offsetAt(shift.switchAt() + 1e-9), within(1e-6));
        } else {
            assertThat(Math.abs(offset) + Math.abs(rate)).isZero();
        }
    }

    @Property(seed = "1", tries = 200)
    void theShortestShiftUsesAllOfItsForce(
            @ForAll @DoubleRange(min = 0.1, max = 12) double offset,
            @ForAll @DoubleRange(min = -0.2, max = 0.2) double rate) {
        assertThat(Math.abs(((BangBang) BangBang.within(0.002, 0, offset, rate)).force()))
                .isCloseTo(0.002, withinPercentage(0.01));
    }
}
