package org.hotlap.tracker.kf.internal;

import org.hotlap.api.perception.Covariance;

/** A measured position or velocity in the world frame, with its uncertainty. */
record Measurement(double x, double y, Covariance noise) {
    /** With the further uncertainty of an unknown turn about the origin, which has a deviation in radians. */
    Measurement withYawError(double deviation) {
        return new Measurement(x, y, noise.plus(yawErrorCovariance(x, y, deviation)));
    }

    /** How far such a turn moves the tip of a vector. */
    static Covariance yawErrorCovariance(double x, double y, double deviation) {
        return new Covariance(y * y, -x * y, x * x).times(deviation * deviation);
    }

    /** Whether all is finite and the uncertainty is an ellipse. */
    boolean valid() {
        double determinant = noise.xx() * noise.yy() - noise.xy() * noise.xy();
        return Double.isFinite(x + y + determinant) && noise.xx() > 0 && determinant > 0;
    }
}
