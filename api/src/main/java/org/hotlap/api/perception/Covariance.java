package org.hotlap.api.perception;

/** The uncertainty of a position along the x and y of its frame, in m². */
public record Covariance(double xx, double xy, double yy) {
    /** The same standard deviation, in metres, in every direction. */
    public static Covariance round(double deviation) {
        return new Covariance(deviation * deviation, 0, deviation * deviation);
    }

    /** One standard deviation along a direction in radians, and another across it, in metres. */
    public static Covariance along(double direction, double along, double across) {
        return new Covariance(along * along, 0, across * across).turned(direction);
    }

    /** With every variance multiplied. */
    public Covariance times(double factor) {
        return new Covariance(factor * xx, factor * xy, factor * yy);
    }

    /** That of the sum of two independent errors. */
    public Covariance plus(Covariance other) {
        return new Covariance(xx + other.xx, xy + other.xy, yy + other.yy);
    }

    /** The same ellipse, turned counter-clockwise by an angle in radians. */
    public Covariance turned(double angle) {
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        return new Covariance(
                c * c * xx - 2 * c * s * xy + s * s * yy,
                c * s * (xx - yy) + (c * c - s * s) * xy,
                s * s * xx + 2 * c * s * xy + c * c * yy);
    }
}
