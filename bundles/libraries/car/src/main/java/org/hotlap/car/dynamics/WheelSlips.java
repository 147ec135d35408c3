package org.hotlap.car.dynamics;

import org.hotlap.api.car.Body;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Wheels;

/** Each wheel's slip ratio: how much faster its tread moves than the road under it, as a part of the latter. */
public record WheelSlips(double frontLeft, double frontRight, double rearLeft, double rearRight) {
    /** Slip is taken over at least this speed, in m/s. */
    private static final double LEAST_SPEED = 5;

    public static WheelSlips of(Wheels wheels, CarState car, double steer, Body body) {
        // The wheels were measured a moment before the state.
        double vx = car.vx() - (car.ax() + car.yawRate() * car.vy()) * (car.time() - wheels.time());
        double outer = car.yawRate() * body.trackWidth() / 2;
        double cos = 1 - steer * steer / 2;
        double across = (car.vy() + body.toFrontAxle() * car.yawRate()) * steer;
        return new WheelSlips(
                slip(wheels.frontLeft(), (vx - outer) * cos + across),
                slip(wheels.frontRight(), (vx + outer) * cos + across),
                slip(wheels.rearLeft(), vx - outer),
                slip(wheels.rearRight(), vx + outer));
    }

    /** The mean of the front wheels'. */
    public double front() {
        return (frontLeft + frontRight) / 2;
    }

    public double rear() {
        return (rearLeft + rearRight) / 2;
    }

    /** That of the wheel that is nearest to locking. */
    public double least() {
        return Math.min(Math.min(frontLeft, frontRight), Math.min(rearLeft, rearRight));
    }

    /** That of the driven wheel that is nearest to spinning. */
    public double most() {
        return Math.max(rearLeft, rearRight);
    }

    private static double slip(double tread, double ground) {
        return (tread - ground) / Math.max(ground, LEAST_SPEED);
    }
}
