package org.hotlap.fit.internal.model;

import org.hotlap.api.car.Body;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.log.LoggedMotion;

/**
 * The single-track model, with each tyre under its own load. One step is {@link #loadTyres}, then {@link #drive} or
 * {@link #follow}, then {@link #steer} or {@link #roll}.
 */
final class FitModel {
    private static final double STEP = LogWindow.STEP_S;
    private static final double LEAST_SPEED_MPS = 1;

    /** The wheels are taken to stay near the peak of their longitudinal force, and never to lock or spin. */
    private static final double MOST_SLIP_RATIO = 0.08;

    private final CarModel model;
    private final Body body;
    private double x;
    private double y;
    private double yaw;
    private double vx;
    private double vy;
    private double yawRate;
    private double ay;
    private double banking;
    private double climbing;
    private double frontPush;
    private double rearPush;
    private double frontSlipRatio;
    private double rearSlipRatio;
    private double scrub;
    private Axle front;
    private Axle rear;

    FitModel(CarModel model, LoggedMotion start) {
        this.model = model;
        body = model.car().body();
        x = start.x();
        y = start.y();
        yaw = start.yaw();
        vx = start.vx();
        yawRate = start.yawRate();
        ay = vx * yawRate;
        var demand = Demand.of(vx, ay, 0);
        front = model.front(demand, 0);
        rear = model.rear(demand, 0);
        double steadyVy = body.toRearAxle() * yawRate - vx * rear.slipAngle(model.rearForce(demand), 1);
        vy = Double.isNaN(start.vy()) ? steadyVy : start.vy();
    }

    double speed() {
        return vx;
    }

    LoggedMotion motion() {
        return new LoggedMotion(x, y, yaw, vx, vy, yawRate);
    }

    /** Loads the tyres, by the last step's forces. */
    void loadTyres(double roadBanking, double slope) {
        banking = roadBanking;
        climbing = body.mass() * Maths.GRAVITY * slope;
        var demand = Demand.of(vx, ay, banking);
        front = model.front(demand, frontPush + rearPush);
        rear = model.rear(demand, frontPush + rearPush);
    }

    /** Changes the speed by the engine's and the brakes' force, in newtons. */
    void drive(double engine, double brakes) {
        var car = model.car();
        frontPush = gripped(front, -brakes * car.brakes().frontShare());
        rearPush = gripped(rear, engine - brakes * (1 - car.brakes().frontShare()));
        double rolling = front.load() * car.frontTyre().rollingResistance()
                + rear.load() * car.rearTyre().rollingResistance();
        double force = frontPush + rearPush - rolling - model.drag(vx) - scrub - climbing + body.mass() * yawRate * vy;
        vx = Math.max(LEAST_SPEED_MPS, vx + STEP * force / model.drivenMass());
    }

    /** Changes the speed at a known rate, for a log without pedals. */
    void follow(double acceleration) {
        double push = model.drivenMass() * acceleration + model.drag(vx) + climbing;
        frontPush = gripped(front, Math.min(0, push) * model.car().brakes().frontShare());
        rearPush = gripped(rear, push - frontPush);
        vx = Math.max(LEAST_SPEED_MPS, vx + STEP * acceleration);
    }

    /** Turns by the tyres' forces. The step is implicit in vy and r, which settle very quickly at low speed. */
    void steer(double angle) {
        double a = body.toFrontAxle();
        double b = body.toRearAxle();
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        double frontSlip =
                (vx * sin - (vy + a * yawRate) * cos) / Math.max(LEAST_SPEED_MPS, vx * cos + (vy + a * yawRate) * sin);
        double rearSlip = (b * yawRate - vy) / vx;
        frontSlipRatio = slipRatio(front, frontPush, combined(frontSlip, frontSlipRatio));
        rearSlipRatio = slipRatio(rear, rearPush, combined(rearSlip, rearSlipRatio));
        double frontSecant = secant(front, combined(frontSlip, frontSlipRatio));
        double rearSecant = secant(rear, combined(rearSlip, rearSlipRatio));
        double frontForce = frontSecant * frontSlip * cos + frontPush * sin;
        double rearForce = rearSecant * rearSlip;
        scrub = frontSecant * frontSlip * sin;
        // Across a banked road, m a cos φ = F + m g sin φ.
        ay = ((frontForce + rearForce) / body.mass() + Maths.GRAVITY * Math.sin(banking)) / Math.cos(banking);
        double vyRate = ay - vx * yawRate;
        double yawAcceleration = (a * frontForce - b * rearForce) / body.yawInertia();
        // (I − h A / 2) Δ = h f, for the Jacobian A of f = (vy′, r′) with the secants as stiffnesses.
        double h = STEP / 2 / vx;
        double m11 = 1 + h * (frontSecant + rearSecant) / body.mass();
        double m12 = h * ((a * frontSecant - b * rearSecant) / body.mass() + vx * vx);
        double m21 = h * (a * frontSecant - b * rearSecant) / body.yawInertia();
        double m22 = 1 + h * (a * a * frontSecant + b * b * rearSecant) / body.yawInertia();
        double scale = STEP / (m11 * m22 - m12 * m21);
        move(
                vy + scale * (m22 * vyRate - m12 * yawAcceleration),
                yawRate + scale * (m11 * yawAcceleration - m21 * vyRate));
    }

    /** Turns without slip: r = v tan δ / L. */
    void roll(double angle) {
        yawRate = vx * Math.tan(angle) / body.wheelbase();
        vy = body.toRearAxle() * yawRate;
        move(vy, yawRate);
    }

    private void move(double newVy, double newYawRate) {
        double turn = STEP * (yawRate + newYawRate) / 2;
        double cos = Math.cos(yaw + turn / 2);
        double sin = Math.sin(yaw + turn / 2);
        x += STEP * (vx * cos - (vy + newVy) / 2 * sin);
        y += STEP * (vx * sin + (vy + newVy) / 2 * cos);
        yaw += turn;
        vy = newVy;
        yawRate = newYawRate;
    }

    private static double gripped(Axle axle, double force) {
        return Maths.clamp(force, -axle.longitudinalPeak(), axle.longitudinalPeak());
    }

    /** One round of σx = Fx / secant(σ), which the steps that follow refine. */
    private static double slipRatio(Axle axle, double push, double slip) {
        return push == 0
                ? 0
                : Math.min(
                        MOST_SLIP_RATIO,
                        Math.abs(push) / (2 * axle.tyre().longitudinalSecant(axle.load() / 2, slip, 1)));
    }

    private static double secant(Axle axle, double slip) {
        return axle.tyre().lateralSecant(axle.leftLoad(), slip, 1)
                + axle.tyre().lateralSecant(axle.rightLoad(), slip, 1);
    }

    private static double combined(double lateral, double longitudinal) {
        return Math.sqrt(lateral * lateral + longitudinal * longitudinal);
    }
}
