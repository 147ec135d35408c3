package org.hotlap.car;

import org.hotlap.api.car.Tyre;

/** The combined-slip Magic Formula for one tyre. Loads and forces are in newtons. */
public final class TyreModel {
    /** Past this slip the tyre slides, and its friction falls no further. The bare formula would fall to nothing. */
    private static final double SLIDING = 0.3;

    /** The least friction, as a part of the nominal, where a load is far outside what the coefficients were fitted to. */
    private static final double LEAST_FRICTION = 0.3;

    private static final double TABLE_END = 16;

    private static final Shared<Tyre.Curve, LookupTable> SHAPES =
            new Shared<>(curve -> new LookupTable(TABLE_END, 2048, x -> shape(curve, x)));
    private static final Shared<Tyre.Curve, LookupTable> INVERSES = new Shared<>(TyreModel::inverse);

    private final Tyre tyre;
    private final LookupTable lateralShape;
    private final LookupTable longitudinalShape;
    private final LookupTable lateralInverse;

    public TyreModel(Tyre tyre) {
        this.tyre = tyre;
        lateralShape = SHAPES.of(tyre.lateral());
        longitudinalShape = SHAPES.of(tyre.longitudinal());
        lateralInverse = INVERSES.of(tyre.lateral());
    }

    private static LookupTable inverse(Tyre.Curve curve) {
        var shape = SHAPES.of(curve);
        double peak = Maths.largest(0, TABLE_END, 1e-4, x -> shape.at(x + 0.01) > shape.at(x));
        return new LookupTable(1, 256, use -> Maths.largest(0, peak, 1e-5, x -> shape.at(x) <= use));
    }

    /** The slope of lateral force over slip angle at zero slip, in N/rad. */
    public double corneringStiffness(double load) {
        // K sin(2 atan x) = 2 K x / (1 + x²)
        double x = load / tyre.stiffestLoad();
        return 2 * tyre.corneringStiffness() * x / (1 + x * x);
    }

    /** The slope of longitudinal force over slip ratio at zero slip. */
    public double slipStiffness(double load) {
        return load * tyre.slipStiffness() * Math.exp(tyre.slipStiffnessGrowth() * excess(load));
    }

    /** The most lateral force. */
    public double lateralPeak(double load) {
        return peak(tyre.lateral(), load);
    }

    /** The most longitudinal force. */
    public double longitudinalPeak(double load) {
        return peak(tyre.longitudinal(), load);
    }

    /**
     * The lateral force per unit of lateral slip σy, at a combined slip σ = √(σx² + σy²).
     *
     * @param grip scales the friction
     */
    public double lateralSecant(double load, double slip, double grip) {
        return secant(lateralShape, tyre.lateral(), grip * lateralPeak(load), corneringStiffness(load), slip);
    }

    /** The longitudinal force per unit of longitudinal slip σx, as {@link #lateralSecant}. */
    public double longitudinalSecant(double load, double slip, double grip) {
        return secant(longitudinalShape, tyre.longitudinal(), grip * longitudinalPeak(load), slipStiffness(load), slip);
    }

    /** The slip angle, of the force's sign, at which tyres of this stiffness and peak give a force, or their most. */
    public double slipAngle(double force, double stiffness, double peak) {
        return peak <= 0
                ? 0
                : Math.copySign(
                        lateralInverse.at(Math.abs(force) / peak)
                                * tyre.lateral().shape()
                                * peak
                                / stiffness,
                        force);
    }

    private static double secant(LookupTable shape, Tyre.Curve curve, double peak, double stiffness, double slip) {
        if (peak <= 0) {
            return 0;
        }
        // B = K / (C D)
        return slip < 1e-9
                ? stiffness
                : peak * shape.at(stiffness / (curve.shape() * peak) * Math.min(slip, SLIDING)) / slip;
    }

    private double peak(Tyre.Curve curve, double load) {
        return load
                * Math.max(
                        curve.friction() + curve.frictionPerLoad() * excess(load), LEAST_FRICTION * curve.friction());
    }

    private double excess(double load) {
        return load / tyre.nominalLoad() - 1;
    }

    private static double shape(Tyre.Curve curve, double x) {
        return Math.sin(curve.shape() * Math.atan(x - curve.curvature() * (x - Math.atan(x))));
    }
}
