package org.hotlap.control.lqr.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ejml.simple.SimpleMatrix;
import org.hotlap.api.Settings;
import org.hotlap.car.CarFile;
import org.hotlap.car.CarModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RiccatiTest {
    private static final CarModel CAR = new CarModel(CarFile.load("av21"));

    @Test
    void theScalarCaseGivesTheGoldenRatio() {
        var one = SimpleMatrix.diag(1);
        assertThat(Riccati.solve(one, one, one, one).get(0)).isCloseTo((1 + Math.sqrt(5)) / 2, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 30, 60, 90})
    void theSolutionLeavesNoResidualAndStabilisesTheCar(double speed) {
        var model = ErrorModel.at(CAR, speed);
        var a = model.a();
        var b = model.b();
        var q = SimpleMatrix.diag(16, 6, 100, 6, 0);
        var r = SimpleMatrix.diag(1e4);
        var p = Riccati.solve(a, b, q, r);
        var apb = a.transpose().mult(p).mult(b);
        var residual = a.transpose()
                .mult(p)
                .mult(a)
                .minus(apb.mult(r.plus(b.transpose().mult(p).mult(b)).invert()).mult(apb.transpose()))
                .plus(q)
                .minus(p);
        assertThat(residual.normF() / p.normF()).isLessThan(1e-8);
        assertThat(a.minus(b.mult(Riccati.gain(a, b, q, r))).eig().getEigenvalues())
                .allMatch(pole -> pole.getMagnitude() < 1);
    }

    @Test
    void theSteeringDoesNotJumpBetweenBrackets() {
        var gains = new GainSchedule(CAR, Settings.DEFAULTS, 2, 1);
        double[] errors = {0.3, 0.2, 0.01, 0.02, 0.001, 0.001};
        for (double speed = 0; speed < 100; speed += 0.01) {
            assertThat(gains.feedback(speed + 0.01, errors))
                    .isNegative()
                    .isCloseTo(gains.feedback(speed, errors), withinPercentage(0.5));
        }
    }
}
