package org.hotlap.estimator.online.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.CarFile;
import org.hotlap.car.Maths;
import org.junit.jupiter.api.Test;

class GripByPlaceTest {
    private static final CurveShape SHAPE =
            new CurveShape(CarFile.load("av21").frontTyre().lateral());
    private static final double LENGTH = 1000;

    @Test
    void thePaceRisesInStepsAndStaysBelowASlipperyStretch() {
        var places = startingAt(0.68, 0.14);
        DoubleUnaryOperator road = s -> s > 400 && s < 600 ? 0.85 * 1.1 : 1.1;
        for (int lap = 0; lap < 8; lap++) {
            double before = places.map().cautiousAt(100);
            drive(places, road, new Uncertain(1.1, 0.05));

            assertThat(places.map().cautiousAt(100)).isBetween(before, 1.15 * before);
            assertThat(0.93 * places.map().cautiousAt(500)).isLessThan(0.85 * 1.1);
        }

        assertThat(places.map().cautiousAt(100)).isBetween(1.03, 1.12);
        assertThat(places.map().cautiousAt(500)).isBetween(0.88, 0.96);
    }

    @Test
    void aSlideLowersAPlaceThatWasTrusted() {
        var places = startingAt(0.95, 0.04);
        drive(places, s -> s > 400 && s < 600 ? 0.8 : 1, new Uncertain(1, 0.03));

        assertThat(places.map().cautiousAt(500)).isLessThan(0.85);
        assertThat(places.map().cautiousAt(200)).isGreaterThan(0.95);
    }

    private static GripByPlace startingAt(double cautious, double deviation) {
        return new GripByPlace(LENGTH, new GripMap(1, new double[] {1}, new double[] {cautious}), deviation);
    }

    /** One lap of a steady turn, at 93% of the cautious grip or at all that there is. */
    private static void drive(GripByPlace places, DoubleUnaryOperator road, Uncertain overall) {
        for (double s = 0; s < LENGTH; s += 2) {
            double grip = road.applyAsDouble(s);
            double use = 0.93 * places.map().cautiousAt(s) / grip;
            double slip = Maths.largest(0, 2, 1e-4, z -> SHAPE.force(z) < use);
            places.add(
                    s, Optional.of(new GripEvidence(SHAPE, grip * SHAPE.force(slip), grip * slip, 0.08, 0)), overall);
        }
    }
}
