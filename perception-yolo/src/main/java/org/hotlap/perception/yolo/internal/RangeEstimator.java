package org.hotlap.perception.yolo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;

/**
 * Places a car from its box in an image: an outline of the car's known size is moved until its picture has the box's
 * height and middle. The outline lies on the road as the map has it, since a car that is tilted by banking looks taller.
 */
final class RangeEstimator {
    private static final int ITERATIONS = 5;
    private static final double NEAREST_M = 0.5;
    private static final double FARTHEST_M = 1000;
    private static final double AT_BORDER_PX = 3;

    /** With a worse position than this, or farther from the reference line, the map says nothing of the tilt. */
    private static final double MAP_TOLERANCE_M = 30;

    // The errors of the shipped model, measured with "hotlap evaluate". Much of the range error lasts from one image to
    // the next, so it is stated generously: a tracker cannot average it away.
    private static final double RANGE_ERROR = 0.1;
    private static final double EDGE_ERROR = 0.15;
    private static final double HEIGHT_ERROR_PX = 0.8;
    private static final double MIDDLE_ERROR_PX = 1.5;
    private static final double SIDEWAYS_ERROR_M = 0.15;
    private static final double CUT_RANGE_ERROR = 0.25;
    private static final double CUT_SIDEWAYS_ERROR_M = 0.9;

    private final Track track;
    private final double height;
    private final List<Vector> outline;

    /** A position in the car's frame. */
    record Fix(Vector centre, Covariance covariance) {}

    RangeEstimator(Track track, Body body, double height) {
        this.track = track;
        this.height = height;
        // The points that can bound an open-wheel car's picture: roll hoop, tyres and wing tips, about its middle.
        var points = new ArrayList<>(List.of(new Vector(0, 0, height / 2)));
        for (double side : new double[] {-body.width() / 2, body.width() / 2}) {
            points.add(new Vector(body.toFrontAxle(), side, -height / 2));
            points.add(new Vector(-body.toRearAxle(), side, -height / 2));
            points.add(new Vector(body.length() / 2, 0.9 * side, -0.45 * height));
            points.add(new Vector(-body.length() / 2, 0.6 * side, 0.3 * height));
        }
        outline = List.copyOf(points);
    }

    Fix locate(Detection.Pixels box, Image image, CarState car) {
        var camera = new PinholeCamera(image);
        boolean cutLeft = box.left() < AT_BORDER_PX;
        boolean cutRight = box.right() > image.width() - AT_BORDER_PX;
        double column = (box.left() + box.right()) / 2;
        double row = (box.top() + box.bottom()) / 2;
        double depth = camera.focalY() * height / box.height();
        for (int i = 0; i < ITERATIONS; i++) {
            var centre = camera.toCar(column, row, depth);
            var expected = camera.boxAround(outline.stream().map(alignedWithRoad(centre, car)), NEAREST_M);
            double shrink = box.height() / expected.height();
            // The edges of the expected box, once it has shrunk about the car's centre to the right height.
            double leftError = box.left() - (column + (expected.left() - column) * shrink);
            double rightError = box.right() - (column + (expected.right() - column) * shrink);
            column += cutLeft == cutRight ? (leftError + rightError) / 2 : cutLeft ? rightError : leftError;
            row = box.top() + (row - expected.top()) * shrink;
            depth = Math.max(NEAREST_M, Math.min(FARTHEST_M, depth / shrink));
        }
        return fix(camera.toCar(column, row, depth), box, camera, mayBeCut(box, image));
    }

    private static boolean mayBeCut(Detection.Pixels box, Image image) {
        double beside = Math.min(box.left(), image.width() - box.right());
        double above = Math.min(box.top(), image.height() - box.bottom());
        return beside < AT_BORDER_PX + EDGE_ERROR * box.width() || above < AT_BORDER_PX + EDGE_ERROR * box.height();
    }

    private static Fix fix(Vector centre, Detection.Pixels box, PinholeCamera camera, boolean cut) {
        double range = Math.hypot(centre.x(), centre.y());
        double along = range * Math.hypot(cut ? CUT_RANGE_ERROR : RANGE_ERROR, HEIGHT_ERROR_PX / box.height());
        double blur = Math.hypot(MIDDLE_ERROR_PX, EDGE_ERROR * box.width() / 2);
        double across = Math.hypot(cut ? CUT_SIDEWAYS_ERROR_M : SIDEWAYS_ERROR_M, range * blur / camera.focalX());
        return new Fix(centre, Covariance.along(Math.atan2(centre.y(), centre.x()), Math.max(along, across), across));
    }

    /** Takes a point of the outline to our car's frame, for a car with this centre that follows the road. */
    private UnaryOperator<Vector> alignedWithRoad(Vector centre, CarState car) {
        var own = car.pose().transform();
        var other = roadAt(own.toOuter(centre), car).orElse(car.pose()).transform();
        return point -> {
            var turned = own.directionToInner(other.directionToOuter(point));
            return new Vector(centre.x() + turned.x(), centre.y() + turned.y(), centre.z() + turned.z());
        };
    }

    private Optional<Pose> roadAt(Vector point, CarState car) {
        if (car.positionError() > MAP_TOLERANCE_M) {
            return Optional.empty();
        }
        double yaw = car.pose().yaw();
        var place = track.toRoad(Pose.level(point.x(), point.y(), yaw));
        double heading = track.heading(place.s());
        double sameWay = Math.cos(Angles.between(yaw, heading)) < 0 ? heading + Math.PI : heading;
        return Math.abs(place.d()) < MAP_TOLERANCE_M
                ? Optional.of(track.poseAt(place.s(), place.d(), sameWay))
                : Optional.empty();
    }
}
