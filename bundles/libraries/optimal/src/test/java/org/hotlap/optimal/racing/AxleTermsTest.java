package org.hotlap.optimal.racing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hotlap.car.Axle;
import org.hotlap.car.CarFile;
import org.hotlap.car.TyreModel;
import org.hotlap.optimal.algebra.Algebra;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxleTermsTest {
    @ParameterizedTest
    @CsvSource({"4000, 0, 0.2", "7000, 800, 0.5", "7000, 1500, -0.8", "12000, 2000, 0.93"})
    void theMagicFormulaGivesBackTheForceAtTheSlipFound(double load, double transfer, double part) {
        var tyre = CarFile.load("av21").rearTyre();
        var model = new TyreModel(tyre);
        double force = part * Axle.loaded(model, load, transfer).lateralPeak();
        var algebra = new Algebra();
        var axle = AxleTerms.of(
                tyre,
                true,
                algebra.constant(load),
                algebra.constant(transfer),
                algebra.constant(1),
                algebra.constant(1),
                algebra.constant(0),
                algebra.constant(force));
        double[] found = new double[2];
        algebra.compile(List.of(), List.of(axle.slip(), axle.lateralUse()))
                .get()
                .evaluate(new double[0], found);

        double slip = Math.abs(found[0]);
        double secant =
                model.lateralSecant(load / 2 - transfer, slip, 1) + model.lateralSecant(load / 2 + transfer, slip, 1);
        assertThat(found[0] * secant).isCloseTo(force, withinPercentage(1.5));
        assertThat(found[1]).isCloseTo(part, within(0.003));
    }
}
