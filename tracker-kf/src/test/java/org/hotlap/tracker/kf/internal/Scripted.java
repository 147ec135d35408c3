package org.hotlap.tracker.kf.internal;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;

/** A car that keeps a lane while its distance follows a script. Its motion comes from differences of its position. */
record Scripted(Track track, DoubleUnaryOperator s, double d) {
    static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.05);
    static final Sensor CAMERA = new Sensor("camera", Sensor.Kind.CAMERA, Pose.ORIGIN, 0.1);

    private static final double STEP = 0.02;

    static Scripted steady(Track track, double from, double speed, double d) {
        return new Scripted(track, t -> from + speed * t, d);
    }

    Vector position(double t) {
        return track.toWorld(s.applyAsDouble(t), d);
    }

    Vector velocity(double t) {
        var before = position(t - STEP);
        var after = position(t + STEP);
        return new Vector((after.x() - before.x()) / (2 * STEP), (after.y() - before.y()) / (2 * STEP), 0);
    }

    double yaw(double t) {
        return track.heading(s.applyAsDouble(t));
    }

    double yawRate(double t) {
        return Angles.between(yaw(t - STEP), yaw(t + STEP)) / (2 * STEP);
    }

    CarState state(double t) {
        double speed = Math.hypot(velocity(t).x(), velocity(t).y());
        return new CarState(t, track.poseAt(s.applyAsDouble(t), d, yaw(t)), speed, 0, yawRate(t), 0, 0, 0);
    }

    /** As a detector on another car finds it, with round noise. */
    Detection seenFrom(CarState viewer, double deviation, SplittableRandom random) {
        var at = position(viewer.time());
        var noisy = new Vector(
                at.x() + deviation * random.nextGaussian(), at.y() + deviation * random.nextGaussian(), at.z());
        var foot = viewer.pose().transform().toInner(noisy);
        return Detection.of(
                Detection.CAR, 0.9, new Vector(foot.x(), foot.y(), foot.z() + 0.55), Covariance.round(deviation));
    }

    double distance(Opponent opponent, double t) {
        return position(t).planDistance(new Vector(opponent.x(), opponent.y(), 0));
    }

    double velocityError(Opponent opponent, double t) {
        return velocity(t).planDistance(new Vector(opponent.vx(), opponent.vy(), 0));
    }
}
