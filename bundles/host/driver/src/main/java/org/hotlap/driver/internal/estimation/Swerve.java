package org.hotlap.driver.internal.estimation;

import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** A car's sideways speed in m/s and its yaw rate in rad/s. */
record Swerve(double sideways, double yawRate) {
    /** Slip angles are singular at rest, so they are worked out for at least this speed, in m/s. */
    private static final double CRAWL = 3;

    /** The step that keeps the integration stable at that speed, in seconds. */
    private static final double STEP = 0.002;

    /** Tyres are taken to be no softer than at this slip angle, so that the model cannot spin by itself, in radians. */
    private static final double MOST_SLIP = 0.07;

    /** Engine and brakes are taken to use no more than this part of an axle's grip. */
    private static final double MOST_USE = 0.9;

    /**
     * What a single-track model makes of the steering alone, a moment after a state.
     *
     * @param push the tyres' force along the road, in newtons
     */
    static Swerve after(CarModel model, CarState car, double steer, double push, double banking, double seconds) {
        var body = model.car().body();
        double speed = car.vx();
        var demand = Demand.of(speed, car.ay(), banking);
        var frontAxle = model.front(demand, push);
        var rearAxle = model.rear(demand, push);
        double frontPush = Math.min(push, 0) * model.car().brakes().frontShare();
        double downhill = Maths.GRAVITY * Math.sin(banking) * Math.min(1, speed / CRAWL);
        double rolling = Math.max(speed, CRAWL);
        double sideways = car.vy();
        double yawRate = car.yawRate();
        int steps = (int) Math.ceil(seconds / STEP);
        for (int i = 0; i < steps; i++) {
            double frontSlip = (steer * speed - sideways - body.toFrontAxle() * yawRate) / rolling;
            double front = force(frontAxle, frontSlip, frontPush) + frontPush * steer;
            double rear = force(rearAxle, (body.toRearAxle() * yawRate - sideways) / rolling, push - frontPush);
            // Across a banked road, a cos φ = F / m + g sin φ.
            double lateral = ((front + rear) / body.mass() + downhill) / Math.cos(banking);
            sideways += (lateral - speed * yawRate) * seconds / steps;
            yawRate += (front * body.toFrontAxle() - rear * body.toRearAxle()) / body.yawInertia() * seconds / steps;
        }
        return new Swerve(sideways, yawRate);
    }

    private static double force(Axle axle, double slip, double push) {
        double used = Math.min(Math.abs(push) / (axle.longitudinalPeak() + 1), MOST_USE);
        double left = Math.sqrt(1 - used * used);
        double softest = Math.min(Math.abs(slip), MOST_SLIP);
        var tyre = axle.tyre();
        return slip
                * (tyre.lateralSecant(axle.leftLoad(), softest, left)
                        + tyre.lateralSecant(axle.rightLoad(), softest, left));
    }
}
