package org.hotlap.clouds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.sensing.CarState;

/**
 * Undoes motion within a sweep for a detector. {@link Deskew} alone would smear a car that keeps up with us by as much
 * as it sharpens a wall. So the points where the last sweeps had a car are moved by that car's velocity too.
 */
public final class SweepCorrection {
    /** Points this near to a car's centre move with it, in metres. */
    private static final double CAR_RADIUS_M = 3;

    private static final double MEMORY_S = 0.5;
    private static final int MOST_CARS = 32;

    /** Points lower than this over a car's foot are the road's, in metres. */
    private static final double ROAD_M = 0.15;

    /** A car in the world frame, when it was last seen. */
    private record Car(double time, Vector place, Vector velocity) {
        Vector at(double later) {
            double elapsed = later - time;
            return new Vector(
                    place.x() + velocity.x() * elapsed,
                    place.y() + velocity.y() * elapsed,
                    place.z() + velocity.z() * elapsed);
        }

        Vector velocityTo(Vector next, double later) {
            double elapsed = later - time;
            return new Vector(
                    (next.x() - place.x()) / elapsed,
                    (next.y() - place.y()) / elapsed,
                    (next.z() - place.z()) / elapsed);
        }
    }

    private final Map<String, List<Car>> known = new HashMap<>();

    /** A new array of all points in their order, in the car's frame, where they were at the cloud's time. */
    public float[] points(Cloud cloud, CarState own) {
        float[] points = Deskew.points(cloud, own);
        float[] offsets = cloud.timeOffsets();
        var frame = own.pose().transform();
        var moved = new BitSet();
        for (var car : recent(cloud)) {
            var centre = frame.toInner(car.at(cloud.time()));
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

    /**
     * Takes what was found in a sweep's {@link #points}, best first, and returns it corrected. The points of a new car
     * were taken to stand still. It more likely moves as we do, and so is put back.
     */
    public List<Detection> finish(Cloud cloud, CarState own, float[] points, List<Detection> found) {
        var frame = own.pose().transform();
        var cars = recent(cloud);
        var corrected = found.stream()
                .map(one -> cars.stream()
                                .anyMatch(car ->
                                        car.at(cloud.time()).planDistance(frame.toOuter(one.centre())) < CAR_RADIUS_M)
                        ? one
                        : putBack(one, own, points, cloud.timeOffsets()))
                .toList();
        remember(cloud, own, corrected);
        return corrected;
    }

    /** Takes the cars of a sweep, best first, for the next. One that is new is taken to move as we do. */
    public void remember(Cloud cloud, CarState own, List<Detection> detections) {
        var frame = own.pose().transform();
        double time = cloud.time();
        var ownVelocity = frame.directionToOuter(new Vector(own.vx(), own.vy(), 0));
        var unseen = new ArrayList<>(recent(cloud));
        var cars = new ArrayList<Car>();
        for (var detection : detections.subList(0, Math.min(MOST_CARS, detections.size()))) {
            var place = frame.toOuter(detection.centre());
            var same = unseen.stream()
                    .min(Comparator.comparingDouble(car -> car.at(time).planDistance(place)))
                    .filter(car -> car.at(time).planDistance(place)
                            < CAR_RADIUS_M + own.speed() * cloud.sensor().period());
            same.ifPresent(unseen::remove);
            cars.add(new Car(
                    time, place, same.map(car -> car.velocityTo(place, time)).orElse(ownVelocity)));
        }
        cars.addAll(unseen);
        known.put(cloud.sensor().name(), cars);
    }

    private List<Car> recent(Cloud cloud) {
        return known.getOrDefault(cloud.sensor().name(), List.of()).stream()
                .filter(car -> cloud.time() > car.time && cloud.time() - car.time < MEMORY_S)
                .limit(MOST_CARS)
                .toList();
    }

    private static Detection putBack(Detection car, CarState own, float[] points, float[] offsets) {
        var centre = car.centre();
        double road = car.foot().z() + ROAD_M;
        var times = new DoubleSummaryStatistics();
        for (int i = 0; i < offsets.length; i++) {
            double x = points[i * Cloud.STRIDE] - centre.x();
            double y = points[i * Cloud.STRIDE + 1] - centre.y();
            if (x * x + y * y < CAR_RADIUS_M * CAR_RADIUS_M && points[i * Cloud.STRIDE + 2] > road) {
                times.accept(offsets[i]);
            }
        }
        double offset = times.getAverage();
        var place = new Vector(
                centre.x() - (own.vx() - own.yawRate() * centre.y()) * offset,
                centre.y() - (own.vy() + own.yawRate() * centre.x()) * offset,
                centre.z());
        return new Detection(
                car.label(),
                car.score(),
                place,
                car.covariance(),
                car.yaw(),
                car.size(),
                car.motion(),
                car.id(),
                car.pixels());
    }
}
