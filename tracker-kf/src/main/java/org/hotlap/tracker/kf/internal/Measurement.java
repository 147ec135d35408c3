package org.hotlap.tracker.kf.internal;

import org.hotlap.api.perception.Covariance;

/** A measured position or velocity in the world frame, with its uncertainty. */
record Measurement(double x, double y, Covariance noise) {
    /** Whether all is finite and the uncertainty is an ellipse. */
    boolean sound() {
        double determinant = noise.xx() * noise.yy() - noise.xy() * noise.xy();
        return Double.isFinite(x + y + determinant) && noise.xx() > 0 && determinant > 0;
    }
}
