package org.hotlap.safety;

import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** A single-track model that starts at the car's state, and keeps its speed while it is moved on. */
final class YawModel {
    /** Engine and brakes are taken to leave an axle at least this part of its grip. */
    private static final double LEAST_LEFT = 0.6;

    /** Past the front's peak a bound opens by this many times the slip of a linear tyre. */
    private static final double OPENING = 5;

    private final Body body;
    private final double vx;
    private final CarModel model;
    private final Feedback feedback;

    /** What the tyres' curves leave unexplained of the measured lateral acceleration, banking included. */
    private final double lateralBias;

    private Curve front;
    private Curve rear;
    private double rearPeakSlip;
    private double vy;
    private double yawRate;
    private double steer;

    /** An axle's lateral force over its slip angle, F = D x / ⁴√(1 + x⁴) with x = K α / D. */
    private record Curve(double stiffness, double peak) {
        /** The most of the peak that has a slip angle worth the name. */
        private static final double MOST_USE = 0.97;

        static Curve of(Axle axle, double push, double grip) {
            double pushed = push / (grip * axle.longitudinalPeak() + 1);
            double left = Math.sqrt(Math.max(LEAST_LEFT * LEAST_LEFT, 1 - pushed * pushed));
            return new Curve(axle.corneringStiffness() + 1, left * grip * axle.lateralPeak() + 1);
        }

        double force(double slip) {
            double x = stiffness * slip / peak;
            return peak * x / Math.sqrt(Math.sqrt(1 + x * x * x * x));
        }

        double slip(double force) {
            double use = Maths.clamp(force / peak, -MOST_USE, MOST_USE);
            return peak / stiffness * use / Math.sqrt(Math.sqrt(1 - use * use * use * use));
        }
    }

    YawModel(CarModel model, Feedback feedback) {
        CarState car = feedback.car();
        body = model.car().body();
        vx = car.vx();
        vy = car.vy();
        yawRate = car.yawRate();
        steer = feedback.chassis().steer();

        this.model = model;
        this.feedback = feedback;
        load(0);
        lateralBias = car.ay() - (frontForce() + rearForce()) / body.mass();
    }

    /** Loads the tyres for the brakes as they are commanded, which act sooner than the steering. */
    void applyBrakeCommand() {
        double change = (feedback.chassis().brake() - feedback.applied().brake())
                * model.car().brakes().maxForce();
        if (change != 0) {
            load(change);
        }
    }

    /** For so many newtons more along the road than the car has now. */
    private void load(double more) {
        var car = feedback.car();
        var demand = Demand.of(vx, car.ay(), -car.pose().roll());
        double push = body.mass() * car.ax() + model.drag(vx) + more;
        double frontPush = Math.min(push, 0) * model.car().brakes().frontShare();
        var rearAxle = model.rear(demand, push);
        front = Curve.of(model.front(demand, push), frontPush, feedback.grip());
        rear = Curve.of(rearAxle, push - frontPush, feedback.grip());
        rearPeakSlip = rearAxle.peakSlipAngle(feedback.grip());
    }

    /** Moves on by one tick, with the wheels at an angle and with a yaw acceleration beyond the tyres' own. */
    void step(double wheels, double yawBias) {
        steer = wheels;
        double frontForce = frontForce();
        double rearForce = rearForce();
        yawRate += Tick.PERIOD * (yawAcceleration(frontForce, rearForce) + yawBias);
        vy += Tick.PERIOD * ((frontForce + rearForce) / body.mass() + lateralBias - yawRate * vx);
    }

    double rearSlip() {
        return (body.toRearAxle() * yawRate - vy) / vx;
    }

    /** The rear's slip angle at which its grip peaks. */
    double rearPeakSlip() {
        return rearPeakSlip;
    }

    /** How much faster the body turns than its path, r − a_y / v. The rear's slip grows at about that rate. */
    double swing() {
        return yawRate - ((frontForce() + rearForce()) / body.mass() + lateralBias) / vx;
    }

    double yawAcceleration() {
        return yawAcceleration(frontForce(), rearForce());
    }

    /**
     * The furthest steering to one side, 1 for left and −1 for right, that keeps within a yaw acceleration. Where the front tyres cannot give that much,
     * the bound opens out: their real peak may lie at far more slip than this model's.
     */
    double steeringFor(double yawAcceleration, int side) {
        double force = (body.yawInertia() * yawAcceleration + body.toRearAxle() * rearForce()) / body.toFrontAxle();
        double beyond = Math.max(0, side * force - Curve.MOST_USE * front.peak());
        return rolling() + front.slip(force) + side * OPENING * beyond / front.stiffness();
    }

    private double yawAcceleration(double frontForce, double rearForce) {
        return (body.toFrontAxle() * frontForce - body.toRearAxle() * rearForce) / body.yawInertia();
    }

    private double frontForce() {
        return front.force(steer - rolling());
    }

    private double rearForce() {
        return rear.force(rearSlip());
    }

    /** The steering at which the front tyres do not slip. */
    private double rolling() {
        return (vy + body.toFrontAxle() * yawRate) / vx;
    }
}
