package org.hotlap.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarFile;
import org.hotlap.car.CarModel;
import org.hotlap.car.TyreModel;
import org.hotlap.car.dynamics.ActuatorModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WheelSlipControlTest {
    private static final Car CAR = CarFile.load("av21");
    private static final Sensor SENSOR = new Sensor("wheels", Sensor.Kind.WHEELS, Pose.ORIGIN, Tick.PERIOD);
    private static final double LOAD = 3000;
    private static final int SUBSTEPS = 100;

    /** One front wheel, under brakes with their delay and lag, on a tyre whose force nearly halves as it slides. */
    @ParameterizedTest
    @CsvSource({"70, 0.7", "70, 1", "40, 0.7", "40, 1", "20, 0.7", "20, 1"})
    void farTooMuchBrakeStillGivesMostOfThePeakForce(double speed, double grip) {
        var control = new WheelSlipControl(CAR);
        var model = new CarModel(CAR);
        var tyre = new TyreModel(CAR.frontTyre());
        var brakes = ActuatorModel.brakes(CAR);
        brakes.settle(0);
        var noise = new Random(1);
        double peak = grip * tyre.longitudinalPeak(LOAD);
        double perPedal = CAR.brakes().maxForce() * CAR.brakes().frontShare() / 2;
        double tread = speed;
        var forces = new DoubleSummaryStatistics();
        for (int tick = 0; tick < 200; tick++) {
            double time = tick * Tick.PERIOD;
            double measured = tread + 0.002 * speed * noise.nextGaussian();
            control.accept(new Wheels(SENSOR, time, measured, measured, speed, speed));
            double allowed = control.limit(
                    -1.25 * peak / perPedal * CAR.brakes().maxForce(),
                    model,
                    new CarState(time, Pose.ORIGIN, speed, 0, 0, 0, 0, 0),
                    1,
                    new Chassis(SENSOR, time, 0, 0, brakes.value(), 6, 0));
            brakes.step(-allowed / CAR.brakes().maxForce());
            for (int i = 0; i < SUBSTEPS; i++) {
                double slip = 1 - tread / speed;
                double force = peak * Math.sin(2 * Math.atan(slip / (0.06 * grip))) / 2
                        + peak * Math.tanh(slip / (0.02 * grip)) / 2;
                tread += (force - brakes.value() * perPedal)
                        / (CarModel.wheelMass(CAR.frontTyre()) / 2)
                        * Tick.PERIOD
                        / SUBSTEPS;
                tread = Math.max(0, tread);
                forces.accept(force / peak);
            }
        }

        assertThat(forces.getAverage()).isGreaterThan(0.8);
    }
}
