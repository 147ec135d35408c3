package org.hotlap.api.perception;

import org.hotlap.api.sensing.Sensor;

/**
 * A LiDAR sweep in the sensor's frame.
 *
 * @param points x, y, z and an intensity from 0 to 1 for each point; shared for speed, so never write to it
 */
public record Cloud(Sensor sensor, double time, float[] points) implements Scan {
    /** The numbers per point. */
    public static final int STRIDE = 4;

    /** The number of points. */
    public int size() {
        return points.length / STRIDE;
    }
}
