package org.hotlap.clouds;

import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.CarState;

/** Undoes the car's own motion within a sweep. */
public final class Deskew {
    private Deskew() {}

    /**
     * A new array of all points in their order, in the frame that the car had at the cloud's time. What stands still is
     * then where it is; what moves is where it was when its point was measured.
     *
     * @param car gives the velocity, the yaw rate, the roll and the pitch
     */
    public static float[] points(Cloud cloud, CarState car) {
        float[] measured = cloud.inCarFrame();
        float[] points = measured == cloud.points() ? measured.clone() : measured;
        // On banking, a turn about the vertical is partly one about the car's own y axis.
        var turn = car.pose().transform().directionToInner(new Vector(0, 0, car.yawRate()));
        float[] offsets = cloud.timeOffsets();
        for (int i = 0; i < offsets.length; i++) {
            int at = i * Cloud.STRIDE;
            double x = points[at];
            double y = points[at + 1];
            double z = points[at + 2];
            // p' = p + (v + ω × p) t, which is good to a centimetre at 50 m for a turn of 0.02 rad.
            points[at] = (float) (x + (car.vx() + turn.y() * z - turn.z() * y) * offsets[i]);
            points[at + 1] = (float) (y + (car.vy() + turn.z() * x - turn.x() * z) * offsets[i]);
            points[at + 2] = (float) (z + (turn.x() * y - turn.y() * x) * offsets[i]);
        }
        return points;
    }
}
