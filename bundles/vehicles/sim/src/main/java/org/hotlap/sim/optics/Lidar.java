package org.hotlap.sim.optics;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.sim.scene.Scene;

/** Three LiDARs of 120° that sweep at the same instant, merged into one cloud. For one thread at a time. */
public final class Lidar {
    /** Closest at the horizon, and close above it too: that is where a banked turn puts the road ahead. */
    private static final double[] ELEVATIONS_DEG = {
        -13, -10.6, -8.5, -6.7, -5.2, -4, -3.1, -2.4, -1.85, -1.4, -1.05, -0.75, -0.5, -0.25, 0, 0.25, 0.52, 0.8, 1.1,
        1.42, 1.76, 2.12, 2.5, 2.88, 3.27, 3.67, 4.08, 4.5, 4.95, 5.45, 6.1, 7
    };

    private static final int COLUMNS = 600;
    private static final double STEP_DEG = 0.2;
    private static final double HEIGHT_M = 0.85;
    private static final double REACH_M = 200;
    private static final double RANGE_NOISE_M = 0.03;
    private static final double LOST_SHARE = 0.05;
    private static final double INTENSITY_NOISE = 0.2;
    private static final double DUST_REFLECTANCE = 0.1;

    /** The part of its reflectance that a surface keeps when the beam only grazes it. */
    private static final double GRAZING_RETURN = 0.4;

    private static final RayGrid FAN = RayGrid.swept(
            IntStream.range(0, COLUMNS).mapToDouble(i -> Math.toRadians((i - (COLUMNS - 1) / 2.0) * STEP_DEG)),
            DoubleStream.of(ELEVATIONS_DEG).map(Math::toRadians));

    /** The three LiDARs. */
    public enum Unit {
        FRONT(0),
        LEFT(120),
        RIGHT(-120);

        private final double yawDegrees;

        Unit(double yawDegrees) {
            this.yawDegrees = yawDegrees;
        }
    }

    private final RayCaster caster = new RayCaster(FAN, REACH_M);
    private final float[] dustDepth = new float[FAN.size()];
    private final float[] points = new float[Unit.values().length * FAN.size() * Cloud.STRIDE];
    private int filled;

    /** One sweep, in the frame of {@link OpticalSensors#LIDAR}. */
    public Cloud sweep(Scene scene, double time, SplittableRandom noise) {
        return sweep(scene, time, noise, List.of(Unit.values()));
    }

    /** The same, by only some of the units. */
    public Cloud sweep(Scene scene, double time, SplittableRandom noise, List<Unit> working) {
        filled = 0;
        for (var unit : working) {
            var sensorPose = SensorPose.of(scene.viewer(), OpticalSensors.mount(unit.yawDegrees, HEIGHT_M));
            caster.cast(scene, sensorPose);
            scatterInDust(scene, sensorPose, noise);
            var toCar = Affine.of(sensorPose.mount()::toOuter);
            for (int column = 0; column < COLUMNS; column++) {
                measure(column, toCar, noise);
            }
        }
        return new Cloud(OpticalSensors.LIDAR, time, Arrays.copyOf(points, filled));
    }

    /** The part of a car that is neither hidden nor above or below the lines, from 0 to 1. */
    public static double inView(Scene scene, Scene.Rival rival) {
        return Visibility.of(scene, rival, new Vector(0, 0, HEIGHT_M), direction -> {
            double slope = direction.z() / Math.hypot(direction.x(), direction.y());
            return slope >= FAN.rows().first() && slope <= FAN.rows().last();
        });
    }

    private void scatterInDust(Scene scene, SensorPose sensorPose, SplittableRandom noise) {
        Arrays.fill(dustDepth, Float.POSITIVE_INFINITY);
        DustCrossings.visit(scene.scenery().dust(), sensorPose, FAN, caster, (column, row, enter, leave, opacity) -> {
            if (noise.nextDouble() < opacity) {
                int ray = FAN.ray(column, row);
                dustDepth[ray] = Math.min(dustDepth[ray], (float) (enter + noise.nextDouble() * (leave - enter)));
            }
        });
    }

    private void measure(int column, Affine toCar, SplittableRandom noise) {
        double left = FAN.left(column);
        for (int row = 0; row < ELEVATIONS_DEG.length; row++) {
            int ray = FAN.ray(column, row);
            boolean dust = dustDepth[ray] < caster.depth(ray);
            double depth = dust ? dustDepth[ray] : caster.depth(ray);
            double up = FAN.up(column, row);
            double length = Math.sqrt(1 + left * left + up * up);
            if (depth * length > REACH_M || noise.nextDouble() < LOST_SHARE) {
                continue;
            }
            double reflectance = dust ? DUST_REFLECTANCE : reflectance(ray, left, up, length);
            double x = depth + RANGE_NOISE_M * noise.nextGaussian() / length;
            points[filled++] = (float) toCar.x(x, x * left, x * up);
            points[filled++] = (float) toCar.y(x, x * left, x * up);
            points[filled++] = (float) toCar.z(x, x * left, x * up);
            points[filled++] = (float) (reflectance * (1 + INTENSITY_NOISE * (2 * noise.nextDouble() - 1)));
        }
    }

    private double reflectance(int ray, double left, double up, double length) {
        var facet = caster.facets().get(caster.hit(ray));
        var normal = facet.normal();
        double facing = -(normal.x() + normal.y() * left + normal.z() * up) / length;
        return facet.surface().reflectance() * (GRAZING_RETURN + (1 - GRAZING_RETURN) * facing);
    }
}
