package org.hotlap.clouds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.sensing.CarState;

/**
 * Undoes motion within a sweep for a detector. {@link Deskew} alone would smear a car that keeps up with us by as much
 * as it sharpens a wall. So the points where the last sweep had a car are moved by that car's velocity too.
 */
public final class SweepCorrection {
    /** Points this near to a car's centre move with it, in metres. */
    private static final double CAR_RADIUS_M = 3;

    private static final double MEMORY_S = 0.5;
    private static final int MOST_CARS = 32;

    /** A car in the world frame. */
    private record Car(Vector place, Vector velocity) {
        Vector after(double time) {
            return new Vector(
                    place.x() + velocity.x() * time, place.y() + velocity.y() * time, place.z() + velocity.z() * time);
        }
    }

    private record Seen(double time, List<Car> cars) {}

    private final Map<String, Seen> last = new HashMap<>();

    /** A new array of all points in their order, in the car's frame, where they were at the cloud's time. */
    public float[] points(Cloud cloud, CarState own) {
        float[] points = Deskew.points(cloud, own);
        float[] offsets = cloud.timeOffsets();
        var frame = own.pose().transform();
        var seen = before(cloud);
        var moved = new BitSet();
        for (var car : seen.cars) {
            var centre = frame.toInner(car.after(cloud.time() - seen.time));
            var velocity = frame.directionToInner(car.velocity);
            for (int i = 0; i < offsets.length; i++) {
                int at = i * Cloud.STRIDE;
                double x = points[at] - velocity.x() * offsets[i] - centre.x();
                double y = points[at + 1] - velocity.y() * offsets[i] - centre.y();
                if (x * x + y * y < CAR_RADIUS_M * CAR_RADIUS_M && !moved.get(i)) {
                    moved.set(i);
                    points[at] = (float) (centre.x() + x);
                    points[at + 1] = (float) (centre.y() + y);
                    points[at + 2] -= (float) (velocity.z() * offsets[i]);
                }
            }
        }
        return points;
    }

    /** Takes the cars of a sweep, best first, for the next. One that is new is taken to move as we do. */
    public void remember(Cloud cloud, CarState own, List<Detection> detections) {
        var frame = own.pose().transform();
        var seen = before(cloud);
        double elapsed = cloud.time() - seen.time;
        var ownVelocity = frame.directionToOuter(new Vector(own.vx(), own.vy(), 0));
        var cars = new ArrayList<Car>();
        for (var detection : detections.subList(0, Math.min(MOST_CARS, detections.size()))) {
            var place = frame.toOuter(detection.centre());
            var velocity = seen.cars.stream()
                    .min(Comparator.comparingDouble(car -> car.after(elapsed).planDistance(place)))
                    .filter(car -> car.after(elapsed).planDistance(place) < CAR_RADIUS_M + own.speed() * elapsed)
                    .map(car -> new Vector(
                            (place.x() - car.place.x()) / elapsed,
                            (place.y() - car.place.y()) / elapsed,
                            (place.z() - car.place.z()) / elapsed));
            cars.add(new Car(place, velocity.orElse(ownVelocity)));
        }
        last.put(cloud.sensor().name(), new Seen(cloud.time(), cars));
    }

    private Seen before(Cloud cloud) {
        var seen = last.get(cloud.sensor().name());
        return seen != null && cloud.time() > seen.time && cloud.time() - seen.time < MEMORY_S
                ? seen
                : new Seen(cloud.time(), List.of());
    }
}
