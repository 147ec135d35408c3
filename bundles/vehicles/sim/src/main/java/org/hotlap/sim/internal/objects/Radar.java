package org.hotlap.sim.internal.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.sim.world.View;

/**
 * An automotive radar's object list, 20 times a second. It measures range, azimuth and the speed along the beam of the
 * nearest surface, and no elevation. It is told the car's speed, so its speeds are over the ground.
 */
public final class Radar implements SimulatedSensor {
    private static final double PERIOD = 0.05;
    private static final double LATENCY = 0.06;
    private static final double ECHO_HEIGHT = 0.5;
    /** Half the beam's height, in radians. */
    private static final double ELEVATION = Math.toRadians(8);
    /** Deviations: of the range in m, of the azimuth in rad, and of the speed along the beam in m/s. */
    private static final double RANGE_NOISE = 0.25;

    private static final double AZIMUTH_NOISE = Math.toRadians(0.4);
    private static final double SPEED_NOISE = 0.15;
    /** Stands for the speed across the beam, which is not measured, in m/s. */
    private static final double UNKNOWN_SPEED = 100;

    private static final double MISSES = 0.08;
    /** The posts and joints of the barriers that echo in each list, and the most that they stand back from the edge. */
    private static final int POSTS = 6;

    private static final double POST_SETBACK = 3;
    /** The echoes in a list, on average, that multipath puts on the road. */
    private static final double MULTIPATH = 0.2;
    /** A line of sight that passes further outside the track than this is blocked, in metres. */
    private static final double OPEN_VERGE = 8;

    /** A fan of the beam: its reach in metres and half its width in radians. */
    private record Lobe(double reach, double halfWidth) {}

    private final Sensor sensor;
    private final List<Lobe> lobes;
    private final SplittableRandom random;
    private final FalseObjects falseObjects;

    private Radar(String name, Pose mount, List<Lobe> lobes, SplittableRandom random) {
        sensor = new Sensor(name, Sensor.Kind.RADAR, mount, PERIOD);
        this.lobes = lobes;
        this.random = random;
        falseObjects = new FalseObjects(PERIOD, MULTIPATH, random);
    }

    /** One in the nose with a long and a wide lobe, and one in each side pod that looks out and back. */
    public static List<SimulatedSensor> all(SplittableRandom random) {
        var front = List.of(new Lobe(175, Math.toRadians(12)), new Lobe(70, Math.toRadians(45)));
        var side = List.of(new Lobe(60, Math.toRadians(70)));
        return List.of(
                new Radar("radar-front", new Pose(2, 0, 0.35, 0, 0, 0), front, random.split()),
                new Radar("radar-left", new Pose(0, 0.7, 0.45, 0, 0, Math.toRadians(110)), side, random.split()),
                new Radar("radar-right", new Pose(0, -0.7, 0.45, 0, 0, Math.toRadians(-110)), side, random.split()));
    }

    @Override
    public Sensor sensor() {
        return sensor;
    }

    @Override
    public double latency() {
        return LATENCY;
    }

    @Override
    public List<Reading> measure(View view) {
        var mount = sensor.mount();
        var origin = view.own().state().pose().transform().toOuter(new Vector(mount.x(), mount.y(), mount.z()));
        var echoes = new ArrayList<Detection>();
        var others = view.others();
        var targets = new ArrayList<>(others);
        falseObjects.next(view).forEach(ghost -> targets.add(ghost.truth()));
        for (var target : targets) {
            if (random.nextDouble() >= MISSES && !hidden(view, origin, target, others)) {
                carEcho(view, origin, target).ifPresent(echoes::add);
            }
        }
        for (int i = 0; i < POSTS; i++) {
            echo(view, post(view), 0).ifPresent(echoes::add);
        }
        return List.of(new ObjectList(sensor, view.time(), echoes));
    }

    /** From where the line to the car's centre meets its outline. */
    private Optional<Detection> carEcho(View view, Vector origin, GroundTruth target) {
        var state = target.state();
        var pose = state.pose();
        double bearing = Math.atan2(pose.y() - origin.y(), pose.x() - origin.x());
        double cos = Math.cos(bearing - pose.yaw());
        double sin = Math.sin(bearing - pose.yaw());
        double depth =
                Math.min(target.body().length() / Math.abs(cos), target.body().width() / Math.abs(sin)) / 2;
        var surface = pose.transform().toOuter(new Vector(-depth * cos, -depth * sin, ECHO_HEIGHT));
        return echo(view, surface, state.vx() * cos + state.vy() * sin);
    }

    private Vector post(View view) {
        var track = view.track();
        double reach = lobes.get(0).reach();
        double s = view.own().place().s() + random.nextDouble(-reach / 2, reach);
        double setback = random.nextDouble(POST_SETBACK);
        var foot =
                track.toWorld(s, random.nextBoolean() ? track.leftWidth(s) + setback : -track.rightWidth(s) - setback);
        return new Vector(foot.x(), foot.y(), foot.z() + ECHO_HEIGHT);
    }

    private Optional<Detection> echo(View view, Vector point, double speed) {
        var seen = sensor.mount()
                .transform()
                .toInner(view.own().state().pose().transform().toInner(point));
        double level = Math.hypot(seen.x(), seen.y());
        double azimuth = Math.atan2(seen.y(), seen.x());
        if (Math.abs(seen.z()) > ECHO_HEIGHT + level * Math.tan(ELEVATION)
                || lobes.stream().noneMatch(lobe -> level <= lobe.reach() && Math.abs(azimuth) <= lobe.halfWidth())) {
            return Optional.empty();
        }
        double range = Math.hypot(level, seen.z()) + RANGE_NOISE * random.nextGaussian();
        double angle = azimuth + AZIMUTH_NOISE * random.nextGaussian();
        double radial = speed + SPEED_NOISE * random.nextGaussian();
        var centre = new Vector(range * Math.cos(angle), range * Math.sin(angle), 0);
        var velocity = new Vector(radial * Math.cos(angle), radial * Math.sin(angle), 0);
        return Optional.of(Detection.of("echo", 1, centre, Covariance.along(angle, RANGE_NOISE, range * AZIMUTH_NOISE))
                .withMotion(new Detection.Motion(
                        velocity, Covariance.along(angle, SPEED_NOISE, UNKNOWN_SPEED), OptionalDouble.empty())));
    }

    /** Whether the line of sight leaves the track, or passes through another car. */
    private static boolean hidden(View view, Vector origin, GroundTruth target, List<GroundTruth> cars) {
        var track = view.track();
        double dx = target.state().pose().x() - origin.x();
        double dy = target.state().pose().y() - origin.y();
        double ownS = view.own().place().s();
        var middle = track.toRoad(
                origin.x() + dx / 2,
                origin.y() + dy / 2,
                ownS + track.ahead(ownS, target.place().s()) / 2);
        if (Math.max(middle.d() - track.leftWidth(middle.s()), -middle.d() - track.rightWidth(middle.s()))
                > OPEN_VERGE) {
            return true;
        }
        double distance = Math.hypot(dx, dy);
        return cars.stream().anyMatch(car -> {
            double x = car.state().pose().x() - origin.x();
            double y = car.state().pose().y() - origin.y();
            double along = (x * dx + y * dy) / distance;
            return along > 0
                    && along < distance - car.body().width()
                    && Math.abs(x * dy - y * dx) / distance < car.body().width() / 2;
        });
    }
}
