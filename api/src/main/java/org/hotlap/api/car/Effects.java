package org.hotlap.api.car;

/**
 * The optional physics of a car. A zero leaves an effect off.
 *
 * @param loadTransferLag the time constant from the tyres' forces to the load that they move, in seconds
 * @param crests whether crests and dips change the load
 * @param fuelMass the part of the car's mass that is fuel at the start, in kg
 * @param sideArea the coefficient of the air's side force per unit of sideslip, times its area, in m²
 * @param frontWakeLoss the part of the front downforce that is lost where another car's wake is strongest
 * @param rearWakeLoss the same at the rear
 */
public record Effects(
        TyreEffects frontTyre,
        TyreEffects rearTyre,
        Differential differential,
        SteeringLinkage steering,
        double loadTransferLag,
        boolean crests,
        double fuelMass,
        double sideArea,
        double frontWakeLoss,
        double rearWakeLoss) {
    /** Every effect is off. */
    public static final Effects NONE = new Effects(
            TyreEffects.NONE, TyreEffects.NONE, Differential.PAIRED, SteeringLinkage.EXACT, 0, false, 0, 0, 0, 0);

    /** The same with another differential. */
    public Effects with(Differential other) {
        return new Effects(
                frontTyre,
                rearTyre,
                other,
                steering,
                loadTransferLag,
                crests,
                fuelMass,
                sideArea,
                frontWakeLoss,
                rearWakeLoss);
    }

    /** The same with another linkage. */
    public Effects with(SteeringLinkage other) {
        return new Effects(
                frontTyre,
                rearTyre,
                differential,
                other,
                loadTransferLag,
                crests,
                fuelMass,
                sideArea,
                frontWakeLoss,
                rearWakeLoss);
    }
}
