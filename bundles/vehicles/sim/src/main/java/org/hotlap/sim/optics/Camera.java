package org.hotlap.sim.optics;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.scene.Colour;
import org.hotlap.sim.scene.Light;
import org.hotlap.sim.scene.Noise;
import org.hotlap.sim.scene.Prop;
import org.hotlap.sim.scene.Scene;

/** A pinhole camera with textures, shadows, gloss, haze, dust and pixel noise. For one thread at a time. */
public final class Camera {
    private static final double REACH_M = 400;
    private static final double SHADOW_REACH_M = 110;

    /** A shadow falls on what is at least this part as far from the camera as the shadow. */
    private static final double SHADOW_DEPTH_RATIO = 0.97;

    /** The part of the sky's light that reaches the ground under a car. */
    private static final double UNDERNEATH = 0.4;

    private static final Vector ZENITH = new Vector(0, 0, 1);
    private static final int HIGHLIGHT_SHARPNESS = 12;

    private static final int NOISE_LEVELS = 8;
    private static final Colour DUST = new Colour(0.75, 0.68, 0.55);

    /** The slope above the horizon at which the sky has its full colour. */
    private static final double SKY_DEPTH = 0.4;

    private static final double SKYLINE_SLOPE = 0.09;
    private static final double SKYLINE_HAZE = 0.1;

