package org.hotlap.estimator.online.internal;

import org.hotlap.api.driving.Observations;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarModel;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.WheelSlips;

/** Smooths every measured signal by the same first-order lag, which keeps force and slip in step. */
final class MotionFilter {
    /** The time constant, in seconds. */
    private static final double SMOOTHING = 0.08;

    /** After a longer gap in the samples, in seconds, it starts anew and needs this long to settle. */
    private static final double SETTLING = 0.3;

    private final CarModel model;
    private double time = Double.NEGATIVE_INFINITY;
    private double startedAt;
    private double wheelsAt = Double.NEGATIVE_INFINITY;

    double vx;
    double vy;
    double yawRate;
    double yawAcceleration;

    /** With the part of gravity that a slope adds taken out. */
    double ax;

    double ay;
    double banking;
    double steer;
    double engineForce;
    double brakeForce;
    double frontSlipRatio;
    double rearSlipRatio;

    MotionFilter(CarModel model) {
        this.model = model;
    }

    void add(Observations.Sample sample) {
        var car = sample.car();
        var chassis = sample.chassis();
        double dt = car.time() - time;
        if (!(dt > 0)) {
            return;
        }
        time = car.time();
        startedAt = dt > SETTLING ? time : startedAt;
        double part = dt > SETTLING ? 1 : dt / (SMOOTHING + dt);
        yawAcceleration = dt > SETTLING ? 0 : part * (car.yawRate() - yawRate) / dt;
        vx += part * (car.vx() - vx);
        vy += part * (car.vy() - vy);
        yawRate += part * (car.yawRate() - yawRate);
        ax += part * (car.ax() - Maths.GRAVITY * car.pose().pitch() - ax);
        ay += part * (car.ay() - ay);
        banking += part * (-car.pose().roll() - banking);
        steer += part * (chassis.steer() - steer);
        var engine = model.engine();
        int gear = engine.nearestGear(chassis.gear());
        double tread = chassis.engineSpeed() / engine.engineSpeed(1, gear);
        engineForce += part
                * ((tread > 0
                                ? engine.force(
                                        tread,
                                        gear,
                                        sample.sent().engineOff() ? 0 : chassis.throttle(),
                                        chassis.pushToPass())
                                : 0)
                        - engineForce);
        brakeForce += part * (chassis.brake() * model.car().brakes().maxForce() - brakeForce);
        for (var reading : sample.readings()) {
            if (reading instanceof Wheels wheels) {
                var slips =
                        WheelSlips.of(wheels, car, chassis.steer(), model.car().body());
                wheelsAt = time;
                frontSlipRatio += part * (slips.front() - frontSlipRatio);
                rearSlipRatio += part * (slips.rear() - rearSlipRatio);
            }
        }
    }

    boolean settled() {
        return time - startedAt > SETTLING;
    }

    boolean hasWheelSpeeds() {
        return time - wheelsAt < SMOOTHING;
    }
}
