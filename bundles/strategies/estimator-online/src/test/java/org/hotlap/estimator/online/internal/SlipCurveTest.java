package org.hotlap.estimator.online.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.hotlap.api.car.Tyre;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.CarFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipCurveTest {
    private static final Tyre.Curve CURVE = CarFile.load("av21").frontTyre().lateral();
    private static final CurveShape SHAPE = new CurveShape(CURVE);

    @ParameterizedTest
    @CsvSource({"0.8, 1.4, 0.77, 0.83", "1.15, 1.4, 1.11, 1.19", "1.2, 0.6, 0.98, 1.3"})
    void noiseInTheSlipDoesNotPassForAPeak(double grip, double mostSlip, double least, double most) {
        var curve = new SlipCurve(
                CURVE,
                new SlipCurve.Prior(
                        new Uncertain(1, 0.14), new Uncertain(1, 0.4), new Uncertain(0, 0.003), new Uncertain(1, 0)));
        var random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            double slip = mostSlip * Math.sin(i / 40.0);
            curve.add(new SlipPoint(
                    grip * SHAPE.force(slip), grip * slip / 1.3 + 0.08 * random.nextGaussian(), 30, 0, 0, 50));
            curve.refine();
        }

        assertThat(curve.grip().value()).isBetween(least, most);
        assertThat(grip).isBetween(curve.grip().low(), curve.grip().high());
        assertThat(curve.stiffness().value()).isCloseTo(1.3, within(0.05));
    }
}
