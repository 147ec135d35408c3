package org.hotlap.car;

/** The two tyres of an axle, with the load on each, in newtons. */
public record Axle(TyreModel tyre, double leftLoad, double rightLoad) {
    /** An axle that carries {@code load}, with {@code transfer} moved from its left tyre to its right. */
    public static Axle loaded(TyreModel tyre, double load, double transfer) {
        double half = Math.max(load, 0) / 2;
        double moved = Maths.clamp(transfer, -half, half);
        return new Axle(tyre, half - moved, half + moved);
    }

    public double load() {
        return leftLoad + rightLoad;
    }

    public double lateralPeak() {
        return tyre.lateralPeak(leftLoad) + tyre.lateralPeak(rightLoad);
    }

    public double longitudinalPeak() {
        return tyre.longitudinalPeak(leftLoad) + tyre.longitudinalPeak(rightLoad);
    }

    /** In N/rad. */
    public double corneringStiffness() {
        return tyre.corneringStiffness(leftLoad) + tyre.corneringStiffness(rightLoad);
    }

    /** The longitudinal force that a lateral one leaves, on the ellipse of the two peaks scaled by {@code grip}. */
    public double spare(double lateralForce, double grip) {
        double used = lateralForce / (grip * lateralPeak());
        return Math.abs(used) < 1 ? grip * longitudinalPeak() * Math.sqrt(1 - used * used) : 0;
    }

    /** Whether both wheels keep rolling and hold a lateral force when each is braked with half of a force. */
    public boolean holdsEvenBraking(double force, double lateralForce, double grip) {
        double left = Math.max(force, 0) / (2 * grip * tyre.longitudinalPeak(leftLoad) + 1);
        double right = Math.max(force, 0) / (2 * grip * tyre.longitudinalPeak(rightLoad) + 1);
        return force <= 0
                || (Math.max(left, right) <= 1
                        && Math.abs(lateralForce)
                                <= grip
                                        * (tyre.lateralPeak(leftLoad) * Math.sqrt(1 - left * left)
                                                + tyre.lateralPeak(rightLoad) * Math.sqrt(1 - right * right)));
    }

    /** The part of its load that the inner wheel has lost to the outer. */
    public double imbalance() {
        return Math.abs(rightLoad - leftLoad) / (load() + 1);
    }

    /** The slip angle at which the axle's lateral force peaks. */
    public double peakSlipAngle(double grip) {
        return slipAngle(grip * lateralPeak(), grip);
    }

    /** The slip angle at which the axle gives a lateral force, or its most. */
    public double slipAngle(double lateralForce, double grip) {
        return tyre.slipAngle(lateralForce, corneringStiffness(), grip * lateralPeak());
    }
}
