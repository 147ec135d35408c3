package org.hotlap.car;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TyreModelTest {
    private final TyreModel tyre = new TyreModel(CarFile.load("av21").frontTyre());

    @ParameterizedTest
    @CsvSource({"1500, 1.467, 38000, 5.9", "3114, 1.389, 75600, 5.8", "6000, 1.251, 126700, 6.0"})
    void pureCorneringGivesThePublishedCheckValues(double load, double friction, double stiffness, double peakDegrees) {
        double peakSlip = DoubleStream.iterate(0.001, slip -> slip < 0.3, slip -> slip + 0.0002)
                .boxed()
                .max(Comparator.comparingDouble(slip -> force(load, slip)))
                .orElseThrow();
        assertThat(force(load, peakSlip) / load).isCloseTo(friction, within(0.001));
        assertThat(force(load, 1e-4) / 1e-4).isCloseTo(stiffness, withinPercentage(0.2));
        assertThat(Math.toDegrees(Math.atan(peakSlip))).isCloseTo(peakDegrees, within(0.1));
    }

    @Property(seed = "1", tries = 100)
    void theSlipAngleForAForceGivesThatForce(@ForAll @DoubleRange(min = 0.01, max = 0.99) double use) {
        double wanted = use * tyre.lateralPeak(4000);
        assertThat(force(4000, tyre.slipAngle(wanted, tyre.corneringStiffness(4000), tyre.lateralPeak(4000))))
                .isCloseTo(wanted, withinPercentage(0.2));
    }

    @Test
    void aLockedWheelStillSlidesWithFriction() {
        assertThat(tyre.longitudinalSecant(3114, 20, 1) * 20 / 3114).isBetween(0.8, 1.2);
    }

    private double force(double load, double slip) {
        return tyre.lateralSecant(load, slip, 1) * slip;
    }
}
