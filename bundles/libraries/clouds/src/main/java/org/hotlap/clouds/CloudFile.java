package org.hotlap.clouds;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Cloud;

/** Point clouds in PCD and KITTI files, as the x, y, z and intensity that a {@link Cloud} holds. */
public final class CloudFile {
    /** The most points that a cloud may have. */
    public static final int MOST_POINTS = 10_000_000;

    private static final int KITTI_POINT_BYTES = Cloud.STRIDE * Float.BYTES;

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
        return PcdBody.points(PcdHeader.read(origin, bytes), bytes);
    }

    /** The points of a KITTI file, which is nothing but four little-endian floats for each. */
    public static float[] fromKitti(String origin, byte[] bytes) {
        if (bytes.length % KITTI_POINT_BYTES != 0) {
            throw new BadInputException(
                    origin + ": " + bytes.length + " bytes are not a whole number of KITTI points"
                            + " of 16 bytes (x, y, z, reflectance). The file is cut short or has other fields: save it as PCD.");
        }
        requireFew(origin, bytes.length / KITTI_POINT_BYTES);
        float[] points = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(points);
        return withUnitIntensity(points);
    }

    /** The bytes of a KITTI file. */
    public static byte[] kitti(float[] points) {
        var bytes = ByteBuffer.allocate(points.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(points);
        return bytes.array();
    }

    /** Scales intensities to 0 to 1 in place, where the greatest shows that they count to 255 or to 65,535. */
    public static float[] withUnitIntensity(float[] points) {
        float greatest = 0;
        for (int i = Cloud.STRIDE - 1; i < points.length; i += Cloud.STRIDE) {
            points[i] = Float.isFinite(points[i]) ? Math.max(0, points[i]) : 0;
            greatest = Math.max(greatest, points[i]);
        }
        float full = greatest < 2 ? 1 : greatest < 256 ? 255 : 65_535;
        for (int i = Cloud.STRIDE - 1; i < points.length; i += Cloud.STRIDE) {
            points[i] = Math.min(1, points[i] / full);
        }
        return points;
    }

    static void requireFew(String origin, long points) {
        if (points > MOST_POINTS) {
            throw new BadInputException(
                    origin + ": has " + points + " points, and the limit is " + MOST_POINTS + ". Thin or crop it.");
        }
    }
}
