package org.hotlap.sim.plant;

import java.util.Arrays;
import org.hotlap.api.car.Tyre;
import org.hotlap.api.car.TyreEffects;
import org.hotlap.api.car.TyreEffects.Coefficient;
import org.hotlap.car.Maths;

/**
 * A left tyre's steady forces by Magic Formula 5.2 without camber, in the axes of ISO 8855. A tyre that has no
 * combined-slip coefficients shares its grip by the similarity method instead.
 */
final class MagicFormula {
    /** The least friction, as a part of the nominal, where a load is far outside what the coefficients were fitted to. */
    private static final double LEAST_FRICTION = 0.3;

    /** The least tread speed over road speed, which keeps the theoretical slip of a locked wheel finite. */
    private static final double LEAST_ROLLING = 0.05;

    private final Tyre tyre;
    private final double slidingSlip;
    private final double[] coefficients;
    private final boolean weighted;
    private final PureSlip longitudinal;
    private final PureSlip lateral;

    /** The forces in newtons, forward and to the left. */
    double along;

    double across;

    /** The slope of the longitudinal force over the slip ratio, and the most that the force could be. */
    double slope;

    double peak;

    /** y = D sin(C atan(B x − E (B x − atan B x))) */
    private static final class PureSlip {
        private final Tyre.Curve curve;
        private double d;
        private double b;
        private double e;
        private double slope;

        PureSlip(Tyre.Curve curve) {
            this.curve = curve;
        }

        void load(double gripLoad, double excess, double stiffness, double curvatureChange, double asymmetry) {
            d = gripLoad
                    * Math.max(curve.friction() + curve.frictionPerLoad() * excess, LEAST_FRICTION * curve.friction());
            b = stiffness / (curve.shape() * d);
            e = Math.min(1, (curve.curvature() + curvatureChange) * (1 - asymmetry));
        }

        /** The force at a slip. It also leaves the slope there. */
        double at(double slip, double sliding) {
            double x = b * Maths.clamp(slip, -sliding, sliding);
            double bent = x - e * (x - FastTrig.atan(x));
            double angle = curve.shape() * FastTrig.atan(bent);
            slope = Math.abs(slip) > sliding
                    ? 0
                    : d
                            * FastTrig.cos(angle)
                            * curve.shape()
                            * b
                            * (1 + (1 - e) * x * x)
                            / ((1 + x * x) * (1 + bent * bent));
            return d * FastTrig.sin(angle);
        }
    }

    MagicFormula(Tyre tyre, TyreEffects effects) {
        this.tyre = tyre;
        slidingSlip = effects.slidingSlip();
        coefficients =
                Arrays.stream(Coefficient.values()).mapToDouble(effects::get).toArray();
        weighted = p(Coefficient.RBX1) * p(Coefficient.RCX1) * p(Coefficient.RBY1) * p(Coefficient.RCY1) != 0;
        longitudinal = new PureSlip(tyre.longitudinal());
        lateral = new PureSlip(tyre.lateral());
    }

