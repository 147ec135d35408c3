package org.hotlap.control.lqr.internal;

import org.ejml.simple.SimpleMatrix;
import org.hotlap.api.BadInputException;

/** The discrete algebraic Riccati equation, P = AᵀPA − AᵀPB (R + BᵀPB)⁻¹ BᵀPA + Q. */
final class Riccati {
    private static final int MAX_DOUBLINGS = 60;
    private static final double TOLERANCE = 1e-11;

    private Riccati() {}

    /** Its stabilising solution, by the structure-preserving doubling algorithm: each round doubles the horizon. */
    static SimpleMatrix solve(SimpleMatrix a, SimpleMatrix b, SimpleMatrix q, SimpleMatrix r) {
        var power = a;
        var reach = b.mult(r.solve(b.transpose()));
        var cost = q;
        for (int i = 0; i < MAX_DOUBLINGS; i++) {
            var w = SimpleMatrix.identity(a.getNumRows()).plus(reach.mult(cost)).invert();
            var growth = power.transpose().mult(cost).mult(w).mult(power);
            reach = reach.plus(power.mult(w).mult(reach).mult(power.transpose()));
            power = power.mult(w).mult(power);
            cost = cost.plus(growth);
            if (growth.normF() <= TOLERANCE * cost.normF()) {
                return cost;
            }
        }
        throw new BadInputException("lqr finds no stabilising gain for this car with these tolerances.");
    }

    /** The gain K of the optimal feedback u = −K x. */
    static SimpleMatrix gain(SimpleMatrix a, SimpleMatrix b, SimpleMatrix q, SimpleMatrix r) {
        var bp = b.transpose().mult(solve(a, b, q, r));
        return r.plus(bp.mult(b)).solve(bp.mult(a));
    }
}
