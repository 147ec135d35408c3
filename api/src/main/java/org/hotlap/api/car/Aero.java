package org.hotlap.api.car;

/**
 * Each force is ½ ρ A v², with A a coefficient times its area in m².
 *
 * @param airDensity ρ, in kg/m³
 */
public record Aero(double dragArea, double frontDownforceArea, double rearDownforceArea, double airDensity) {}
