package org.hotlap.clouds;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Cloud;

/** Point clouds in PCD and KITTI files, as the x, y, z and intensity that a {@link Cloud} holds. */
public final class CloudFile {
    /** The most points that a cloud may have. */
    public static final int MOST_POINTS = 10_000_000;

    private CloudFile() {}

    /** Whether the bytes start with a PCD header. */
    public static boolean isPcd(byte[] bytes) {
        return PcdHeader.starts(bytes);
    }

    /**
     * The points of a PCD file, be it ascii, binary or binary_compressed. Those without a return stay, as NaN.
     *
     * @param origin what to call the bytes in a message
     */
    public static float[] fromPcd(String origin, byte[] bytes) {
        return fromPcd(origin, bytes, IntensityScale.AUTOMATIC);
    }

    /** The same, with the intensities' scale given. */
    public static float[] fromPcd(String origin, byte[] bytes, IntensityScale intensities) {
        return intensities.applied(PcdBody.points(PcdHeader.read(origin, bytes), bytes));
    }

    /** The bytes of a KITTI file. */
    public static byte[] kitti(float[] points) {
        var bytes = ByteBuffer.allocate(points.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(points);
        return bytes.array();
    }

    static void requireFew(String origin, long points) {
        if (points > MOST_POINTS) {
            throw new BadInputException(
                    origin + ": has " + points + " points, and the limit is " + MOST_POINTS + ". Thin or crop it.");
        }
    }
}
