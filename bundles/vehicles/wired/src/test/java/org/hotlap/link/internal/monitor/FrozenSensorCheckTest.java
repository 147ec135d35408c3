package org.hotlap.link.internal.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.junit.jupiter.api.Test;

class FrozenSensorCheckTest {
    private static final Vector UP = new Vector(0, 0, 9.8);

    private final LinkDiagnostics diagnostics = new LinkDiagnostics(() -> 0);
    private final FrozenSensorCheck frozenSensorCheck = new FrozenSensorCheck(diagnostics);

    @Test
    void aCarAtRestOrAtASteadySpeedIsNoFault() {
        drive(time -> 0, time -> 0, true);
        drive(time -> 50, time -> 50, false);
        assertThat(diagnostics.stops()).isEmpty();
    }

    @Test
    void wheelsThatStayTheSameWhileTheCarSlowsAreFrozen() {
        drive(time -> 50 - 5 * time, time -> 50, false);
        assertThat(diagnostics.stops()).containsExactly("wheels repeats frozen values with fresh stamps");
    }

    @Test
    void anImuWithoutNoiseOnAMovingCarIsFrozen() {
        drive(time -> 50, time -> 50, true);
        assertThat(diagnostics.stops()).containsExactly("imu repeats frozen values with fresh stamps");
    }

    private void drive(DoubleUnaryOperator ground, DoubleUnaryOperator tread, boolean stillImu) {
        for (int tick = 0; tick < 300; tick++) {
            double time = tick / 100.0;
            double speed = ground.applyAsDouble(time);
            double wheel = tread.applyAsDouble(time);
            frozenSensorCheck.admit(new Wheels(sensor("wheels"), time, wheel, wheel, wheel, wheel));
            frozenSensorCheck.admit(new Gnss(
                    sensor("gnss"),
                    time,
                    new Vector(1 + speed * time, 0, 0),
                    new Vector(speed, 0, 0),
                    Gnss.Solution.RTK_FIXED,
                    0.02));
            frozenSensorCheck.admit(
                    new Imu(sensor("imu"), time, UP, new Vector(0, 0, stillImu ? 0 : 1e-4 * (tick + 1))));
        }
    }

    private static Sensor sensor(String name) {
        return new Sensor(name, Sensor.Kind.CHASSIS, Pose.ORIGIN, 0.01);
    }
}