    /**
     * Works out the forces.
     *
     * @param grip scales the friction
     * @param kappa the slip ratio, −1 when locked
     * @param tanAlpha the hub's speed to the left over its speed forward
     * @param offsets scales the offsets, which a tyre at rest does not have
     */
    void evaluate(double load, double grip, double kappa, double tanAlpha, double offsets) {
        if (load * grip <= 0) {
            along = across = slope = peak = 0;
            return;
        }
        double excess = load / tyre.nominalLoad() - 1;
        double alpha = weighted ? FastTrig.atan(tanAlpha) : tanAlpha;
        double shiftedKappa = kappa + offsets * byLoad(Coefficient.PHX1, Coefficient.PHX2, excess);
        double shiftedAlpha = alpha + offsets * byLoad(Coefficient.PHY1, Coefficient.PHY2, excess);
        longitudinal.load(
                grip * load,
                excess,
                load * tyre.slipStiffness() * Math.exp(tyre.slipStiffnessGrowth() * excess),
                excess * byLoad(Coefficient.PEX2, Coefficient.PEX3, excess),
                p(Coefficient.PEX4) * Math.signum(shiftedKappa));
        // K sin(2 atan x) = 2 K x / (1 + x²)
        double x = load / tyre.stiffestLoad();
        lateral.load(
                grip * load,
                excess,
                2 * tyre.corneringStiffness() * x / (1 + x * x),
                excess * p(Coefficient.PEY2),
                p(Coefficient.PEY3) * Math.signum(shiftedAlpha));
        double offsetX = offsets * grip * load * byLoad(Coefficient.PVX1, Coefficient.PVX2, excess);
        double offsetY = offsets * grip * load * byLoad(Coefficient.PVY1, Coefficient.PVY2, excess);
        peak = longitudinal.d + Math.abs(offsetX);
        if (weighted) {
            double weight = longitudinalWeight(kappa, alpha, excess);
            along = weight * (longitudinal.at(shiftedKappa, slidingSlip) + offsetX);
            slope = weight * longitudinal.slope;
            across = lateralWeight(kappa, alpha, excess) * (offsetY - lateral.at(shiftedAlpha, slidingSlip));
        } else {
            similarity(shiftedKappa, shiftedAlpha);
            along += offsetX;
            across += offsetY;
        }
        if (p(Coefficient.RVY6) != 0) {
            // S_Vyκ = D_y (RVY1 + RVY2 dfz) cos(atan(RVY4 α)) sin(RVY5 atan(RVY6 κ))
            across += lateral.d
                    * byLoad(Coefficient.RVY1, Coefficient.RVY2, excess)
                    * cosAtan(p(Coefficient.RVY4) * alpha)
                    * Math.sin(p(Coefficient.RVY5) * FastTrig.atan(p(Coefficient.RVY6) * kappa));
        }
    }

    /** F_x = σx / σ F_x0(σ), and likewise across, with σx = κ / (1 + κ) and σy = tan α / (1 + κ). */
    private void similarity(double kappa, double tanAlpha) {
        double slip = Math.sqrt(kappa * kappa + tanAlpha * tanAlpha) + 1e-12;
        double rolling = Math.max(Math.abs(1 + kappa), LEAST_ROLLING);
        double secant = longitudinal.at(slip / rolling, slidingSlip) / slip;
        double share = kappa * kappa / (slip * slip);
        along = secant * kappa;
        slope = share * longitudinal.slope / (rolling * rolling) + (1 - share) * secant;
        across = -tanAlpha / slip * lateral.at(slip / rolling, slidingSlip);
    }

    private double longitudinalWeight(double kappa, double alpha, double excess) {
        return weight(
                p(Coefficient.RBX1) * cosAtan(p(Coefficient.RBX2) * kappa),
                p(Coefficient.RCX1),
                byLoad(Coefficient.REX1, Coefficient.REX2, excess),
                alpha,
                p(Coefficient.RHX1));
    }

    private double lateralWeight(double kappa, double alpha, double excess) {
        return weight(
                p(Coefficient.RBY1) * cosAtan(p(Coefficient.RBY2) * (alpha - p(Coefficient.RBY3))),
                p(Coefficient.RCY1),
                byLoad(Coefficient.REY1, Coefficient.REY2, excess),
                kappa,
                byLoad(Coefficient.RHY1, Coefficient.RHY2, excess));
    }

    /** G = g(slip + shift) / g(shift): what slip in one direction leaves of the force in the other. */
    private static double weight(double b, double c, double e, double slip, double shift) {
        return Math.max(0, weighting(b * (slip + shift), c, e) / weighting(b * shift, c, e));
    }

    /** g = cos(C atan(x − E (x − atan x))) */
    private static double weighting(double x, double c, double e) {
        double bent = e == 0 ? x : x - Math.min(e, 1) * (x - FastTrig.atan(x));
        return c == 1 ? cosAtan(bent) : FastTrig.cos(c * FastTrig.atan(bent));
    }

    private static double cosAtan(double x) {
        return 1 / Math.sqrt(1 + x * x);
    }

    private double byLoad(Coefficient nominal, Coefficient perLoad, double excess) {
        return p(nominal) + p(perLoad) * excess;
    }

    @SuppressWarnings("EnumOrdinal") // the array is made from the same enum
    private double p(Coefficient coefficient) {
        return coefficients[coefficient.ordinal()];
    }
}
