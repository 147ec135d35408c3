package org.hotlap.api.car;

/**
 * Each force is ½ ρ A v², with A a coefficient times its area in m².
 *
 * @param dragArea in m²
 * @param frontDownforceArea on the front axle, in m²
 * @param rearDownforceArea on the rear axle, in m²
 * @param airDensity ρ, in kg/m³
 */
public record Aero(double dragArea, double frontDownforceArea, double rearDownforceArea, double airDensity) {}
