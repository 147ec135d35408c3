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

    /** The same car with other effects. */
    public Car with(Effects other) {
        return new Car(name, body, aero, frontTyre, rearTyre, powertrain, steering, brakes, limits, other);
    }
}