    private final Sensor sensor;
    private final Sensor.Lens lens;
    private final RayGrid rays;
    private final RayCaster caster;
    private final RayCaster sunShadows;
    private final RayCaster skyShadows;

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
        sunShadows = new RayCaster(rays, SHADOW_REACH_M);
        skyShadows = new RayCaster(rays, SHADOW_REACH_M);
    }

    public Sensor sensor() {
        return sensor;
    }

    /** Takes a picture. */
    public Image shoot(Scene scene, double time, SplittableRandom noise) {
        var sensorPose = SensorPose.of(scene.viewer().pose(), sensor.mount());
        var light = scene.scenery().light();
        caster.cast(scene, sensorPose);
        var cars = scene.rivals().stream()
                .map(rival -> new Prop(rival.pose(), rival.shape()))
                .toList();
        skyShadows.castShadows(cars, ZENITH, sensorPose);
        sunShadows.castShadows(
                Stream.concat(cars.stream(), scene.scenery().props().stream()).toList(), light.sun(), sensorPose);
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
                (column, row, enter, leave, opacity) -> exposure.blend(column, row, dust, opacity));
        return new Image(sensor, time, lens.width(), lens.height(), exposure.rgb);
    }

    /** The part of a car that is in the picture and not hidden, from 0 to 1. */
    public double inView(Scene scene, Scene.Rival rival) {
        var sensorPose = SensorPose.of(scene.viewer().pose(), sensor.mount());
        var centre = sensorPose
                .mount()
                .toInner(rival.seenFrom(scene.viewer().pose(), rival.shape().centre()));
        if (!rays.spans(centre, rival.shape().radius())) {
            return 0;
        }
        var place = sensorPose.mount().toOuter(new Vector(0, 0, 0));
        return Visibility.of(
                scene, rival, place, direction -> frames(sensorPose.mount().directionToInner(direction)));
    }

    /** The box round as much of a car as is within the picture, hidden or not. */
    public Optional<Detection.Pixels> box(Scene scene, Scene.Rival rival) {
        var sensorPose = SensorPose.of(scene.viewer().pose(), sensor.mount());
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

    /** One picture while it is rendered. */
    private final class Exposure {
        private final byte[] rgb = new byte[3 * rays.size()];
        private final Light light;
        private final Vector skyward;
        private final Vector sun;
        private final double heading;
        private final List<Lighting> lighting;
        private final int noiseSeed;

        /** The light on a facet from the sky and from the sun, and what it mirrors. */
        private record Lighting(double ambient, double direct, double mirrored) {}

        Exposure(SensorPose sensorPose, Light light, int noiseSeed) {
            this.light = light;
            this.noiseSeed = noiseSeed;
            skyward = sensorPose.directionFromWorld(ZENITH);
            sun = sensorPose.directionFromWorld(light.sun());
            var ahead = sensorPose.car().directionToOuter(sensorPose.mount().directionToOuter(new Vector(1, 0, 0)));
            heading = Math.atan2(ahead.y(), ahead.x());
            lighting = caster.facets().stream().map(this::lighting).toList();
        }

        private Lighting lighting(RayCaster.Facet facet) {
            var normal = facet.normal();
            double upward = RayCaster.dot(normal, skyward);
            double sunward = RayCaster.dot(normal, sun);
            double distance = Math.sqrt(RayCaster.dot(facet.corner(), facet.corner()));
            double facing = -RayCaster.dot(normal, facet.corner()) / distance;
            // The cosine between the sun and the mirrored line of sight.
            double glint = RayCaster.dot(facet.corner(), sun) / distance + 2 * facing * sunward;
            double mirrored = 0.3 * light.ambient() * Math.pow(1 - facing, 3) * Math.max(0, upward)
                    + light.direct() * Math.pow(Math.max(0, glint), HIGHLIGHT_SHARPNESS);
            return new Lighting(
                    light.ambient() * (0.75 + 0.3 * upward),
                    light.direct() * Math.max(0, sunward),
                    facet.surface().gloss() * mirrored);
        }

        void shade(int column) {
            double left = rays.left(column);
            double bearing = Math.toDegrees(heading + Math.atan(left));
            for (int row = 0; row < lens.height(); row++) {
                int ray = rays.ray(column, row);
                double up = rays.up(column, row);
                if (caster.hit(ray) == RayCaster.NOTHING) {
                    sky(column, row, bearing, skyward.x() + skyward.y() * left + skyward.z() * up);
                } else {
                    double x = caster.depth(ray);
                    expose(column, row, surface(ray, new Vector(x, x * left, x * up)), x / (x + light.visibility()));
                }
            }
        }

        /** Clouds above the horizon and a skyline on it, by degrees round the compass and by the slope of the ray. */
        private void sky(int column, int row, double bearing, double slope) {
            int seed = light.skyline().seed();
            double outline = Noise.smooth(bearing / 8, 0, seed) * Noise.smooth(bearing / 1.5, 40 * slope, seed);
            if (slope < SKYLINE_SLOPE * outline) {
                var colour = light.skyline().at(light.land(), bearing, Math.toDegrees(slope));
                expose(column, row, colour, SKYLINE_HAZE);
            } else {
                double cloud = Math.max(0, 2 * Noise.smooth(bearing / 15, 15 * slope, seed) - 1);
                expose(column, row, light.zenith(), Math.min(1, Math.max(0, 1 - slope / SKY_DEPTH) + cloud));
            }
        }

        private Colour surface(int ray, Vector point) {
            var facet = caster.facets().get(caster.hit(ray));
            var lit = lighting.get(caster.hit(ray));
            var colour = facet.surface()
                    .texture()
                    .at(
                            facet.surface().colour(),
                            RayCaster.dot(facet.along(), point),
                            RayCaster.dot(facet.up(), point));
            double strength =
                    lit.ambient * (isIn(skyShadows, ray) ? UNDERNEATH : 1) + (isIn(sunShadows, ray) ? 0 : lit.direct);
            return colour.under(light.tint(), strength).towards(light.tint(), Math.min(1, lit.mirrored));
        }

        private boolean isIn(RayCaster shadows, int ray) {
            return shadows.depth(ray) * SHADOW_DEPTH_RATIO < caster.depth(ray);
        }

        void blend(int column, int row, Colour colour, double opacity) {
            int at = offset(column, row);
            rgb[at] = level(colour.red() * opacity, (int) ((rgb[at] & 0xFF) * (1 - opacity)));
            rgb[at + 1] = level(colour.green() * opacity, (int) ((rgb[at + 1] & 0xFF) * (1 - opacity)));
            rgb[at + 2] = level(colour.blue() * opacity, (int) ((rgb[at + 2] & 0xFF) * (1 - opacity)));
        }

        private void expose(int column, int row, Colour colour, double haze) {
            int at = offset(column, row);
            int noise = (Noise.hash(column, row, noiseSeed) & (NOISE_LEVELS - 1)) - NOISE_LEVELS / 2;
            double clear = 1 - haze;
            var horizon = light.horizon();
            rgb[at] = level(colour.red() * clear + horizon.red() * haze, noise);
            rgb[at + 1] = level(colour.green() * clear + horizon.green() * haze, noise);
            rgb[at + 2] = level(colour.blue() * clear + horizon.blue() * haze, noise);
        }

        private int offset(int column, int row) {
            return 3 * ((lens.height() - 1 - row) * lens.width() + lens.width() - 1 - column);
        }
    }

    private static byte level(double brightness, int added) {
        return (byte) Math.max(0, Math.min(255, (int) (255 * brightness) + added));
    }
}
