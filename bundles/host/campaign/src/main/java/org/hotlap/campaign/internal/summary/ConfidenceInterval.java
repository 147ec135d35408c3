package org.hotlap.campaign.internal.summary;

import java.util.Locale;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** An estimate with its 95% confidence interval. Bounds that cannot be known are NaN. */
public record ConfidenceInterval(double estimate, double low, double high) {
    private static final double TAIL = 0.025;
    private static final double NORMAL_QUANTILE = 1.959963984540054;

    /** Of a mean, by Student's t. */
    static ConfidenceInterval ofMean(long count, double mean, double deviation) {
        if (count < 2) {
            return new ConfidenceInterval(count == 0 ? Double.NaN : mean, Double.NaN, Double.NaN);
        }
        double reach = new TDistribution(null, (double) count - 1).inverseCumulativeProbability(1 - TAIL)
                * deviation
                / Math.sqrt((double) count);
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
        return new ConfidenceInterval(k, count == 0 ? 0 : gammaQuantile(k, TAIL), gammaQuantile(k + 1, 1 - TAIL));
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

    private static double gammaQuantile(double shape, double probability) {
        return new GammaDistribution(null, shape, 1).inverseCumulativeProbability(probability);
    }
}
