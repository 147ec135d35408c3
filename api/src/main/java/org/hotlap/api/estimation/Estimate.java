package org.hotlap.api.estimation;

/**
 * An estimator's answer.
 *
 * @param grip by place, on warm tyres; return the same object for as long as it has not changed
 * @param warmth the part of that grip that the tyres have at their present temperature
 */
public record Estimate(CarEstimate car, GripMap grip, double warmth) {
    /** Exactly the car file, on warm tyres. */
    public static final Estimate AS_FILED = new Estimate(CarEstimate.AS_FILED, GripMap.uniform(1), 1);
}
