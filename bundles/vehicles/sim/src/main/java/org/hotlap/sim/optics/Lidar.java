package org.hotlap.sim.optics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.CarState;
import org.hotlap.sim.scene.Scene;

/**
 * Three LiDARs of 120°, merged into one cloud. They scan their lines together, from the bottom up, in one period about
 * the cloud's time. What a beam meets is found at that time; its point is then moved to where that spot is, seen from
 * the car, at the time of its line. For one thread at a time.
 */
public final class Lidar {
    private static final double FIELD_DEG = 120;
    private static final double REACH_M = 200;

    private static final double INTENSITY_NOISE = 0.2;
    private static final double DUST_REFLECTANCE = 0.1;

    /** The part of its reflectance that a surface keeps when the beam only grazes it. */
    private static final double GRAZING_RETURN = 0.4;

    /** Of the surface for which {@link LidarModel#darkReach} is stated. */
    private static final double DARK = 0.1;

    private static final double FARTHEST_STRAY_M = 25;
    private static final Vector STILL = new Vector(0, 0, 0);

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

    private final LidarModel model;
    private final RayGrid fan;
    private final RayCaster caster;
    private final float[] dustDepth;
    private final float[] points;
    private final float[] timeOffsets;
    private int filled;

    public Lidar(LidarModel model) {
        this.model = model;
        int columns = (int) Math.round(FIELD_DEG / model.stepDeg());
        fan = RayGrid.swept(
                IntStream.range(0, columns).mapToDouble(i -> Math.toRadians(FIELD_DEG * ((i + 0.5) / columns - 0.5))),
                model.elevationsDeg().stream().mapToDouble(Math::toRadians));
        caster = new RayCaster(fan, REACH_M);
        dustDepth = new float[fan.size()];
        timeOffsets = new float[Unit.values().length * fan.size()];
        points = new float[timeOffsets.length * Cloud.STRIDE];
    }

    /** One sweep, in the frame of {@link OpticalSensors#LIDAR}. */
    public Cloud sweep(Scene scene, double time, SplittableRandom noise) {
        return sweep(scene, time, noise, List.of(Unit.values()));
    }

    /** The same, by only some of the units. */
    public Cloud sweep(Scene scene, double time, SplittableRandom noise, List<Unit> working) {
        filled = 0;
        for (var unit : working) {
            var sensorPose = SensorPose.of(scene.viewer().pose(), mount(unit));
            caster.cast(scene, sensorPose);
            scatterInDust(scene, sensorPose, noise);
            var scan = new UnitScan(scene.viewer(), sensorPose, noise);
            for (int column = 0; column < fan.columns().size(); column++) {
                for (int row = 0; row < fan.rows().size(); row++) {
                    scan.measure(column, row);
                }
            }
        }
        return new Cloud(
                OpticalSensors.LIDAR,
                time,
                Arrays.copyOf(points, filled * Cloud.STRIDE),
                Arrays.copyOf(timeOffsets, filled));
    }

    /** The part of a car that is neither hidden nor above or below the lines, from 0 to 1. */
    public double inView(Scene scene, Scene.Rival rival) {
        var centre = rival.seenFrom(scene.viewer().pose(), rival.shape().centre());
        var facing = Stream.of(Unit.values())
                .map(unit -> mount(unit).transform())
                .max(Comparator.comparingDouble(mount -> mount.toInner(centre).x()))
                .orElseThrow();
        return Visibility.of(scene, rival, facing.toOuter(STILL), direction -> {
            var beam = facing.directionToInner(direction);
            double slope = beam.z() / Math.hypot(beam.x(), beam.y());
            return slope >= fan.rows().first() && slope <= fan.rows().last();
        });
    }

    private Pose mount(Unit unit) {
        var level = OpticalSensors.mount(unit.yawDegrees, model.height());
        return new Pose(level.x(), level.y(), level.z(), 0, Math.toRadians(model.tiltDeg()), level.yaw());
    }

