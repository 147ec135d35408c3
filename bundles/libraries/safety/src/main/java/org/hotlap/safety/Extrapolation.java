package org.hotlap.safety;

import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;

/** Carries states over a fraction of a second, at a steady speed and rate of turn. */
public final class Extrapolation {
    /** Times that differ by less, in seconds, are the same. */
    public static final double INSTANT = 1e-6;

    private Extrapolation() {}

    public static CarState advance(CarState car, double time) {
        double dt = time - car.time();
        if (Math.abs(dt) < INSTANT) {
            return car;
        }
        var pose = car.pose();
        double midway = pose.yaw() + car.yawRate() * dt / 2;
        double cos = Math.cos(midway);
        double sin = Math.sin(midway);
        var moved = new Pose(
                pose.x() + (car.vx() * cos - car.vy() * sin) * dt,
                pose.y() + (car.vx() * sin + car.vy() * cos) * dt,
                pose.z(),
                pose.roll(),
                pose.pitch(),
                Angles.wrap(pose.yaw() + car.yawRate() * dt));
        return new CarState(
                time,
                moved,
                car.vx(),
                car.vy(),
                car.yawRate(),
                car.ax(),
                car.ay(),
                car.positionError(),
                car.yawError());
    }

    public static Opponent advance(Opponent other, double dt) {
        // The angle is small: sin a = a and cos a = 1 − a²/2.
        double turn = other.yawRate() * dt;
        double cos = 1 - turn * turn / 2;
        double vx = other.vx() * cos - other.vy() * turn;
        double vy = other.vx() * turn + other.vy() * cos;
        return new Opponent(
                other.id(),
                other.x() + (other.vx() + vx) / 2 * dt,
                other.y() + (other.vy() + vy) / 2 * dt,
                Angles.wrap(other.yaw() + turn),
                vx,
                vy,
                other.yawRate(),
                other.acceleration(),
                other.covariance());
    }
}
