package org.hotlap.sim.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.TyreEffects;
import org.hotlap.api.car.TyreEffects.Coefficient;
import org.hotlap.car.CarFile;
import org.hotlap.car.TyreModel;
import org.junit.jupiter.api.Test;

class MagicFormulaTest {
    private static final Car AV21 = CarFile.load("av21");

    @Test
    void thePolynomialsAreTheJdksFunctions() {
        for (double x = -4.7; x < 4.7; x += 0.001) {
            assertThat(FastTrig.sin(x)).isCloseTo(Math.sin(x), within(1e-7));
            assertThat(FastTrig.cos(x)).isCloseTo(Math.cos(x), within(1e-7));
            assertThat(FastTrig.atan(x * x * x)).isCloseTo(Math.atan(x * x * x), within(1e-7));
        }
    }

    @Test
    void withoutEffectsItIsTheStacksTyre() {
        var ours = new MagicFormula(AV21.frontTyre(), TyreEffects.NONE);
        var stack = new TyreModel(AV21.frontTyre());
        for (double kappa = -0.9; kappa < 1; kappa += 0.07) {
            for (double tanAlpha = -0.4; tanAlpha < 0.4; tanAlpha += 0.03) {
                ours.evaluate(4000, 0.9, kappa, tanAlpha, 1);
                double slip = Math.hypot(kappa, tanAlpha) / (1 + kappa);
                assertThat(ours.along)
                        .isCloseTo(stack.longitudinalSecant(4000, slip, 0.9) * kappa / (1 + kappa), within(1.0));
                assertThat(ours.across)
                        .isCloseTo(-stack.lateralSecant(4000, slip, 0.9) * tanAlpha / (1 + kappa), within(1.0));
            }
        }
    }

    @Test
    void theAv21sCombinedForcesReachTheFrictionEllipseAndHardlyPassIt() {
        var tyre = new MagicFormula(AV21.frontTyre(), AV21.effects().frontTyre());
        double[] reach = new double[6];
        for (double kappa = -1; kappa < 0; kappa += 0.002) {
            for (double alpha = 0.001; alpha < 0.5; alpha += 0.002) {
                tyre.evaluate(3114, 1, kappa, alpha, 0);
                double x = -tyre.along / (1.5966 * 3114);
                double y = -tyre.across / (1.3894 * 3114);
                int sector = (int) (Math.atan2(y, x) / Math.toRadians(15));
                reach[sector] = Math.max(reach[sector], Math.hypot(x, y));
            }
        }
        assertThat(Arrays.stream(reach)).allSatisfy(radius -> assertThat(radius).isBetween(0.95, 1.05));
    }

    @Test
    void longitudinalSlipInducesALateralForce() {
        var terms = Map.of(Coefficient.RVY1, 0.1, Coefficient.RVY5, 2.0, Coefficient.RVY6, 10.0);
        var tyre = new MagicFormula(AV21.frontTyre(), new TyreEffects(0, 0, 0, 1, terms));
        tyre.evaluate(3114, 1, 0.1, 0, 1);
        // sin(2 atan 1) = 1
        assertThat(tyre.across).isCloseTo(0.1 * 1.3894 * 3114, within(0.01));
    }
}
