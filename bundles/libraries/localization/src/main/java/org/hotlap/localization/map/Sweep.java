package org.hotlap.localization.map;

import java.util.stream.IntStream;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.BodyMask;
import org.hotlap.clouds.Deskew;

/** The points of one LiDAR sweep in the car's frame, at one instant and without the car's own body. */
public final class Sweep {
    /** Points are registered from up to this distance, in metres. */
    private static final double RANGE = 70;

    /** One point is kept in each cube of this side, and on the road near the car in each of that side, in metres. */
    private static final double CELL = 0.7;

    private static final double ROAD_CELL = 3;
    private static final double ROAD_HEIGHT = 0.15;

    /** At most so many points are looked at, and so many kept. */
    private static final int MOST_READ = 30_000;

    private static final int MOST_KEPT = 2000;

    private final Sensor sensor;
    private final double time;
    private final float[] points;

    private Sweep(Sensor sensor, double time, float[] points) {
        this.sensor = sensor;
        this.time = time;
        this.points = points;
    }

    /** Undoes the motion of a car whose state is given for the time of the cloud. */
    public static Sweep of(Cloud cloud, Body body, CarState car) {
        return new Sweep(cloud.sensor(), cloud.time(), Deskew.points(new BodyMask(body).applied(cloud), car));
    }

    /** Few enough points to register, evenly spread, so that a distant building counts as much as the wall alongside. */
    public Sweep thinned() {
        var cells = new CellIndex();
        var kept = IntStream.builder();
        int step = Cloud.STRIDE * (1 + size() / MOST_READ);
        for (int i = 0; i < points.length; i += step) {
            double x = points[i];
            double y = points[i + 1];
            double z = points[i + 2];
            if (x * x + y * y + z * z < RANGE * RANGE) {
                // The road's cells lie in a layer of their own, below all others.
                long key = z < ROAD_HEIGHT
                        ? CellIndex.key(x / ROAD_CELL, y / ROAD_CELL, -1)
                        : CellIndex.key(x / CELL, y / CELL, z / CELL);
                if (cells.size() == cells.add(key)) {
                    kept.add(i);
                }
            }
        }
        int[] first = kept.build().toArray();
        int count = Math.min(first.length, MOST_KEPT);
        float[] few = new float[count * Cloud.STRIDE];
        for (int i = 0; i < count; i++) {
            System.arraycopy(points, first[i * first.length / count], few, i * Cloud.STRIDE, Cloud.STRIDE);
        }
        return new Sweep(sensor, time, few);
    }

    public Sensor sensor() {
        return sensor;
    }

    public double time() {
        return time;
    }

    int size() {
        return points.length / Cloud.STRIDE;
    }

    Vector point(int index) {
        int i = index * Cloud.STRIDE;
        return new Vector(points[i], points[i + 1], points[i + 2]);
    }
}
