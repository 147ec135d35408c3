package org.hotlap.sim.stewards;

import java.util.function.ToDoubleFunction;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.sim.world.GroundTruth;

/** A car seen from above: a rectangle with its centre, its direction and half its sides. */
record Outline(double x, double y, double cos, double sin, double halfLength, double halfWidth) {
    static Outline of(GroundTruth car) {
        var pose = car.state().pose();
        return new Outline(
                pose.x(),
                pose.y(),
                Math.cos(pose.yaw()),
                Math.sin(pose.yaw()),
                car.body().length() / 2,
                car.body().width() / 2);
    }

    /** Two rectangles overlap unless the direction of some side separates them. */
    boolean overlaps(Outline other) {
        return !separates(other, cos, sin)
                && !separates(other, -sin, cos)
                && !separates(other, other.cos, other.sin)
                && !separates(other, -other.sin, other.cos);
    }

    /** The most that a measure of places, such as how far they are past an edge, gives for any corner. */
    double furthest(Track track, double nearS, ToDoubleFunction<RoadPoint> measure) {
        double furthest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double along = corner < 2 ? halfLength : -halfLength;
            double across = corner % 2 == 0 ? halfWidth : -halfWidth;
            var place = track.toRoad(x + along * cos - across * sin, y + along * sin + across * cos, nearS + along);
            furthest = Math.max(furthest, measure.applyAsDouble(place));
        }
        return furthest;
    }

    private boolean separates(Outline other, double axisX, double axisY) {
        return Math.abs((other.x - x) * axisX + (other.y - y) * axisY)
                > reach(axisX, axisY) + other.reach(axisX, axisY);
    }

    private double reach(double axisX, double axisY) {
        return halfLength * Math.abs(cos * axisX + sin * axisY) + halfWidth * Math.abs(cos * axisY - sin * axisX);
    }
}
