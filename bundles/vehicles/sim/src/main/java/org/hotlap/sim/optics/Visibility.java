package org.hotlap.sim.optics;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.sim.scene.Scene;

/** Measures how much of a car a sensor can see, with rays of its own that are as fine at any distance. */
final class Visibility {
    private static final int COLUMNS = 32;
    private static final int ROWS = 16;
    private static final double NEAREST_M = 0.3;

    private Visibility() {}

    /**
     * The part of the car's silhouette that is in the field of view and has nothing solid before it.
     *
     * @param from the sensor's place on its car
     * @param covered whether a direction in the car's frame is in the field of view
     */
    static double of(Scene scene, Scene.Rival rival, Vector from, Predicate<Vector> covered) {
        var centre = rival.seenFrom(scene.viewer().pose(), rival.shape().centre());
        double bearing = Math.atan2(centre.y() - from.y(), centre.x() - from.x());
        var sensorPose = SensorPose.of(scene.viewer().pose(), new Pose(from.x(), from.y(), from.z(), 0, 0, bearing));
        var corners = corners(rival, sensorPose);
        var rays = RayGrid.flat(spanning(corners, Vector::y, COLUMNS), spanning(corners, Vector::z, ROWS));
        double reach = centre.planDistance(from) + rival.shape().radius() + Math.abs(centre.z());
        var alone = new RayCaster(rays, reach);
        var among = new RayCaster(rays, reach);
        alone.cast(rival, sensorPose);
        among.cast(scene, sensorPose);
        int silhouette = 0;
        int seen = 0;
        for (int column = 0; column < COLUMNS; column++) {
            for (int row = 0; row < ROWS; row++) {
                int ray = rays.ray(column, row);
                if (alone.hit(ray) != RayCaster.NOTHING) {
                    silhouette++;
                    var direction =
                            sensorPose.mount().directionToOuter(new Vector(1, rays.left(column), rays.up(column, row)));
                    seen += among.depth(ray) >= alone.depth(ray) && covered.test(direction) ? 1 : 0;
                }
            }
        }
        return (double) seen / Math.max(silhouette, 1);
    }

    /** The corners of a car's triangles in a sensor's frame. */
    static List<Vector> corners(Scene.Rival rival, SensorPose sensorPose) {
        var place = rival.pose().transform();
        return rival.shape()
                .points()
                .map(point -> sensorPose.fromWorld(place.toOuter(point)))
                .toList();
    }

    private static SortedAxis spanning(List<Vector> corners, ToDoubleFunction<Vector> coordinate, int size) {
        var slopes = corners.stream()
                .mapToDouble(corner -> coordinate.applyAsDouble(corner) / Math.max(corner.x(), NEAREST_M))
                .summaryStatistics();
        return SortedAxis.even(slopes.getMin(), slopes.getMax(), size);
    }
}
