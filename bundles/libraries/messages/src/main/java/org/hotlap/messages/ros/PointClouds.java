package org.hotlap.messages.ros;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.IntensityScale;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.ros.Sensors.PointCloud2;
import org.hotlap.messages.ros.Sensors.PointField;

/** Clouds to and from {@code PointCloud2}, in any driver's layout. */
public final class PointClouds {
    private static final List<String> NAMES = List.of("x", "y", "z", "intensity");

    private static final int INTENSITY = 3;
    private static final byte FLOAT32 = 7;

    /** The size in bytes of the data types 1 to 11: int8, uint8, int16, uint16, int32, uint32, float32, float64, int64, uint64, bool. */
    private static final int[] SIZES = {1, 1, 2, 2, 4, 4, 4, 8, 8, 8, 1};

    private PointClouds() {}

    public static PointCloud2 toMessage(Std.Header header, Cloud cloud) {
        var data = ByteBuffer.allocate(cloud.points().length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(cloud.points());
        var fields = NAMES.stream()
                .map(name -> new PointField(name, NAMES.indexOf(name) * Float.BYTES, FLOAT32, 1))
                .toList();
        return new PointCloud2(
                header,
                1,
                cloud.size(),
                fields,
                false,
                Cloud.STRIDE * Float.BYTES,
                data.capacity(),
                data.array(),
                false);
    }

    /**
     * The points of a message. Intensities are 0 if there are none.
     *
     * @throws MalformedMessageException if it lacks x, y or z, or its sizes do not fit its data
     */
    public static Cloud toCloud(PointCloud2 message, Sensor sensor, double time) {
        return toCloud(message, sensor, time, IntensityScale.AUTOMATIC);
    }

    /** The same, with the intensities' scale given. */
    public static Cloud toCloud(PointCloud2 message, Sensor sensor, double time, IntensityScale intensities) {
        long count = Integer.toUnsignedLong(message.width()) * Integer.toUnsignedLong(message.height());
        if (count == 0) {
            return new Cloud(sensor, time, new float[0]);
        }
        long rowBytes = (long) message.width() * message.pointStep();
        if (message.width() < 0
                || message.height() < 0
                || message.pointStep() < INTENSITY
                || rowBytes > message.data().length
                || (message.height() - 1) * Math.max(rowBytes, message.rowStep()) + rowBytes > message.data().length) {
            throw new MalformedMessageException("the cloud's width and height do not fit its data");
        }
        float[] points = new float[(int) count * Cloud.STRIDE];
        for (int axis = 0; axis < INTENSITY; axis++) {
            String name = NAMES.get(axis);
            var field = find(message, List.of(name))
                    .orElseThrow(() -> new MalformedMessageException("the cloud has no field " + name));
            copy(message, field, points, axis);
        }
        find(message, IntensityScale.FIELD_NAMES).ifPresent(field -> copy(message, field, points, INTENSITY));
        return new Cloud(sensor, time, intensities.applied(points));
    }

    private static Optional<PointField> find(PointCloud2 message, List<String> names) {
        return names.stream()
                .flatMap(name ->
                        message.fields().stream().filter(field -> field.name().equalsIgnoreCase(name)))
                .findFirst();
    }

    private static void copy(PointCloud2 message, PointField field, float[] points, int column) {
        int type = field.datatype();
        if (type < 1
                || type > SIZES.length
                || field.offset() < 0
                || field.offset() > message.pointStep() - SIZES[type - 1]) {
            throw new MalformedMessageException("the cloud's field " + field.name() + " lies outside its points");
        }
        var data = ByteBuffer.wrap(message.data())
                .order(message.isBigendian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int rowStep = Math.max(message.rowStep(), message.width() * message.pointStep());
        int to = column;
        for (int row = 0; row < message.height(); row++) {
            for (int i = 0; i < message.width(); i++, to += Cloud.STRIDE) {
                points[to] = number(data, row * rowStep + i * message.pointStep() + field.offset(), type);
            }
        }
    }

    private static float number(ByteBuffer data, int at, int type) {
        return switch (type) {
            case 1 -> data.get(at);
            case 2, 11 -> Byte.toUnsignedInt(data.get(at));
            case 3 -> data.getShort(at);
            case 4 -> Short.toUnsignedInt(data.getShort(at));
            case 5 -> (float) data.getInt(at);
            case 6 -> (float) Integer.toUnsignedLong(data.getInt(at));
            case FLOAT32 -> data.getFloat(at);
            case 8 -> (float) data.getDouble(at);
            default -> (float) data.getLong(at);
        };
    }
}
