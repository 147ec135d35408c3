package org.hotlap.safety;

import static org.assertj.core.api.Assertions.assertThat;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.car.CarModel;
import org.hotlap.car.dynamics.WheelSlips;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RearBrakeReliefTest {
    private static final CarModel MODEL = new CarModel(CarFile.load("av21"));

    @ParameterizedTest
    @CsvSource({
        "70, 0, 0.035, false",
        "70, 0, 0.05, true",
        "70, 15, 0.035, true",
        "70, 15, 0.015, false",
        "20, 10, 0.05, false"
    })
    void theFasterAndHarderTheTurnTheSoonerTheBrakesEase(double speed, double lateral, double slip, boolean eases) {
        var car = new CarState(0, Pose.ORIGIN, speed, 0, lateral / speed, -12, lateral, 0, 0);

        double left = new RearBrakeRelief(0.045).left(new WheelSlips(0, 0, -slip, -slip), MODEL, car, 1);

        assertThat(left < 1).isEqualTo(eases);
    }
}
