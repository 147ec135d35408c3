package org.hotlap.campaign.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.hotlap.car.Maths;

/** A number that is tuned. The search moves along its range from 0 to 1. */
public final class Parameter {
    /** A range whose ends are this many times apart is searched by ratios. */
    private static final double WIDE = 10;

    private static final MathContext DIGITS = new MathContext(4);

    /** A value this near to an end of the range is on it. */
    private static final double ON_BOUND = 0.02;

    private final Factor factor;
    private final double min;
    private final double max;

    private Parameter(Factor factor) {
        this.factor = factor;
        min = factor instanceof Factor.Span span ? span.min() : number(factor.level(0));
        max = factor instanceof Factor.Span span ? span.max() : number(factor.level(factor.size() - 1));
    }

    /** Empty for a key with one value, and for a condition such as the seed. */
    static Optional<Parameter> of(Factor factor) {
        if (!(factor instanceof Factor.Span) && (factor.size() == 1 || Campaign.CONDITIONS.contains(factor.key()))) {
            return Optional.empty();
        }
        if (factor instanceof Factor.Listed || factor instanceof Factor.Cases) {
            throw factor.level(0)
                    .place()
                    .error(
                            "tune searches ranges of numbers. Write {min: A, max: B} or {from: A, to: B, step: C}, or move this key under \"across\".");
        } else if (factor instanceof Factor.Span span && span.min() == span.max()) {
            throw span.place().error("this range holds one number. Widen it, or write the number alone.");
        }
        return Optional.of(new Parameter(factor));
    }

    public String key() {
        return factor.key();
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** The value at a place from 0 to 1. */
    public double at(double place) {
        if (!isByRatios()) {
            return number(factor.draw(Math.min(place, Math.nextDown(1.0))));
        }
        return Maths.clamp(
                BigDecimal.valueOf(min * Math.pow(max / min, place))
                        .round(DIGITS)
                        .doubleValue(),
                min,
                max);
    }

    /** The place from 0 to 1 of a value, or of the end that it is past. */
    public double placeOf(double value) {
        double within = Maths.clamp(value, min, max);
        return isByRatios() ? Math.log(within / min) / Math.log(max / min) : (within - min) / (max - min);
    }

    /** The word min or max, if a value lies on that end. */
    public Optional<String> bound(double value) {
        double place = placeOf(value);
        return place <= ON_BOUND ? Optional.of("min") : place >= 1 - ON_BOUND ? Optional.of("max") : Optional.empty();
    }

    Level level(double value) {
        return Level.of(key(), BigDecimal.valueOf(value), factor.draw(0).place());
    }

    private boolean isByRatios() {
        return factor instanceof Factor.Span && min > 0 && max / min >= WIDE;
    }

    private static double number(Level level) {
        return ((Number) level.label()).doubleValue();
    }
}