    private void scatterInDust(Scene scene, SensorPose sensorPose, SplittableRandom noise) {
        Arrays.fill(dustDepth, Float.POSITIVE_INFINITY);
        DustCrossings.visit(scene.scenery().dust(), sensorPose, fan, caster, (column, row, enter, leave, opacity) -> {
            if (noise.nextDouble() < opacity) {
                int ray = fan.ray(column, row);
                dustDepth[ray] = Math.min(dustDepth[ray], (float) (enter + noise.nextDouble() * (leave - enter)));
            }
        });
    }

    /** One unit's part of a sweep. */
    private final class UnitScan {
        private final SplittableRandom noise;
        private final Affine toCar;

        /** From a point in the car's frame to the velocity that it would have if it were fixed to the car. */
        private final Affine carriedAt;

        private final Transform mount;

        UnitScan(CarState car, SensorPose sensorPose, SplittableRandom noise) {
            this.noise = noise;
            mount = sensorPose.mount();
            toCar = Affine.of(mount::toOuter);
            var now = sensorPose.car();
            var heading = Pose.level(0, 0, car.pose().yaw()).transform();
            var velocity = heading.directionToOuter(new Vector(car.vx(), car.vy(), 0));
            var normal = now.directionToOuter(new Vector(0, 0, 1));
            double climb = -(velocity.x() * normal.x() + velocity.y() * normal.y()) / normal.z();
            carriedAt = Affine.of(point -> {
                var arm = now.directionToOuter(point);
                return now.directionToInner(new Vector(
                        velocity.x() - car.yawRate() * arm.y(), velocity.y() + car.yawRate() * arm.x(), climb));
            });
        }

        void measure(int column, int row) {
            int ray = fan.ray(column, row);
            double left = fan.left(column);
            double up = fan.up(column, row);
            double length = Math.sqrt(1 + left * left + up * up);
            double scattered = model.strayShare() > 0 && noise.nextDouble() < model.strayShare()
                    ? noise.nextDouble(1, FARTHEST_STRAY_M) / length
                    : dustDepth[ray];
            double depth = Math.min(scattered, caster.depth(ray));
            if (depth * length > REACH_M || noise.nextDouble() < model.lostShare()) {
                return;
            }
            var facet = scattered < caster.depth(ray) ? null : caster.facets().get(caster.hit(ray));
            double reflectance = facet == null ? DUST_REFLECTANCE : reflectance(facet, left, up, length);
            // The echo falls with the square of the range, and scatters from pulse to pulse.
            double speckle = 2 * noise.nextDouble();
            if (speckle * reflectance / DARK > Math.pow(depth * length / model.darkReach(), 2)) {
                double x = depth + model.rangeNoise() * noise.nextGaussian() / length;
                add(
                        toCar.apply(x, x * left, x * up),
                        facet == null ? STILL : mount.directionToOuter(facet.velocity()),
                        row,
                        model.intensity() ? reflectance * (1 + INTENSITY_NOISE * (speckle - 1)) : 0);
            }
        }

        private void add(Vector point, Vector velocity, int row, double intensity) {
            double offset =
                    OpticalSensors.LIDAR.period() * ((row + 0.5) / fan.rows().size() - 0.5);
            var own = carriedAt.apply(point.x(), point.y(), point.z());
            int at = filled * Cloud.STRIDE;
            points[at] = (float) (point.x() + (velocity.x() - own.x()) * offset);
            points[at + 1] = (float) (point.y() + (velocity.y() - own.y()) * offset);
            points[at + 2] = (float) (point.z() + (velocity.z() - own.z()) * offset);
            points[at + 3] = (float) intensity;
            timeOffsets[filled++] = (float) offset;
        }

        private static double reflectance(RayCaster.Facet facet, double left, double up, double length) {
            var normal = facet.normal();
            double facing = -(normal.x() + normal.y() * left + normal.z() * up) / length;
            return facet.surface().reflectance() * (GRAZING_RETURN + (1 - GRAZING_RETURN) * facing);
        }
    }
}
