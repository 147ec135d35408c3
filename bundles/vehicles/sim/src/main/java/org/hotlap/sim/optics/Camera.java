package org.hotlap.sim.optics;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.scene.Colour;
import org.hotlap.sim.scene.Light;
import org.hotlap.sim.scene.Scene;

/** A pinhole camera with flat shading, haze, dust and pixel noise. For one thread at a time. */
public final class Camera {
    private static final double REACH_M = 400;
    private static final double GRAIN_PER_M = 3;
    private static final double GRAIN_REACH_M = 60;
    private static final int NOISE_LEVELS = 8;
    private static final Colour DUST = new Colour(0.75, 0.68, 0.55);

    /** The slope above the horizon at which the sky has its full colour. */
    private static final double SKY_DEPTH = 0.4;

    private final Sensor sensor;
    private final Sensor.Lens lens;
    private final RayGrid rays;
    private final RayCaster caster;

    public Camera(Sensor sensor) {
        this.sensor = sensor;
        lens = sensor.lens().orElseThrow();
        rays = RayGrid.flat(
                SortedAxis.even(
                        (lens.centreX() - lens.width()) / lens.focalX(), lens.centreX() / lens.focalX(), lens.width()),
                SortedAxis.even(
                        (lens.centreY() - lens.height()) / lens.focalY(),
                        lens.centreY() / lens.focalY(),
                        lens.height()));
        caster = new RayCaster(rays, REACH_M);
    }

    public Sensor sensor() {
        return sensor;
    }

    /** Takes a picture. */
    public Image shoot(Scene scene, double time, SplittableRandom noise) {
        var sensorPose = SensorPose.of(scene.viewer(), sensor.mount());
        var light = scene.scenery().light();
        caster.cast(scene, sensorPose);
        var exposure = new Exposure(sensorPose, light, noise.nextInt());
        for (int column = 0; column < lens.width(); column++) {
            exposure.shade(column);
        }
        var dust = DUST.under(light.tint(), light.ambient() + light.direct() / 2);
        DustCrossings.visit(
                scene.scenery().dust(),
                sensorPose,
                rays,
                caster,
                (column, row, enter, leave, opacity) -> exposure.veil(column, row, dust, opacity));
        return new Image(sensor, time, lens.width(), lens.height(), exposure.rgb);
    }

    /** The part of a car that is in the picture and not hidden, from 0 to 1. */
    public double inView(Scene scene, Scene.Rival rival) {
        var sensorPose = SensorPose.of(scene.viewer(), sensor.mount());
        var centre = sensorPose
                .mount()
                .toInner(rival.seenFrom(scene.viewer(), rival.shape().centre()));
        if (!rays.spans(centre, rival.shape().radius())) {
            return 0;
        }
        var place = sensorPose.mount().toOuter(new Vector(0, 0, 0));
        return Visibility.of(
                scene, rival, place, direction -> frames(sensorPose.mount().directionToInner(direction)));
    }

    /** The box round as much of a car as is within the picture, hidden or not. */
    public Optional<Detection.Pixels> box(Scene scene, Scene.Rival rival) {
        var sensorPose = SensorPose.of(scene.viewer(), sensor.mount());
        var outline = Visibility.corners(rival, sensorPose);
        if (!outline.stream().allMatch(this::frames)) {
            caster.cast(rival, sensorPose);
            outline = IntStream.range(0, rays.size())
                    .filter(ray -> caster.hit(ray) != RayCaster.NOTHING)
                    .mapToObj(ray -> new Vector(1, rays.left(ray / lens.height()), rays.up(0, ray % lens.height())))
                    .toList();
        }
        var across = outline.stream().mapToDouble(this::across).summaryStatistics();
        var down = outline.stream().mapToDouble(this::down).summaryStatistics();
        return outline.isEmpty()
                ? Optional.empty()
                : Optional.of(new Detection.Pixels(across.getMin(), down.getMin(), across.getMax(), down.getMax()));
    }

    private boolean frames(Vector point) {
        return point.x() > 0
                && across(point) >= 0
                && across(point) <= lens.width()
                && down(point) >= 0
                && down(point) <= lens.height();
    }

