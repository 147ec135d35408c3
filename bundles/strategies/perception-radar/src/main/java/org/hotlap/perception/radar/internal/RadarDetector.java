package org.hotlap.perception.radar.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hotlap.api.Detector;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;

/** Turns a radar's echoes into cars: finds each on the road, drops the walls', and steps from surface to centre. */
final class RadarDetector implements Detector {
    /** How high above the road a car reflects, in metres. */
    private static final double ECHO_HEIGHT = 0.5;
    /** Each round cuts the error of the elevation to a small part. */
    private static final int ROUNDS = 3;
    /** No radar sees further above or below its own plane, in radians. */
    private static final double STEEPEST = 0.35;
    /** How far past the edge a moving echo may be, in metres, beyond its own uncertainty. */
    private static final double RUN_OFF = 2;
    /** How much the echo wanders over the car, along and across it, in metres. */
    private static final double WANDER_ALONG = 0.3;

    private static final double WANDER_ACROSS = 0.25;
    /** The error of the beam's direction in the world, in radians. */
    private static final double BEARING_ERROR = 0.012;

    /** An echo in the world, and its place on the road. */
    private record RoadEcho(Vector point, RoadPoint place) {}

    private final Track track;
    private final Body body;
    private final double moving;
    private final double wallClearance;

    RadarDetector(Setup setup, Settings settings) {
        track = setup.track();
        body = setup.car().body();
        moving = settings.get(RadarStrategy.MOVING);
        wallClearance = settings.get(RadarStrategy.WALL_CLEARANCE);
    }

    @Override
    public boolean reads(Sensor sensor) {
        return sensor.kind() == Sensor.Kind.RADAR;
    }

    @Override
    public List<Detection> detect(Frame frame) {
        if (!(frame.scan() instanceof ObjectList echoes)) {
            return List.of();
        }
        var car = frame.car().pose();
        double ownS = track.toRoad(car).s();
        var cars = new ArrayList<Detection>();
        for (var echo : echoes.objects()) {
            if (Double.isFinite(echo.centre().x() + echo.centre().y())) {
                var mount = echoes.sensor().mount();
                var onRoad = ontoRoad(echo.centre(), mount.transform(), car, ownS);
                if (!isScenery(echo, onRoad.place(), car.yaw() + mount.yaw())) {
                    cars.add(car(echo, onRoad, mount, frame.car()));
                }
            }
        }
        return cars;
    }

    /**
     * A radar gives no elevation. On banking that matters: the road ahead curves up out of the radar's tilted plane, so
     * the echo is lifted along its arc until it is at a car's height above the road.
     */
    private RoadEcho ontoRoad(Vector flat, Transform mount, Pose car, double ownS) {
        var frame = car.transform();
        double range = Math.max(1, Math.hypot(flat.x(), flat.y()));
        double elevation = 0;
        double nearS = ownS + mount.toOuter(flat).x();
        for (int round = 0; ; round++) {
            double level = Math.cos(elevation);
            var point = frame.toOuter(
                    mount.toOuter(new Vector(flat.x() * level, flat.y() * level, range * Math.sin(elevation))));
            var place = track.toRoad(point.x(), point.y(), nearS);
            if (round == ROUNDS) {
                return new RoadEcho(point, place);
            }
            nearS = place.s();
            double low = track.toWorld(place.s(), place.d()).z() + ECHO_HEIGHT - point.z();
            elevation = Math.max(-STEEPEST, Math.min(STEEPEST, elevation + low * Math.cos(car.roll()) / range));
        }
    }

    private boolean isScenery(Detection echo, RoadPoint place, double radarYaw) {
        double inside = -track.pastPaving(place);
        double deviation = Math.sqrt(
                echo.covariance().turned(radarYaw - track.heading(place.s())).yy());
        boolean standing = echo.motion()
                .map(m -> Math.hypot(m.velocity().x(), m.velocity().y()) < moving)
                .orElse(true);
        return standing ? inside < wallClearance * deviation : inside < -RUN_OFF - deviation;
    }

    /** The echo comes from where the line to the car's centre meets its outline, and the car lies along the road. */
    private Detection car(Detection echo, RoadEcho onRoad, Pose mount, CarState own) {
        var car = own.pose();
        var frame = car.transform();
        var radar = frame.toOuter(new Vector(mount.x(), mount.y(), mount.z()));
        var point = onRoad.point();
        double bearing = Math.atan2(point.y() - radar.y(), point.x() - radar.x());
        double heading = track.heading(onRoad.place().s());
        double aspect = Angles.between(heading, bearing);
        double depth =
                Math.min(body.length() / Math.abs(Math.cos(aspect)), body.width() / Math.abs(Math.sin(aspect))) / 2;
        var centre =
                new Vector(point.x() + depth * Math.cos(bearing), point.y() + depth * Math.sin(bearing), point.z());
        var measured = echo.covariance().turned(mount.yaw());
        var wander = Covariance.along(heading - car.yaw(), WANDER_ALONG, WANDER_ACROSS);
        var covariance = measured.plus(wander);
        var found = Detection.of(Detection.CAR, echo.score(), frame.toInner(centre), covariance);
        // A beam that is a little off catches part of the speed across it. Near by, the echo's wander turns it most.
        double bearingError = Math.hypot(BEARING_ERROR, WANDER_ACROSS / Math.max(1, point.planDistance(radar)));
        double leak = bearingError * own.speed() * Math.abs(Math.sin(aspect));
        return echo.motion()
                .map(motion -> found.withMotion(along(motion, echo.centre(), bearing, leak, car)))
                .orElse(found);
    }

    /** Only the speed along the beam is measured, so it is laid along the beam's true direction. */
    private static Detection.Motion along(Detection.Motion motion, Vector flat, double bearing, double leak, Pose car) {
        double azimuth = Math.atan2(flat.y(), flat.x());
        double speed =
                motion.velocity().x() * Math.cos(azimuth) + motion.velocity().y() * Math.sin(azimuth);
        var velocity =
                car.transform().directionToInner(new Vector(speed * Math.cos(bearing), speed * Math.sin(bearing), 0));
        var beam = motion.covariance().turned(-azimuth);
        var covariance =
                Covariance.along(bearing - car.yaw(), Math.sqrt(beam.xx() + leak * leak), Math.sqrt(beam.yy()));
        return new Detection.Motion(velocity, covariance, OptionalDouble.empty());
    }
}
