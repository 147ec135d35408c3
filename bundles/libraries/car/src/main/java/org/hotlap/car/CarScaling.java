package org.hotlap.car;

import org.hotlap.api.car.Body;
import org.hotlap.api.car.Brakes;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Tyre;

/** Factors on a car's main parameters. The stiffnesses are the tyres' cornering stiffnesses. */
public record CarScaling(
        double mass,
        double yawInertia,
        double frontStiffness,
        double rearStiffness,
        double friction,
        double brakeForce) {
    public Car applyTo(Car car) {
        var body = car.body();
        var brakes = car.brakes();
        return new Car(
                car.name(),
                new Body(
                        body.mass() * mass,
                        body.yawInertia() * yawInertia,
                        body.toFrontAxle(),
                        body.toRearAxle(),
                        body.centreOfGravityHeight(),
                        body.trackWidth(),
                        body.frontRollShare(),
                        body.length(),
                        body.width()),
                car.aero(),
                scaled(car.frontTyre(), frontStiffness),
                scaled(car.rearTyre(), rearStiffness),
                car.powertrain(),
                car.steering(),
                new Brakes(brakes.maxForce() * brakeForce, brakes.frontShare(), brakes.delay(), brakes.lag()),
                car.limits(),
                car.effects());
    }

    private Tyre scaled(Tyre tyre, double stiffness) {
        return new Tyre(
                tyre.radius(),
                tyre.inertia(),
                tyre.rollingResistance(),
                tyre.nominalLoad(),
                tyre.corneringStiffness() * stiffness,
                tyre.stiffestLoad(),
                tyre.slipStiffness(),
                tyre.slipStiffnessGrowth(),
                scaled(tyre.lateral()),
                scaled(tyre.longitudinal()));
    }

    private Tyre.Curve scaled(Tyre.Curve curve) {
        return new Tyre.Curve(
                curve.friction() * friction, curve.frictionPerLoad() * friction, curve.shape(), curve.curvature());
    }
}
