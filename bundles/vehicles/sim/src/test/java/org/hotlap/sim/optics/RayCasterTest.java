package org.hotlap.sim.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hotlap.api.geometry.Pose;
import org.hotlap.sim.scene.Mesh;

class RayCasterTest {
    private static final RayGrid FAN = RayGrid.swept(
            IntStream.range(0, 40).mapToDouble(i -> -1 + 0.05 * i), DoubleStream.of(-0.9, -0.3, -0.1, 0, 0.02, 0.5));

    /** The triangles lie all round the sensor, so many pass behind it, over it and through each other. */
    @Property(seed = "1", tries = 200)
    void eachRayEndsWhereMollerAndTrumboreSayThatItDoes(@ForAll long seed) {
        double[] corners =
                new SplittableRandom(seed).doubles(6 * Mesh.STRIDE, -10, 10).toArray();
        var caster = new RayCaster(FAN, 100);
        caster.cast(SimpleScenes.scene(corners), SensorPose.of(Pose.ORIGIN, Pose.ORIGIN));
        for (int column = 0; column < FAN.columns().size(); column++) {
            for (int row = 0; row < FAN.rows().size(); row++) {
                double[] ray = {1, FAN.left(column), FAN.up(column, row)};
                double nearest = IntStream.range(0, 6)
                        .mapToDouble(i -> distance(ray, corners, i * Mesh.STRIDE))
                        .min()
                        .orElseThrow();
                assertThat(1.0 / caster.depth(FAN.ray(column, row))).isCloseTo(1 / nearest, within(1e-5 / nearest));
            }
        }
    }

    private static double distance(double[] ray, double[] p, int at) {
        double[] toOrigin = {-p[at], -p[at + 1], -p[at + 2]};
        double[] one = {p[at + 3] - p[at], p[at + 4] - p[at + 1], p[at + 5] - p[at + 2]};
        double[] other = {p[at + 6] - p[at], p[at + 7] - p[at + 1], p[at + 8] - p[at + 2]};
        double determinant = triple(ray, other, one);
        double u = triple(ray, other, toOrigin) / determinant;
        double v = triple(toOrigin, one, ray) / determinant;
        double t = triple(toOrigin, one, other) / determinant;
        return u >= 0 && v >= 0 && u + v <= 1 && t > 0 ? t : Double.POSITIVE_INFINITY;
    }

    private static double triple(double[] a, double[] b, double[] c) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]) * c[i])
                .sum();
    }
}
