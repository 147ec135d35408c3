package org.hotlap.api.car;

/**
 * One tyre in the Magic Formula, F = N μ sin(C atan(Bσ − E (Bσ − atan Bσ))) for load N and slip σ.
 *
 * @param radius in metres
 * @param inertia of the wheel about its axle, in kg m²
 * @param rollingResistance as a part of the load
 * @param nominalLoad N₀, in newtons
 * @param corneringStiffness the most that any load gives, in N/rad
 * @param stiffestLoad the load that gives it, in newtons
 * @param slipStiffness the longitudinal force per unit of slip ratio and of load, at N₀
 * @param slipStiffnessGrowth k in the factor exp(k (N − N₀) / N₀) on that stiffness
 * @param lateral the force across the wheel, over the slip angle
 * @param longitudinal the force along it, over the slip ratio
 */
public record Tyre(
        double radius,
        double inertia,
        double rollingResistance,
        double nominalLoad,
        double corneringStiffness,
        double stiffestLoad,
        double slipStiffness,
        double slipStiffnessGrowth,
        Curve lateral,
        Curve longitudinal) {

    /**
     * The force over slip in one direction.
     *
     * @param friction μ at the nominal load
     * @param frictionPerLoad how much μ changes when the load grows by the nominal load
     * @param shape C
     * @param curvature E
     */
    public record Curve(double friction, double frictionPerLoad, double shape, double curvature) {}
}
