package org.hotlap.car.dynamics;

import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** The forces that each axle must be giving, for the car's measured accelerations. */
public record AxleForces(Force front, Force rear) {
    /** Near the peak the slip angle for a force is ill-defined, so no more than this part of it is asked for. */
    private static final double MOST_USE = 0.97;

    /** One axle's force along and across its wheels, in newtons. */
    public record Force(Axle axle, double along, double across) {
        /** The slip angle at which the model gives this force. */
        public double slipAngle(double grip) {
            double most = MOST_USE * lateralPeak(grip);
            return axle.slipAngle(Maths.clamp(across, -most, most), left(grip));
        }

        /** The most force across that the force along leaves. */
        double lateralPeak(double grip) {
            return left(grip) * axle.lateralPeak() + 1;
        }

        private double left(double grip) {
            double pushed = Math.min(Math.abs(along) / (grip * axle.longitudinalPeak() + 1), MOST_USE);
            return grip * Math.sqrt(1 - pushed * pushed);
        }
    }

    /**
     * From the balance of forces and of moments.
     *
     * @param ax forward, with the part of gravity that a slope adds taken out, in m/s²
     * @param yawMoment the yaw acceleration times the inertia, in N m
     */
    public static AxleForces of(
            CarModel model, double speed, double ax, double ay, double banking, double yawMoment, double steer) {
        var body = model.car().body();
        var demand = Demand.of(speed, ay, banking);
        double frontForce = model.frontForce(demand) + yawMoment / body.wheelbase();
        double push = body.mass() * ax + model.drag(speed) + frontForce * steer;
        double engineDrag = -model.engine().force(speed, model.engine().coastingGear(speed), 0);
        double frontPush = Math.min(push + engineDrag, 0) * model.car().brakes().frontShare();
        return new AxleForces(
                new Force(
                        model.front(demand, push),
                        frontPush,
                        (frontForce - frontPush * steer) / (1 - steer * steer / 2)),
                new Force(
                        model.rear(demand, push),
                        push - frontPush,
                        model.rearForce(demand) - yawMoment / body.wheelbase()));
    }
}
