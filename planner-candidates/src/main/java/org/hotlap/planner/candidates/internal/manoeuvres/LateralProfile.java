package org.hotlap.planner.candidates.internal.manoeuvres;

/** An offset from a lane that dies away, as a function of the metres of s since it began. */
public interface LateralProfile {
    /** Being on the lane already. */
    LateralProfile NONE = new LateralProfile() {
        @Override
        public double length() {
            return 0;
        }

        @Override
        public double offsetAt(double x) {
            return 0;
        }

        @Override
        public double rateAt(double x) {
            return 0;
        }
    };

    /** From here on the offset and its rate are zero. */
    double length();

    /** In metres to the left of the lane. */
    double offsetAt(double x);

    /** The offset's derivative. */
    double rateAt(double x);

    /** The mean second derivative from {@code half} metres before a place to as far after it. */
    default double forceAround(double x, double half) {
        double from = Math.max(0, x - half);
        return (rateAt(x + half) - rateAt(from)) / (x + half - from);
    }
}
