package org.hotlap.api.perception;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Sensor;

/**
 * A LiDAR sweep in the sensor's frame.
 *
 * @param time of the sweep, in seconds
 * @param points x, y and z in metres, and an intensity from 0 to 1 for each point; shared for speed, so never write to it
 * @param timeOffsets when each point was measured, in seconds after {@code time}, which may be negative; empty if all
 *     count as measured at that time. A point is in the frame that the sensor had at its own time.
 */
public record Cloud(Sensor sensor, double time, float[] points, float[] timeOffsets) implements Scan {
    /** The numbers per point. */
    public static final int STRIDE = 4;

    public Cloud {
        if (timeOffsets.length != 0 && timeOffsets.length != points.length / STRIDE) {
            throw new IllegalArgumentException(
                    timeOffsets.length + " time offsets do not fit " + points.length / STRIDE + " points");
        }
    }

    /** A sweep whose points all count as measured at one time. */
    public Cloud(Sensor sensor, double time, float[] points) {
        this(sensor, time, points, new float[0]);
    }

    /** The number of points. */
    public int size() {
        return points.length / STRIDE;
    }

    /** The points in the car's frame, which may be the shared array itself. */
    public float[] inCarFrame() {
        if (sensor.mount().equals(Pose.ORIGIN)) {
            return points;
        }
        var mount = sensor.mount().transform();
        float[] moved = points.clone();
        for (int i = 0; i < moved.length; i += STRIDE) {
            var point = mount.toOuter(new Vector(points[i], points[i + 1], points[i + 2]));
            moved[i] = (float) point.x();
            moved[i + 1] = (float) point.y();
            moved[i + 2] = (float) point.z();
        }
        return moved;
    }
}
