package org.hotlap.sim.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Vector;

/**
 * Triangles that lie close together.
 *
 * @param corners x, y and z of three corners for each triangle
 * @param textureCoordinates two for each corner, in metres
 * @param surfaces one for each triangle
 * @param centre of a sphere round them all
 */
public record Mesh(
        double[] corners, double[] textureCoordinates, List<Material> surfaces, Vector centre, double radius) {
    /** The numbers per triangle. */
    public static final int STRIDE = 9;

    /** The corners of all triangles, one by one. */
    public Stream<Vector> points() {
        return IntStream.range(0, corners.length / 3)
                .mapToObj(i -> new Vector(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]));
    }

    /** Collects faces. */
    static final class Builder {
        private static final int WHEEL_SIDES = 12;
        private static final int COLUMN_SIDES = 7;

        /** A face that is less steep takes its texture from x and y. */
        private static final double LEVEL_SLOPE = 0.5;

        private final List<Vector> points = new ArrayList<>();
        private final DoubleStream.Builder textureCoordinates = DoubleStream.builder();
        private final List<Material> surfaces = new ArrayList<>();

        /** A convex face, by its corners in order. Its texture runs along its level direction and up its slope. */
        void face(Material material, Vector... corners) {
            var normal = normal(corners[0], corners[1], corners[2]);
            double lean = Math.hypot(normal.x(), normal.y());
            boolean level = lean <= LEVEL_SLOPE * Math.abs(normal.z());
            double[] places = new double[2 * corners.length];
            for (int i = 0; i < corners.length; i++) {
                var corner = corners[i];
                places[2 * i] = level ? corner.x() : (corner.y() * normal.x() - corner.x() * normal.y()) / lean;
                places[2 * i + 1] = level ? corner.y() : corner.z() * Math.hypot(lean, normal.z()) / lean;
            }
            face(material, places, corners);
        }

        /** The same, with two texture coordinates for each corner. */
        void face(Material material, double[] places, Vector... corners) {
            for (int i = 2; i < corners.length; i++) {
                for (int corner : new int[] {0, i - 1, i}) {
                    points.add(corners[corner]);
                    textureCoordinates.add(places[2 * corner]).add(places[2 * corner + 1]);
                }
                surfaces.add(material);
            }
        }

        /** An upright box on the middle of its floor. */
        void box(Material material, Vector floor, double length, double width, double height) {
            prism(
                    material,
                    rectangle(floor, length, width),
                    rectangle(new Vector(floor.x(), floor.y(), floor.z() + height), length, width));
        }

        /** The corners of a level rectangle. */
        static Vector[] rectangle(Vector middle, double length, double width) {
            return new Vector[] {
                new Vector(middle.x() - length / 2, middle.y() - width / 2, middle.z()),
                new Vector(middle.x() + length / 2, middle.y() - width / 2, middle.z()),
                new Vector(middle.x() + length / 2, middle.y() + width / 2, middle.z()),
                new Vector(middle.x() - length / 2, middle.y() + width / 2, middle.z())
            };
        }

        /** A thin bar from one point to another. */
        void rod(Material material, Vector from, Vector to, double radius) {
            boolean upright = Math.abs(to.z() - from.z()) > from.planDistance(to);
            double heading = Math.atan2(to.y() - from.y(), to.x() - from.x());
            Function<Vector, Vector[]> end = centre -> ring(
                    3,
                    (cos, sin) -> upright
                            ? new Vector(centre.x() + radius * cos, centre.y() + radius * sin, centre.z())
                            : new Vector(
                                    centre.x() - radius * cos * Math.sin(heading),
                                    centre.y() + radius * cos * Math.cos(heading),
                                    centre.z() + radius * sin));
            prism(material, end.apply(from), end.apply(to));
        }

        /** A round, upright solid. The profile is pairs of a height above the foot and a radius. */
        void column(Material material, Vector foot, double... profile) {
            prism(
                    material,
                    IntStream.range(0, profile.length / 2)
                            .mapToObj(i -> ring(
                                    COLUMN_SIDES,
                                    (cos, sin) -> new Vector(
                                            foot.x() + profile[2 * i + 1] * cos,
                                            foot.y() + profile[2 * i + 1] * sin,
                                            foot.z() + profile[2 * i])))
                            .toArray(Vector[][]::new));
        }

        /** A tyre with round shoulders and its rim, which stands on a point and rolls along x. */
        void wheel(Material tyre, Material rim, Vector foot, double radius, double width) {
            BiFunction<Double, Double, Vector[]> circle = (across, size) -> ring(
                    WHEEL_SIDES,
                    (cos, sin) -> new Vector(
                            foot.x() + size * radius * sin,
                            foot.y() + across * width / 2,
                            foot.z() + radius * (1 - size * cos)));
            prism(
                    tyre,
                    circle.apply(-1.0, 0.86),
                    circle.apply(-0.72, 1.0),
                    circle.apply(0.72, 1.0),
                    circle.apply(1.0, 0.86));
            face(rim, circle.apply(-1.02, 0.58));
            face(rim, circle.apply(1.02, 0.58));
        }

        /** Points at even angles, each placed by the cosine and the sine of its own. */
        static Vector[] ring(int sides, BiFunction<Double, Double, Vector> place) {
            return IntStream.range(0, sides)
                    .mapToObj(i -> place.apply(Math.cos(2 * Math.PI * i / sides), Math.sin(2 * Math.PI * i / sides)))
                    .toArray(Vector[]::new);
        }

        private static Vector normal(Vector a, Vector b, Vector c) {
            return new Vector(
                    (b.y() - a.y()) * (c.z() - a.z()) - (b.z() - a.z()) * (c.y() - a.y()),
                    (b.z() - a.z()) * (c.x() - a.x()) - (b.x() - a.x()) * (c.z() - a.z()),
                    (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x()));
        }

        /** The solid through a row of convex sections with equally many corners. */
        void prism(Material material, Vector[]... sections) {
            face(material, sections[0]);
            face(material, sections[sections.length - 1]);
            for (int section = 1; section < sections.length; section++) {
                var one = sections[section - 1];
                var other = sections[section];
                for (int i = 0; i < one.length; i++) {
                    int next = (i + 1) % one.length;
                    face(material, one[i], one[next], other[next], other[i]);
                }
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
            return new Mesh(corners, textureCoordinates.build().toArray(), List.copyOf(surfaces), centre, radius);
        }
    }
}
