package org.hotlap.itests.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Angles;
import org.hotlap.files.TextFile;

/** A closed polygon, with measures that owe nothing to the product's geometry. */
record Polygon(List<double[]> points) {
    /** The numeric rows of a comma-separated file. */
    static List<double[]> rows(Path file) {
        return TextFile.read(file, 64)
                .lines()
                .filter(line -> line.matches("[-\\d].*"))
                .map(line -> Stream.of(line.split("[,;]"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** The polygon of two neighbouring columns. */
    static Polygon read(Path file, int xColumn) {
        return new Polygon(rows(file).stream()
                .map(row -> Arrays.copyOfRange(row, xColumn, xColumn + 2))
                .toList());
    }

    /** The left edge (side 1) or the right (−1) of one of TUM's tracks. */
    static Polygon edge(Path file, int side) {
        var centre = new Polygon(rows(file));
        return new Polygon(IntStream.range(0, centre.points.size())
                .mapToObj(i -> {
                    double heading = Math.atan2(
                            centre.at(i + 1)[1] - centre.at(i - 1)[1], centre.at(i + 1)[0] - centre.at(i - 1)[0]);
                    double left = side * centre.at(i)[side > 0 ? 3 : 2];
                    return new double[] {
                        centre.at(i)[0] - left * Math.sin(heading), centre.at(i)[1] + left * Math.cos(heading)
                    };
                })
                .toList());
    }

    double[] at(int index) {
        return points.get(Math.floorMod(index, points.size()));
    }

    double side(int index) {
        return Math.hypot(at(index + 1)[0] - at(index)[0], at(index + 1)[1] - at(index)[1]);
    }

    double heading(int index) {
        return Math.atan2(at(index + 1)[1] - at(index)[1], at(index + 1)[0] - at(index)[0]);
    }

    double length() {
        return IntStream.range(0, points.size()).mapToDouble(this::side).sum();
    }

    /** Evenly spaced points on the Catmull-Rom curve through the corners. */
    Polygon resampled(double spacing) {
        int count = (int) Math.round(length() / spacing);
        double step = length() / count;
        var resampled = new ArrayList<double[]>();
        double ahead = 0;
        for (int i = 0; resampled.size() < count; ahead -= side(i++)) {
            for (; ahead < side(i) && resampled.size() < count; ahead += step) {
                resampled.add(new double[] {curve(i, ahead / side(i), 0), curve(i, ahead / side(i), 1)});
            }
        }
        return new Polygon(resampled);
    }

    /** ∫κ² ds, as Σ θ² / l over the corners. */
    double squaredCurvature() {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> Math.pow(Angles.between(heading(i - 1), heading(i)), 2) * 2 / (side(i - 1) + side(i)))
                .sum();
    }

    /** How far a point is to the left of the nearest side, among those about a part of the way round. */
    double leftOf(double x, double y, double part) {
        double nearest = Double.POSITIVE_INFINITY;
        int middle = (int) (part * points.size());
        for (int i = middle - 25; i <= middle + 25; i++) {
            double dx = at(i + 1)[0] - at(i)[0];
            double dy = at(i + 1)[1] - at(i)[1];
            double px = x - at(i)[0];
            double py = y - at(i)[1];
            double u = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
            double distance = Math.sqrt(Math.pow(px - u * dx, 2) + Math.pow(py - u * dy, 2));
            nearest = distance < Math.abs(nearest) ? Math.copySign(distance, dx * py - dy * px) : nearest;
        }
        return nearest;
    }

    private double curve(int index, double u, int axis) {
        double a = at(index - 1)[axis];
        double b = at(index)[axis];
        double c = at(index + 1)[axis];
        double d = at(index + 2)[axis];
        return b + u * (c - a + u * (2 * a - 5 * b + 4 * c - d + u * (3 * (b - c) + d - a))) / 2;
    }
}
