package org.hotlap.sim.plant;

/** Polynomials good to 1e-7. A step takes some fifty of these functions, and the JDK's would cost several microseconds. */
final class FastTrig {
    private FastTrig() {}

    /** Abramowitz and Stegun, 4.4.49. */
    static double atan(double x) {
        boolean steep = Math.abs(x) > 1;
        double t = steep ? 1 / x : x;
        double s = t * t;
        double s2 = s * s;
        double low = 1 - 0.3333314528 * s + s2 * (0.1999355085 - 0.1420889944 * s);
        double high = 0.1065626393 - 0.0752896400 * s + s2 * (0.0429096138 - 0.0161657367 * s + 0.0028662257 * s2);
        double angle = t * (low + s2 * s2 * high);
        return steep ? Math.copySign(Math.PI / 2, x) - angle : angle;
    }

    /** Taylor's series, for angles within ±3π/2. */
    static double sin(double x) {
        double t = Math.abs(x) > Math.PI / 2 ? Math.copySign(Math.PI, x) - x : x;
        double s = t * t;
        double s2 = s * s;
        return t
                * (1
                        - s * (1.0 / 6)
                        + s2 * (1.0 / 120 - s * (1.0 / 5040) + s2 * (1.0 / 362_880 - s * (1.0 / 39_916_800))));
    }

    /** For angles within ±2π. */
    static double cos(double x) {
        return sin(Math.PI / 2 - Math.abs(x));
    }
}
