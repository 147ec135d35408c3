package org.hotlap.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarFile;
import org.hotlap.car.CarModel;
import org.junit.jupiter.api.Test;

class WheelSlipMeterTest {
    private static final CarModel MODEL = new CarModel(CarFile.load("av21"));
    private static final Sensor SENSOR = new Sensor("wheels", Sensor.Kind.WHEELS, Pose.ORIGIN, Tick.PERIOD);
    private static final CarState CRUISING = new CarState(0, Pose.ORIGIN, 50, 0, 0, 0, 0, 0);

    @Test
    void aWrongRadiusIsNoSlipButBrakingIs() {
        var meter = new WheelSlipMeter();
        meter.accept(new Wheels(SENSOR, 0, 51, 51, 49, 49));
        meter.measure(MODEL, CRUISING, new Chassis(SENSOR, 0, 0, 0, 0, 4, 0), 0);
        meter.accept(new Wheels(SENSOR, 0, 49, 49, 47.5, 47.5));

        var slips = meter.measure(MODEL, CRUISING, new Chassis(SENSOR, 0, 0, 0, 0.3, 4, 0), -12000);

        assertThat(slips.front()).isCloseTo(-0.04, within(1e-9));
        assertThat(slips.rear()).isCloseTo(-0.03, within(1e-9));
    }
}
