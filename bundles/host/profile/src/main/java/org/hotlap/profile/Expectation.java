package org.hotlap.profile;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;

/**
 * Bounds on one measure of a race. A profile writes them as {@code min} and {@code max}, or as one number: the exact
 * value of a count, or the most that a time or distance may be.
 */
public record Expectation(Measure measure, double min, double max) {
    /** What can be expected, over all cars. */
    public enum Measure {
        COLLISIONS,
        OFF_TRACK,
        FINISHED,
        STOPPED,
        OVERTAKES,
        PASSES,
        PENALTIES,
        LEADERS,
        SWAPS,
        FALLBACKS,
        SAFE_STOPS,
        BEST_LAP_S,
        MEAN_SPREAD_M,
        MEAN_LINE_ERROR_M,
        MAX_LINE_ERROR_M;

        /** Its key in a profile. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        private boolean isCount() {
            return !name().endsWith("_S") && !name().endsWith("_M");
        }
    }

    /** The bounds in words. */
    public String wanted() {
        if (min == max) {
            return Numerals.show(min);
        }
        if (Double.isInfinite(max)) {
            return "at least " + Numerals.show(min);
        }
        return (min == 0 ? "at most " : Numerals.show(min) + " to ") + Numerals.show(max);
    }

    public boolean isMetBy(double value) {
        return value >= min && value <= max;
    }

    static List<Expectation> readAll(Node expect) {
        expect.allowOnly(Stream.of(Measure.values()).map(Measure::key).toList());
        return Stream.of(Measure.values())
                .flatMap(measure -> expect.find(measure.key()).map(node -> read(measure, node)).stream())
                .toList();
    }

    private static Expectation read(Measure measure, Node node) {
        Function<Node, Double> bound =
                value -> measure.isCount() ? value.integer(0, Integer.MAX_VALUE) : value.number(0, Integer.MAX_VALUE);
        if (!node.isMapping()) {
            return new Expectation(measure, measure.isCount() ? bound.apply(node) : 0, bound.apply(node));
        }
        node.allowOnly("min", "max");
        double min = node.find("min").map(bound).orElse(0.0);
        double max = node.find("max").map(bound).orElse(Double.POSITIVE_INFINITY);
        if (node.entries().isEmpty() || min > max) {
            throw node.error("give a min, a max, or both with the min no greater than the max.");
        }
        return new Expectation(measure, min, max);
    }
}
