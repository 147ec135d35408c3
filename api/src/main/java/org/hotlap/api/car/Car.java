package org.hotlap.api.car;

/** A rear-driven race car, as a car file describes it. */
public record Car(
        String name,
        Body body,
        Aero aero,
        Tyre frontTyre,
        Tyre rearTyre,
        Powertrain powertrain,
        Steering steering,
        Brakes brakes,
        Limits limits) {}
