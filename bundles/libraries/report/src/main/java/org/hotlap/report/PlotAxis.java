package org.hotlap.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A range of values with ticks at round numbers. */
record PlotAxis(double min, double max, BigDecimal step) {
    /** The axis of the finite ones among some values, with about a number of ticks and a part added at each end. */
    static PlotAxis covering(Stream<double[]> values, int ticks, double padding) {
        var range =
                values.flatMapToDouble(Arrays::stream).filter(Double::isFinite).summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 0 : range.getMax();
        boolean flat = max - min <= 1e-6 * Math.max(1e-3, Math.abs(max));
        double extra = flat ? Math.max(1, Math.abs(max) / 100) : padding * (max - min);
        return new PlotAxis(min - extra, max + extra, round((max - min + 2 * extra) / ticks));
    }

    /** The nearest of 1, 2 and 5 times a power of ten. */
    static BigDecimal round(double size) {
        int power = (int) Math.floor(Math.log10(size));
        double digits = size / Math.pow(10, power);
        return BigDecimal.valueOf(digits < 1.5 ? 1 : digits < 3.5 ? 2 : digits < 7.5 ? 5 : 10)
                .scaleByPowerOfTen(power)
                .stripTrailingZeros();
    }

    /** The same axis with no ticks between whole numbers. */
    PlotAxis whole() {
        return new PlotAxis(min, max, step.max(BigDecimal.ONE));
    }

    List<BigDecimal> ticks() {
        return LongStream.rangeClosed(
                        (long) Math.ceil(min / step.doubleValue()), (long) Math.floor(max / step.doubleValue()))
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
                .toList();
    }

    /** From values to pixels. */
    DoubleUnaryOperator onto(double from, double to) {
        return value -> from + (to - from) * (value - min) / (max - min);
    }
}
