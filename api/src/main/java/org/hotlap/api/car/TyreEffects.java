package org.hotlap.api.car;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The optional physics of one tyre.
 *
 * @param lateralRelaxation the distance over which the lateral force follows the slip, in metres
 * @param longitudinalRelaxation the same along the wheel
 * @param wear the part of its grip that it loses for each joule of slip
 * @param slidingSlip the slip past which its friction falls no further
 * @param coefficients those that are not zero
 */
public record TyreEffects(
        double lateralRelaxation,
        double longitudinalRelaxation,
        double wear,
        double slidingSlip,
        Map<Coefficient, Double> coefficients) {
    /** Every effect is off. */
    public static final TyreEffects NONE = new TyreEffects(0, 0, 0, 0.3, Map.of());

    /**
     * The further coefficients of Magic Formula 5.2, for a left tyre in the axes of ISO 8855, where a positive slip
     * angle gives a force to the right. The right tyre is its mirror image.
     */
    public enum Coefficient {
        // Curvature by load and by the sign of the slip.
        PEX2,
        PEX3,
        PEX4,
        PEY2,
        PEY3,
        // Offsets of slip and of force.
        PHX1,
        PHX2,
        PVX1,
        PVX2,
        PHY1,
        PHY2,
        PVY1,
        PVY2,
        // Combined slip.
        RBX1,
        RBX2,
        RCX1,
        REX1,
        REX2,
        RHX1,
        RBY1,
        RBY2,
        RBY3,
        RCY1,
        REY1,
        REY2,
        RHY1,
        RHY2,
        // The lateral force that longitudinal slip induces.
        RVY1,
        RVY2,
        RVY4,
        RVY5,
        RVY6
    }

    public TyreEffects {
        var given = new TreeMap<>(coefficients);
        given.values().removeIf(value -> value == 0);
        coefficients = Collections.unmodifiableMap(given);
    }

    /** A coefficient's value; zero unless it is given. */
    public double get(Coefficient coefficient) {
        return coefficients.getOrDefault(coefficient, 0.0);
    }
}
