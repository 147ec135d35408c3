package org.hotlap.messages.ros;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.IntensityScale;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.ros.Sensors.PointCloud2;
import org.hotlap.messages.ros.Sensors.PointField;

/** Clouds to and from {@code PointCloud2}, in any driver's layout. */
public final class PointClouds {
    private static final List<String> NAMES = List.of("x", "y", "z", "intensity", "time");

    /** What drivers call a point's time: Velodyne, Ouster, Hesai and Luminar, Livox, and Autoware. */
    private static final List<String> TIME_NAMES = List.of("time", "t", "timestamp", "offset_time", "time_stamp");

    /** Seconds, milliseconds, microseconds and nanoseconds. */
    private static final double[] TIME_UNITS_S = {1, 1e-3, 1e-6, 1e-9};

    /** No point is measured longer before or after its message's stamp. */
    private static final double LONGEST_SWEEP_S = 0.5;

    private static final int INTENSITY = 3;
    private static final byte FLOAT32 = 7;

    /** The size in bytes of the data types 1 to 11: int8, uint8, int16, uint16, int32, uint32, float32, float64, int64, uint64, bool. */
    private static final int[] SIZES = {1, 1, 2, 2, 4, 4, 4, 8, 8, 8, 1};

    private PointClouds() {}

    public static PointCloud2 toMessage(Std.Header header, Cloud cloud) {
        boolean timed = cloud.timeOffsets().length > 0;
        var names = NAMES.subList(0, timed ? NAMES.size() : Cloud.STRIDE);
        var data =
                ByteBuffer.allocate(cloud.size() * names.size() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        var floats = data.asFloatBuffer();
        for (int i = 0; i < cloud.size(); i++) {
            floats.put(cloud.points(), i * Cloud.STRIDE, Cloud.STRIDE);
            if (timed) {
                floats.put(cloud.timeOffsets()[i]);
            }
        }
        var fields = names.stream()
                .map(name -> new PointField(name, names.indexOf(name) * Float.BYTES, FLOAT32, 1))
                .toList();
        return new PointCloud2(
                header,
                1,
                cloud.size(),
                fields,
                false,
                names.size() * Float.BYTES,
                data.capacity(),
                data.array(),
                false);
    }

    /**
     * The points of a message. Intensities are 0 if there are none. Times are kept if they are near the stamp.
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
            int column = axis;
            read(message, field, (value, i) -> points[i * Cloud.STRIDE + column] = (float) value);
        }
        find(message, IntensityScale.FIELD_NAMES)
                .ifPresent(field ->
                        read(message, field, (value, i) -> points[i * Cloud.STRIDE + INTENSITY] = (float) value));
        float[] offsets = find(message, TIME_NAMES)
                .map(field -> timeOffsets(message, field, (int) count))
                .orElse(new float[0]);
        return new Cloud(sensor, time, intensities.applied(points), offsets);
    }

    /** Drivers count from the stamp or from the epoch, in any unit. The first reading that fits one sweep is taken. */
    private static float[] timeOffsets(PointCloud2 message, PointField field, int count) {
        double[] values = new double[count];
        read(message, field, (value, i) -> values[i] = value);
        var span = DoubleStream.of(values).summaryStatistics();
        for (double start : new double[] {0, message.header().stamp().seconds()}) {
            for (double unit : TIME_UNITS_S) {
                if (span.getMin() * unit - start > -LONGEST_SWEEP_S && span.getMax() * unit - start < LONGEST_SWEEP_S) {
                    float[] offsets = new float[count];
                    for (int i = 0; i < count; i++) {
                        offsets[i] = (float) (values[i] * unit - start);
                    }
                    return offsets;
                }
            }
        }
        return new float[0];
    }

    private interface PointValues {
        void take(double value, int point);
    }

    private static Optional<PointField> find(PointCloud2 message, List<String> names) {
        return names.stream()
                .flatMap(name ->
                        message.fields().stream().filter(field -> field.name().equalsIgnoreCase(name)))
                .findFirst();
    }

    private static void read(PointCloud2 message, PointField field, PointValues values) {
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

        for (int row = 0; row < message.height(); row++) {
            for (int i = 0; i < message.width(); i++) {
                values.take(
                        number(data, row * rowStep + i * message.pointStep() + field.offset(), type),
                        row * message.width() + i);
            }
        }
    }

    private static double number(ByteBuffer data, int at, int type) {
        return switch (type) {
            case 1 -> data.get(at);
            case 2, 11 -> Byte.toUnsignedInt(data.get(at));
            case 3 -> data.getShort(at);
            case 4 -> Short.toUnsignedInt(data.getShort(at));
            case 5 -> data.getInt(at);
            case 6 -> (double) Integer.toUnsignedLong(data.getInt(at));
            case FLOAT32 -> data.getFloat(at);
            case 8 -> data.getDouble(at);
            default -> (double) data.getLong(at);
        };
    }
}
