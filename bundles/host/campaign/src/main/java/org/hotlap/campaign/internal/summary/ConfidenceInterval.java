package org.hotlap.campaign.internal.summary;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** An estimate with its 95% confidence interval. Bounds that cannot be known are NaN. */
public record ConfidenceInterval(double estimate, double low, double high) {
    private static final double TAIL = 0.025;
    private static final double NORMAL_QUANTILE = 1.959963984540054;

    /** From here on, Student's quantile changes by less than a thousandth. */
    private static final int MOST_FREEDOM = 2000;

    private static final int HALVINGS = 60;

    /** Of a mean, by Student's t. */
    static ConfidenceInterval ofMean(long count, double mean, double deviation) {
        if (count < 2) {
            return new ConfidenceInterval(count == 0 ? Double.NaN : mean, Double.NaN, Double.NaN);
        }
        int freedom = (int) Math.min(count - 1, MOST_FREEDOM);
        double angle = root(theta -> within(theta, freedom) - (1 - 2 * TAIL), 0, Math.PI / 2);
        double reach = Math.sqrt(freedom) * Math.tan(angle) * deviation / Math.sqrt((double) count);
        return new ConfidenceInterval(mean, mean - reach, mean + reach);
    }

    /** Of a share, by Wilson's score, which holds for none and for all too. */
    static ConfidenceInterval ofShare(long hits, long tries) {
        double n = (double) tries;
        double k = (double) hits;
        double z2 = NORMAL_QUANTILE * NORMAL_QUANTILE;
        double centre = (k + z2 / 2) / (n + z2);
        double reach = NORMAL_QUANTILE * Math.sqrt(k * (n - k) / n + z2 / 4) / (n + z2);
        return new ConfidenceInterval(k / n, Math.max(0, centre - reach), Math.min(1, centre + reach));
    }

    /** Of the mean of a Poisson count, exactly (Garwood). */
    static ConfidenceInterval ofCount(long count) {
        double k = (double) count;
        double low = count == 0 ? 0 : root(mean -> 1 - atMost(count - 1, mean) - TAIL, 0, k);
        return new ConfidenceInterval(k, low, root(mean -> TAIL - atMost(count, mean), k, 2 * k + 10));
    }

    ConfidenceInterval times(double factor) {
        return new ConfidenceInterval(estimate * factor, low * factor, high * factor);
    }

    /** The estimate and its bounds, with so many decimals and a unit. */
    String text(int decimals, String unit) {
        String number = "%." + decimals + "f";
        if (!Double.isFinite(estimate)) {
            return "-";
        }
        return String.format(Locale.ROOT, number, estimate)
                + unit
                + (Double.isFinite(low)
                        ? String.format(Locale.ROOT, " (" + number + " to " + number + ")", low, high)
                        : "");
    }

    /** P(|T| < √ν tan θ), by the finite series in cos θ (Abramowitz and Stegun 26.7.3 and 26.7.4). */
    private static double within(double theta, int freedom) {
        double cos = Math.cos(theta);
        boolean odd = freedom % 2 == 1;
        double sum = 0;
        double term = odd ? cos : 1;
        for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }
        return odd ? (theta + Math.sin(theta) * sum) * 2 / Math.PI : Math.sin(theta) * sum;
    }

    /** P(X ≤ count) for a Poisson variable, in logarithms because its first terms may be too small for a double. */
    private static double atMost(long count, double mean) {
        double logTerm = -mean;
        double sum = Math.exp(logTerm);
        for (long i = 1; i <= count; i++) {
            logTerm += Math.log(mean / (double) i);
            sum += Math.exp(logTerm);
        }
        return sum;
    }

    /** Where a rising function is zero. */
    private static double root(DoubleUnaryOperator function, double from, double to) {
        double below = from;
        double above = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (below + above) / 2;
            if (function.applyAsDouble(middle) < 0) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return below;
    }
}
