package org.hotlap.perception.clusters.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;

/** The points that lie over the road: how far along it, how far to the left, and how high above the map's surface. */
final class RoadCloud {
    /** Points are gathered in columns of this side, in metres. */
    private static final double COLUMN = 0.15;
    /** No ground is further from the map than this, in metres. */
    private static final double FARTHEST = 10;

    private static final int STRIDE = 6;

    /** Along, across, height, the world's x and y, and the index in the sweep. The buffer lasts from sweep to sweep. */
    private double[] points = new double[0];

    private int size;

    /** Takes the points of a cloud in the car's frame. */
    void fill(float[] raw, Pose car, RoadGrid road) {
        if (points.length < STRIDE * raw.length / Cloud.STRIDE) {
            points = new double[2 * STRIDE * raw.length / Cloud.STRIDE];
        }
        size = 0;
        var body = car.transform();
        for (int i = 0; i < raw.length; i += Cloud.STRIDE) {
            var point = body.toOuter(new Vector(raw[i], raw[i + 1], raw[i + 2]));
            var section = road.under(point.x(), point.y());
            if (section != null) {
                add(i, point, section);
            }
        }
    }

    int size() {
        return size;
    }

    double along(int point) {
        return points[STRIDE * point];
    }

    double across(int point) {
        return points[STRIDE * point + 1];
    }

    double height(int point) {
        return points[STRIDE * point + 2];
    }

    /** The columns that hold points between two heights above the cloth. */
    List<PointColumn> between(Cloud sweep, ClothFilter ground, double lowest, double highest, DustFilter dustFilter) {
        var raised = new ArrayList<DustFilter.Echo>();
        for (int i = 0; i < size; i++) {
            double height = above(ground, i);
            if (height > lowest && height < highest) {
                raised.add(DustFilter.Echo.of(i, sweep, (int) points[STRIDE * i + 5]));
            }
        }
        var onSurface = dustFilter.onSurface(raised);
        var columns = new LinkedHashMap<Long, PointColumn>();
        for (var echo : raised) {
            int i = echo.point();
            var column = new PointColumn(
                    along(i),
                    across(i),
                    points[STRIDE * i + 3],
                    points[STRIDE * i + 4],
                    above(ground, i),
                    1,
                    onSurface.get(i) ? 1 : 0);
            columns.merge(PointColumn.cell(along(i) / COLUMN, across(i) / COLUMN), column, PointColumn::joined);
        }
        return List.copyOf(columns.values());
    }

    private double above(ClothFilter ground, int point) {
        return height(point) - ground.heightAt(along(point), across(point));
    }

    private void add(int index, Vector point, RoadGrid.Section section) {
        double forward = section.forward(point.x(), point.y());
        double across = section.across(point.x(), point.y());
        double height = point.z() - section.height(forward, across);
        if (across < section.left() && -across < section.right() && Math.abs(height) < FARTHEST) {
            int at = STRIDE * size++;
            points[at] = section.along() + forward;
            points[at + 1] = across;
            points[at + 2] = height;
            points[at + 3] = point.x();
            points[at + 4] = point.y();
            points[at + 5] = index;
        }
    }
}
