package org.hotlap.clouds;

import java.util.Arrays;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;

/** The space that the car itself takes up, in which a sensor sees only its own nose, wheels and wings. */
public final class BodyMask {
    /** For range noise, steered wheels and an error in the calibration. It is less than any gap to a car alongside. */
    private static final double SIDE_MARGIN_M = 0.15;

    /** Wider, because the outline is centred on the centre of gravity and the real nose reaches further. */
    private static final double END_MARGIN_M = 0.6;

    /** Cars that touch nose to tail have their centres 1.6 of the mask's half lengths apart. */
    private static final double OVERLAP_SCALE = 1.4;

    private final double halfLength;
    private final double halfWidth;

    public BodyMask(Body body) {
        halfLength = body.length() / 2 + END_MARGIN_M;
        halfWidth = body.width() / 2 + SIDE_MARGIN_M;
    }

    /** Whether a place in the car's frame is on, over or under the car. */
    public boolean covers(double x, double y) {
        return Math.abs(x) < halfLength && Math.abs(y) < halfWidth;
    }

    /** Whether a car of our size with this centre would be well inside ours, and so is our own nose or tail. */
    public boolean overlaps(Vector centre) {
        return covers(centre.x() / OVERLAP_SCALE, centre.y());
    }

    /** The same sweep without the points on the car. The car moves with its sensor, so this comes before {@link Deskew}. */
    public Cloud applied(Cloud cloud) {
        float[] inCar = cloud.inCarFrame();
        float[] points = new float[cloud.points().length];
        float[] offsets = new float[cloud.timeOffsets().length];
        int kept = 0;
        for (int i = 0; i < cloud.size(); i++) {
            if (!covers(inCar[i * Cloud.STRIDE], inCar[i * Cloud.STRIDE + 1])) {
                System.arraycopy(cloud.points(), i * Cloud.STRIDE, points, kept * Cloud.STRIDE, Cloud.STRIDE);
                if (offsets.length > 0) {
                    offsets[kept] = cloud.timeOffsets()[i];
                }
                kept++;
            }
        }
        return new Cloud(
                cloud.sensor(),
                cloud.time(),
                Arrays.copyOf(points, kept * Cloud.STRIDE),
                Arrays.copyOf(offsets, Math.min(kept, offsets.length)));
    }
}
