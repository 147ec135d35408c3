package org.hotlap.messages.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Sensors.PointField;
import org.junit.jupiter.api.Test;

class ConversionsTest {
    private static final Std.Header HEADER = new Std.Header(new Builtin.Time(0, 0), "f");
    private static final Sensor SENSOR = new Sensor("s", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.1);

    @Test
    void aCloudIsReadWhateverItsOrderTypesAndPadding() {
        var data = ByteBuffer.allocate(40);
        data.put(0, (byte) 255).putShort(2, (short) -3).putFloat(4, 2).putDouble(8, 1);
        data.put(20, (byte) 51).putShort(22, (short) 6).putFloat(24, 5).putDouble(28, 4);
        var fields = List.of(field("Intensity", 0, 2), field("z", 2, 3), field("y", 4, 7), field("x", 8, 8));
        var message = new Sensors.PointCloud2(HEADER, 2, 1, fields, true, 16, 20, data.array(), true);
        assertThat(PointClouds.toCloud(message, SENSOR, 0).points()).containsExactly(1, 2, -3, 1, 4, 5, 6, 0.2f);
    }

    @Test
    void blueFirstAndBayerPicturesComeOutRedFirst() {
        var bgr = new Sensors.Image(HEADER, 2, 1, "bgr8", (byte) 0, 4, new byte[] {3, 2, 1, 0, 6, 5, 4, 0});
        assertThat(Images.toImage(bgr, SENSOR, 0).rgb()).containsExactly(1, 2, 3, 4, 5, 6);
        var bayer = new Sensors.Image(HEADER, 2, 2, "bayer_gbrg8", (byte) 0, 2, new byte[] {2, 3, 1, 2});
        assertThat(Images.toImage(bayer, SENSOR, 0).rgb()).containsExactly(1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3);
    }

    @Test
    void aQuaternionTurnsAsItsPoseDoes() {
        var pose = new Pose(0, 0, 0, 0.3, -0.2, 2);
        var q = Geometry.Pose.of(pose).orientation();
        var left = pose.transform().directionToOuter(new Vector(0, 1, 0));
        assertThat(2 * (q.x() * q.y() - q.w() * q.z())).isCloseTo(left.x(), within(1e-12));
        assertThat(2 * (q.y() * q.z() + q.w() * q.x())).isCloseTo(left.z(), within(1e-12));
    }

    private static PointField field(String name, int offset, int type) {
        return new PointField(name, offset, (byte) type, 1);
    }
}
