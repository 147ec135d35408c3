package org.hotlap.api.car;

/**
 * A rear-driven race car, as a car file describes it.
 *
 * @param effects the finer physics, which the simulator models
 */
public record Car(
        String name,
        Body body,
        Aero aero,
        Tyre frontTyre,
        Tyre rearTyre,
        Powertrain powertrain,
        Steering steering,
        Brakes brakes,
        Limits limits,
        Effects effects) {
    /** A car with none of the optional effects. */
    public Car(
            String name,
            Body body,
            Aero aero,
            Tyre frontTyre,
            Tyre rearTyre,
            Powertrain powertrain,
            Steering steering,
            Brakes brakes,
            Limits limits) {
        this(name, body, aero, frontTyre, rearTyre, powertrain, steering, brakes, limits, Effects.NONE);
    }

    /** The curvature of its path at full steering lock and walking pace, in 1/m. */
    public double tightestCurvature() {
        return Math.tan(steering.maxAngle()) / body.wheelbase();
    }

    /** The same car with other effects. */
    public Car with(Effects other) {
        return new Car(name, body, aero, frontTyre, rearTyre, powertrain, steering, brakes, limits, other);
    }
}
