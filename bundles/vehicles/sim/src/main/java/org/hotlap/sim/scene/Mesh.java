package org.hotlap.sim.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Vector;

/**
 * Triangles that lie close together.
 *
 * @param corners x, y and z of three corners for each triangle
 * @param surfaces one for each triangle
 * @param centre of a sphere round them all
 */
public record Mesh(double[] corners, List<Material> surfaces, Vector centre, double radius) {
    /** The numbers per triangle. */
    public static final int STRIDE = 9;

    /** The corners of all triangles, one by one. */
    public Stream<Vector> points() {
        return IntStream.range(0, corners.length / 3)
                .mapToObj(i -> new Vector(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]));
    }

    /** Collects faces. */
    static final class Builder {
        private final List<Vector> points = new ArrayList<>();
        private final List<Material> surfaces = new ArrayList<>();

        /** A convex face, by its corners in order. */
        void face(Material material, Vector... corners) {
            for (int i = 2; i < corners.length; i++) {
                Collections.addAll(points, corners[0], corners[i - 1], corners[i]);
                surfaces.add(material);
            }
        }

        /** The solid between two convex faces with equally many corners. */
        void prism(Material material, Vector[] one, Vector[] other) {
            face(material, one);
            face(material, other);
            for (int i = 0; i < one.length; i++) {
                int next = (i + 1) % one.length;
                face(material, one[i], one[next], other[next], other[i]);
            }
        }

        Mesh build() {
            double[] corners = new double[3 * points.size()];
            double[] mean = new double[3];
            for (int i = 0; i < points.size(); i++) {
                corners[3 * i] = points.get(i).x();
                corners[3 * i + 1] = points.get(i).y();
                corners[3 * i + 2] = points.get(i).z();
            }
            for (int i = 0; i < corners.length; i++) {
                mean[i % 3] += corners[i] / points.size();
            }
            var centre = new Vector(mean[0], mean[1], mean[2]);
            double radius = 0;
            for (var point : points) {
                radius = Math.max(radius, point.planDistance(centre) + Math.abs(point.z() - centre.z()));
            }
            return new Mesh(corners, List.copyOf(surfaces), centre, radius);
        }
    }
}
