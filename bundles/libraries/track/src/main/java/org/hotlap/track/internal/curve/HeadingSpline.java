package org.hotlap.track.internal.curve;

import org.hotlap.api.geometry.Angles;

/** A smooth direction round a loop, which gains a whole number of turns on each lap. */
public final class HeadingSpline {
    private final double turnPerUnit;
    private final Spline remainder;

    /** The direction through evenly spaced angles, which may jump by whole turns. */
    public HeadingSpline(double[] angles, double period) {
        int n = angles.length;
        double[] unwound = new double[n];
        double turned = 0;
        for (int i = 0; i < n; i++) {
            unwound[i] = angles[0] + turned;
            turned += Angles.between(angles[i], angles[(i + 1) % n]);
        }
        for (int i = 0; i < n; i++) {
            unwound[i] -= turned * i / n;
        }
        turnPerUnit = turned / period;
        remainder = Spline.through(unwound, period);
    }

    /** From −π to π. */
    public double at(double t) {
        return Angles.wrap(remainder.at(t) + turnPerUnit * t);
    }
}
