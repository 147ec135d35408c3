package org.hotlap.tracker.kf.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;

/** Carries detections into the world frame, and drops those that are low in score, invalid or far from the track. */
final class DetectionFilter {
    /** No sensor is believed to be better than this, in m and in m/s. */
    private static final double LEAST_DEVIATION = 0.02;
    /** How far past the margin a known car is followed, in metres. */
    private static final double RUN_OFF = 6;
    /** A box also counts as on the track if it reaches this many metres further in than a centre has to be. A wall's does not. */
    private static final double LEAST_REACH = 0.5;

    /** The best so many of a scan are kept, so that a detector that floods cannot hold up the rest. */
    private static final int MOST_FIXES = 64;

    /** An error of our own yaw lasts for about so many scans, which together tell no more than one. */
    private static final double SCANS_ALIKE = 50;

    /** A box in a cloud is off in one way for as long as the view of its car stays. That is this part of its variance. */
    private static final double LASTING_SHARE = 0.35;

    private final Track track;
    private final Body body;
    private final double minScore;
    private final double edgeMargin;
    private long serial;

    DetectionFilter(Track track, Body body, double minScore, double edgeMargin) {
        this.track = track;
        this.body = body;
        this.minScore = minScore;
        this.edgeMargin = edgeMargin;
    }

    Sweep of(Sighting sighting) {
        var cars = new ArrayList<Detection>();
        for (var detection : sighting.detections()) {
            if (detection.label().equals(Detection.CAR) && detection.score() >= minScore) {
                cars.add(detection);
            }
        }
        var fixes = new ArrayList<Fix>();
        if (!cars.isEmpty()) {
            cars.sort(Comparator.comparingDouble(Detection::score).reversed());
            var pose = sighting.car().pose();
            var frame = pose.transform();
            double ownS = track.toRoad(pose).s();
            for (int i = 0; i < cars.size() && fixes.size() < MOST_FIXES; i++) {
                fix(cars.get(i), frame, sighting, ownS).ifPresent(fixes::add);
            }
        }
        return new Sweep(sighting.sensor().name(), sighting.car(), fixes);
    }

    private Optional<Fix> fix(Detection detection, Transform frame, Sighting sighting, double ownS) {
        var own = sighting.car();
        double yaw = own.pose().yaw();
        var position = measurement(frame.toOuter(detection.foot()), detection.covariance(), yaw);
        if (!position.valid()) {
            return Optional.empty();
        }
        var place = track.toRoad(
                position.x(), position.y(), ownS + detection.centre().x());
        if (track.pastPaving(place) > edgeMargin) {
            place = track.toRoad(Pose.level(position.x(), position.y(), yaw));
        }
        double outside = track.pastPaving(place) - edgeMargin;
        if (outside > RUN_OFF) {
            return Optional.empty();
        }
        var velocity = detection
                .motion()
                .map(motion -> measurement(frame.directionToOuter(motion.velocity()), motion.covariance(), yaw))
                .map(measured -> measured.withYawError(Math.sqrt(SCANS_ALIKE) * own.yawError()))
                .filter(Measurement::valid);
        double axis = yaw + detection.yaw().orElse(Double.NaN);
        var validAxis = Double.isFinite(axis) ? OptionalDouble.of(axis) : OptionalDouble.empty();
        var lasting = sighting.sensor().kind() == Sensor.Kind.LIDAR
                ? Optional.of(position.noise().times(LASTING_SHARE))
                : Optional.<Covariance>empty();
        boolean onTrack = outside <= 0 || (validAxis.isPresent() && outside <= reachAcross(axis, place) - LEAST_REACH);
        return Optional.of(new Fix(serial++, position, lasting, velocity, validAxis, place, onTrack));
    }

    /** How far a car's outline reaches across the road from its centre. One that has spun can stand beside the track and block it. */
    private double reachAcross(double axis, RoadPoint place) {
        double angle = axis - track.heading(place.s());
        return (body.length() * Math.abs(Math.sin(angle)) + body.width() * Math.abs(Math.cos(angle))) / 2;
    }

    private static Measurement measurement(Vector value, Covariance inCarFrame, double yaw) {
        var noise = inCarFrame.turned(yaw);
        double floor = LEAST_DEVIATION * LEAST_DEVIATION;
        return new Measurement(
                value.x(), value.y(), new Covariance(noise.xx() + floor, noise.xy(), noise.yy() + floor));
    }
}
