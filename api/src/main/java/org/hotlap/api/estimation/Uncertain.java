package org.hotlap.api.estimation;

/** An estimated value with its standard deviation. */
public record Uncertain(double value, double deviation) {
    /** The lower end of the 95% interval. */
    public double low() {
        return value - 2 * deviation;
    }

    /** The upper end of the 95% interval. */
    public double high() {
        return value + 2 * deviation;
    }
}
