package org.hotlap.tracker.kf.internal;

import org.hotlap.api.perception.Covariance;

/** A measured position or velocity in the world frame, with its uncertainty. */
record Measurement(double x, double y, Covariance noise) {
    /** With the further uncertainty of an unknown turn about the origin, which has a deviation in radians. */
    Measurement turnable(double deviation) {
        double acrossX = -deviation * y;
        double acrossY = deviation * x;
        return new Measurement(
                x,
                y,
                new Covariance(
                        noise.xx() + acrossX * acrossX,
                        noise.xy() + acrossX * acrossY,
                        noise.yy() + acrossY * acrossY));
    }

    /** Whether all is finite and the uncertainty is an ellipse. */
    boolean sound() {
        double determinant = noise.xx() * noise.yy() - noise.xy() * noise.xy();
        return Double.isFinite(x + y + determinant) && noise.xx() > 0 && determinant > 0;
    }
}
