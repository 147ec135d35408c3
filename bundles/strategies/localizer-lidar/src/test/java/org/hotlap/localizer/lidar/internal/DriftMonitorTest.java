package org.hotlap.localizer.lidar.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.localization.filter.PoseFix;
import org.hotlap.localization.filter.Vector3;
import org.junit.jupiter.api.Test;

class DriftMonitorTest {
    private static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.05);

    private final DriftMonitor monitor = new DriftMonitor();

    /** GNSS is so far east of a map that fixes only these directions. */
    private void compare(int sweeps, double east, Vector3... fixed) {
        var directions = Stream.of(fixed)
                .map(shift -> new PoseFix.Direction(shift, Vector3.ZERO, 0.05))
                .toList();
        for (int i = 0; i < sweeps; i++) {
            monitor.add(new PoseFix(LIDAR, 0, Pose.ORIGIN, directions), Pose.level(east, 0, 0));
        }
    }

    @Test
    void oneBadSweepIsNoDrift() {
        compare(1, 1, Vector3.X, Vector3.Y);
        assertThat(monitor.drifted()).isFalse();
    }

    @Test
    void wallsAlongTheDriftNeitherShowItNorClearIt() {
        compare(50, 0.4, Vector3.Y);
        assertThat(monitor.drifted()).isFalse();
        compare(20, 0.4, Vector3.X, Vector3.Y);
        assertThat(monitor.drifted()).isTrue();
        compare(50, 0, Vector3.Y);
        assertThat(monitor.drifted()).isTrue();
        compare(20, 0, Vector3.X, Vector3.Y);
        assertThat(monitor.drifted()).isFalse();
    }
}
