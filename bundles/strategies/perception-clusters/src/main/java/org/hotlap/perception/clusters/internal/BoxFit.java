package org.hotlap.perception.clusters.internal;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;

/** Lays a box of the car's known size over a cluster, against the faces that the LiDAR can see. */
final class BoxFit {
    /** The turns from the road's direction that are tried, in radians. */
    private static final double TURN_STEP = Math.toRadians(3);
    /** How much worse a fit counts for each radian of that turn, in metres. */
    private static final double TURN_COST = 0.3;
    /** A cluster that sticks out of the box by more than this is no car, in metres. */
    private static final double MOST_OVERHANG = 0.6;
    /** The height of a car's highest point lies between these, in metres. Far away only its lower half may be hit. */
    private static final double LOWEST_TOP = 0.25;

    private static final double HIGHEST_TOP = 1.6;
    private static final double HEIGHT = 1.15;
    /** What is smaller than this in plan view is a post or a speck, in metres. */
    private static final double LEAST_SIZE = 0.5;
    /** The deviation of the centre in metres when all of the car is seen, and its growth for each metre unseen. */
    private static final double LEAST_DEVIATION = 0.1;

    private static final double DEVIATION_ALONG = 0.1;
    private static final double DEVIATION_ACROSS = 0.45;
    /** Far away, few lines hit the car, and they may pass its wing and meet its tyres. For each metre of range. */
    private static final double DEVIATION_BY_RANGE = 0.002;
    /** So many points give a score of one half. */
    private static final double HALF_SCORE_POINTS = 5;

    /** The stretch that a cluster covers along one direction, measured from the sensor. */
    private record Extent(double low, double high) {
        static Extent of(List<PointColumn> cluster, Pose sensor, double direction) {
            double cos = Math.cos(direction);
            double sin = Math.sin(direction);
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (var column : cluster) {
                double reach = (column.x() - sensor.x()) * cos + (column.y() - sensor.y()) * sin;
                low = Math.min(low, reach);
                high = Math.max(high, reach);
            }
            return new Extent(low, high);
        }

        double size() {
            return high - low;
        }

        double unseen(double whole) {
            return Math.max(0, whole - size());
        }

        double overhang(double whole) {
            return Math.max(0, size() - whole);
        }

        /** What is unseen lies away from the sensor, to the degree that the sensor faces this direction's end. */
        double centre(double whole, double facing) {
            return (low + high) / 2 + facing * unseen(whole) / 2;
        }
    }

    private record Box(double yaw, Extent along, Extent across) {}

    private final Body body;

    BoxFit(Body body) {
        this.body = body;
    }

    Optional<Detection> fit(List<PointColumn> cluster, RoadGrid road, ClothFilter ground, Pose car) {
        double top = cluster.stream().mapToDouble(PointColumn::top).max().orElse(0);
        if (top < LOWEST_TOP || top > HIGHEST_TOP) {
            return Optional.empty();
        }
        var first = cluster.get(0);
        var section = road.at(first.along());
        var box = tightest(cluster, car, Math.atan2(section.sin(), section.cos()));
        if (overhang(box) > MOST_OVERHANG
                || Math.max(box.along().size(), box.across().size()) < LEAST_SIZE) {
            return Optional.empty();
        }
        double bearing = Math.atan2(box.across().centre(0, 0), box.along().centre(0, 0));
        double along = box.along().centre(body.length(), facing(Math.cos(bearing)));
        double across = box.across().centre(body.width(), facing(Math.sin(bearing)));
        double x = car.x() + along * Math.cos(box.yaw()) - across * Math.sin(box.yaw());
        double y = car.y() + along * Math.sin(box.yaw()) + across * Math.cos(box.yaw());
        double z = section.height(section.forward(x, y), section.across(x, y))
                + ground.heightAt(first.along(), first.across());
        double yaw = Angles.between(car.yaw(), box.yaw());
        var covariance = Covariance.along(
                yaw,
                LEAST_DEVIATION
                        + DEVIATION_BY_RANGE * Math.abs(along)
                        + DEVIATION_ALONG * box.along().unseen(body.length())
                        + overhang(box),
                LEAST_DEVIATION + DEVIATION_ACROSS * box.across().unseen(body.width()) + overhang(box));
        int points = cluster.stream().mapToInt(PointColumn::points).sum();
        var centre = car.transform().toInner(new Vector(x, y, z + HEIGHT / 2));
        return Optional.of(Detection.of(Detection.CAR, points / (points + HALF_SCORE_POINTS), centre, covariance)
                .withBox(yaw, new Vector(body.length(), body.width(), HEIGHT)));
    }

    /** Whether two boxes share more room than their errors explain. */
    boolean overlap(Detection one, Detection other) {
        var apart = Pose.level(one.centre().x(), one.centre().y(), one.yaw().orElse(0))
                .transform()
                .toInner(other.centre());
        return Math.abs(apart.x()) < body.length() - LEAST_SIZE && Math.abs(apart.y()) < body.width() - LEAST_SIZE;
    }

    /** Of the boxes that hold the cluster, the one nearest to the road's direction. */
    private Box tightest(List<PointColumn> cluster, Pose car, double heading) {
        var best = box(cluster, car, heading);
        double least = overhang(best);
        for (int step = 1; step * TURN_STEP <= Math.PI / 2 && step * TURN_STEP * TURN_COST < least; step++) {
            for (int side = -1; side <= 1; side += 2) {
                var box = box(cluster, car, heading + side * step * TURN_STEP);
                double cost = overhang(box) + step * TURN_STEP * TURN_COST;
                if (cost < least) {
                    best = box;
                    least = cost;
                }
            }
        }
        return best;
    }

    private static Box box(List<PointColumn> cluster, Pose car, double yaw) {
        return new Box(yaw, Extent.of(cluster, car, yaw), Extent.of(cluster, car, yaw + Math.PI / 2));
    }

    private double overhang(Box box) {
        return box.along().overhang(body.length()) + box.across().overhang(body.width());
    }

    /** From the cosine between the line of sight and a face's normal: a face seen at a glance hides little. */
    private static double facing(double cosine) {
        return Math.max(-1, Math.min(1, 3 * cosine));
    }
}
