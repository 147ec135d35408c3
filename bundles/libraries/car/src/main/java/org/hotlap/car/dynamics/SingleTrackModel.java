package org.hotlap.car.dynamics;

import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** The dynamic single-track model: lateral and yaw motion under the steering, with each tyre under its own load. */
public final class SingleTrackModel {
    /** Slip angles are singular at rest, so they are worked out for at least this speed, in m/s. */
    private static final double CRAWL = 3;

    /** The step that keeps the integration stable, in seconds for each m/s. */
    private static final double STEP_PER_SPEED = 0.0005;

    /** Tyres are taken to be no softer than at this part of their peak, so that the model cannot spin by itself. */
    private static final double SOFTEST = 0.96;

    /** Engine and brakes are taken to use no more than this part of an axle's grip. */
    private static final double MOST_USE = 0.9;

    /**
     * The model's state.
     *
     * @param vy the speed to the left, in m/s
     * @param yawRate in rad/s
     * @param ay the horizontal acceleration to the left, in m/s²
     */
    public record State(double vy, double yawRate, double ay) {}

    private final CarModel model;
    private final double grip;

    /** On a surface of so much grip. */
    public SingleTrackModel(CarModel model, double grip) {
        this.model = model;
        this.grip = grip;
    }

    /**
     * The state a moment later, at a steady speed.
     *
     * @param push the tyres' force along the road, in newtons
     */
    public State advance(State from, double speed, double steer, double push, double banking, double seconds) {
        var body = model.car().body();
        var demand = Demand.of(speed, from.ay(), banking);
        var frontAxle = model.front(demand, push);
        var rearAxle = model.rear(demand, push);
        double frontPush = Math.min(push, 0) * model.car().brakes().frontShare();
        double downhill = Maths.GRAVITY * Math.sin(banking) * Math.min(1, Math.abs(speed) / CRAWL);
        double cos = Math.cos(banking);
        double rolling = Math.max(speed, CRAWL);
        double vy = from.vy();
        double yawRate = from.yawRate();
        double ay = from.ay();
        int steps = (int) Math.ceil(seconds / (STEP_PER_SPEED * rolling));
        for (int i = 0; i < steps; i++) {
            double frontSlip = (steer * speed - vy - body.toFrontAxle() * yawRate) / rolling;
            double front = force(frontAxle, frontSlip, frontPush) + frontPush * steer;
            double rear = force(rearAxle, (body.toRearAxle() * yawRate - vy) / rolling, push - frontPush);
            // Across a banked road, a cos φ = F / m + g sin φ.
            ay = ((front + rear) / body.mass() + downhill) / cos;
            vy += (ay - speed * yawRate) * seconds / steps;
            yawRate += (front * body.toFrontAxle() - rear * body.toRearAxle()) / body.yawInertia() * seconds / steps;
        }
        return new State(vy, yawRate, ay);
    }

    private double force(Axle axle, double slip, double push) {
        double used = Math.min(Math.abs(push) / (grip * axle.longitudinalPeak() + 1), MOST_USE);
        double left = grip * Math.sqrt(1 - used * used);
        double softest = Math.min(Math.abs(slip), axle.slipAngle(SOFTEST * left * axle.lateralPeak(), left));
        var tyre = axle.tyre();
        return slip
                * (tyre.lateralSecant(axle.leftLoad(), softest, left)
                        + tyre.lateralSecant(axle.rightLoad(), softest, left));
    }
}
