package org.hotlap.car;

import java.util.function.DoublePredicate;

/** Small functions that Java 17 lacks. */
public final class Maths {
    /** In m/s². */
    public static final double GRAVITY = 9.81;

    private Maths() {}

    /** The nearest value from {@code min} to {@code max}. */
    public static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }

    /** The next whole number down. {@link Math#floor} is ten times slower until the JIT's last tier has compiled its caller. */
    public static int floor(double value) {
        int whole = (int) value;
        return value < whole ? whole - 1 : whole;
    }

    /** Rises from 0 to 1 as its argument does, with no step in slope or curvature. */
    public static double smoothStep(double part) {
        double u = clamp(part, 0, 1);
        return u * u * u * (10 + u * (6 * u - 15));
    }

    /** The part of the way to its input that a first-order lag covers in one step. */
    public static double lagStep(double step, double timeConstant) {
        return 1 - Math.exp(-step / timeConstant);
    }

    /** The largest value in a range at which a condition, true at {@code low}, still holds, by bisection. */
    public static double largest(double low, double high, double tolerance, DoublePredicate holds) {
        if (holds.test(high)) {
            return high;
        }
        double yes = low;
        double no = high;
        while (no - yes > tolerance) {
            double middle = (yes + no) / 2;
            if (holds.test(middle)) {
                yes = middle;
            } else {
                no = middle;
            }
        }
        return yes;
    }
}
