package org.hotlap.messages.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.Sensor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointCloudsTest {
    private static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.05);
    private static final Std.Header HEADER = new Std.Header(new Builtin.Time(1_700_000_000, 0), "lidar");

    @Test
    void aCloudKeepsItsTimesThroughAMessage() {
        var cloud = new Cloud(LIDAR, 3, new float[] {1, 2, 3, 0.5f, 4, 5, 6, 1}, new float[] {-0.02f, 0.02f});
        assertThat(PointClouds.toCloud(PointClouds.toMessage(HEADER, cloud), LIDAR, 3))
                .usingRecursiveComparison()
                .isEqualTo(cloud);
    }

    @ParameterizedTest
    @CsvSource({"time, 0.04", "t, 40000000", "timestamp, 1700000000.04", "timestamp, 1700000000040000000"})
    void timesAreReadInEachDriversUnit(String field, double value) {
        assertThat(timeOffsets(field, value)).containsExactly(new float[] {0.04f}, within(1e-5f));
    }

    @Test
    void timesOfAnotherClockAreLeftOut() {
        assertThat(timeOffsets("timestamp", 1_600_000_000)).isEmpty();
    }

    private static float[] timeOffsets(String name, double value) {
        var data = ByteBuffer.allocate(20).order(ByteOrder.LITTLE_ENDIAN).putDouble(12, value);
        var fields = List.of(
                new Sensors.PointField("x", 0, (byte) 7, 1), new Sensors.PointField("y", 4, (byte) 7, 1),
                new Sensors.PointField("z", 8, (byte) 7, 1), new Sensors.PointField(name, 12, (byte) 8, 1));
        return PointClouds.toCloud(
                        new Sensors.PointCloud2(HEADER, 1, 1, fields, false, 20, 20, data.array(), false), LIDAR, 0)
                .timeOffsets();
    }
}
