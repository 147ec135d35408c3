package org.hotlap.driver.internal.calibration;

/** The straight line y = slope (x − root) through weighted points, by least squares. */
final class LineFit {
    private double weight;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;

    void add(double x, double y, double share) {
        weight += share;
        sumX += share * x;
        sumY += share * y;
        sumXx += share * x * x;
        sumXy += share * x * y;
    }

    double weight() {
        return weight;
    }

    /** The standard deviation of x, without enough of which the slope means nothing. */
    double spread() {
        return Math.sqrt(Math.max(0, weight * sumXx - sumX * sumX)) / weight;
    }

    double slope() {
        return (weight * sumXy - sumX * sumY) / (weight * sumXx - sumX * sumX);
    }

    double root() {
        return (sumX - sumY / slope()) / weight;
    }

    /** That of the best line through the origin, which needs no spread. */
    double ratio() {
        return sumXy / sumXx;
    }
}