    private double across(Vector point) {
        return lens.centreX() - lens.focalX() * point.y() / point.x();
    }

    private double down(Vector point) {
        return lens.centreY() - lens.focalY() * point.z() / point.x();
    }

    /** One picture in the making. */
    private final class Exposure {
        private final byte[] rgb = new byte[3 * rays.size()];
        private final Light light;
        private final Affine toWorld;
        private final Vector skyward;
        private final Colour[] lit;
        private final int noiseSeed;

        Exposure(SensorPose sensorPose, Light light, int noiseSeed) {
            this.light = light;
            this.noiseSeed = noiseSeed;
            toWorld = Affine.of(sensorPose::toWorld);
            skyward = sensorPose.directionFromWorld(new Vector(0, 0, 1));
            var sun = sensorPose.directionFromWorld(light.sun());
            lit = caster.facets().stream()
                    .map(facet -> facet.surface()
                            .colour()
                            .under(
                                    light.tint(),
                                    light.ambient() * (0.8 + 0.2 * RayCaster.dot(facet.normal(), skyward))
                                            + light.direct() * Math.max(0, RayCaster.dot(facet.normal(), sun))))
                    .toArray(Colour[]::new);
        }

        void shade(int column) {
            double left = rays.left(column);
            for (int row = 0; row < lens.height(); row++) {
                int ray = rays.ray(column, row);
                int hit = caster.hit(ray);
                double up = rays.up(column, row);
                if (hit == RayCaster.NOTHING) {
                    double rise = (skyward.x() + skyward.y() * left + skyward.z() * up) / SKY_DEPTH;
                    expose(
                            column,
                            row,
                            rise < 0 ? light.land() : light.zenith(),
                            1,
                            rise < 0 || rise > 1 ? 0 : 1 - rise);
                } else {
                    double x = caster.depth(ray);
                    double grain = caster.facets().get(hit).surface().grain();
                    double gain = x < GRAIN_REACH_M ? 1 + grain * speckle(x, x * left, x * up) : 1;
                    expose(column, row, lit[hit], gain, x / (x + light.visibility()));
                }
            }
        }

        void veil(int column, int row, Colour colour, double opacity) {
            int at = offset(column, row);
            rgb[at] = level(colour.red() * opacity, (int) ((rgb[at] & 0xFF) * (1 - opacity)));
            rgb[at + 1] = level(colour.green() * opacity, (int) ((rgb[at + 1] & 0xFF) * (1 - opacity)));
            rgb[at + 2] = level(colour.blue() * opacity, (int) ((rgb[at + 2] & 0xFF) * (1 - opacity)));
        }

        private void expose(int column, int row, Colour colour, double gain, double haze) {
            int at = offset(column, row);
            int noise = (scramble(at + noiseSeed) & (NOISE_LEVELS - 1)) - NOISE_LEVELS / 2;
            double clear = gain * (1 - haze);
            var horizon = light.horizon();
            rgb[at] = level(colour.red() * clear + horizon.red() * haze, noise);
            rgb[at + 1] = level(colour.green() * clear + horizon.green() * haze, noise);
            rgb[at + 2] = level(colour.blue() * clear + horizon.blue() * haze, noise);
        }

        /** From −½ to ½, and fixed to the ground. */
        private double speckle(double x, double y, double z) {
            int east = (int) (toWorld.x(x, y, z) * GRAIN_PER_M);
            int north = (int) (toWorld.y(x, y, z) * GRAIN_PER_M);
            return (scramble(east * 7919 + north) & 0xFF) / 255.0 - 0.5;
        }

        private int offset(int column, int row) {
            return 3 * ((lens.height() - 1 - row) * lens.width() + lens.width() - 1 - column);
        }
    }

    private static byte level(double brightness, int added) {
        return (byte) Math.max(0, Math.min(255, (int) (255 * brightness) + added));
    }

    /** A multiplicative hash: far cheaper than a random number for each pixel. */
    private static int scramble(int value) {
        int mixed = value * 0x9E3779B9;
        return ((mixed ^ (mixed >>> 15)) * 0x85EBCA6B) >>> 16;
    }
}
