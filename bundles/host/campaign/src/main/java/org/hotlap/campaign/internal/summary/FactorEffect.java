package org.hotlap.campaign.internal.summary;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.report.Figure;
import org.hotlap.report.LineChart;
import org.hotlap.report.PlotSeries;

/** How one key affects lap time and incidents, over all values of the others. It sees every row twice. */
final class FactorEffect {
    /** Numbers with more values than this are put into bins. Words with more are not plotted. */
    private static final int MOST_VALUES = 24;

    private static final int BINS = 10;

    private final String key;
    private final Map<String, ScoreStatistics> byLabel = new LinkedHashMap<>();
    private final Map<Double, ScoreStatistics> byNumber = new TreeMap<>();
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private boolean numeric = true;

    FactorEffect(String key) {
        this.key = key;
    }

    /** The first pass finds what values there are. */
    void scan(ResultRow row) {
        numeric &= row.value(key).isNumber();
        range.accept(row.value(key).asDouble());
        if (!hasManyValues()) {
            byLabel.putIfAbsent(row.label(key), new ScoreStatistics());
        }
    }

    /** The second pass. */
    void add(ResultRow row, Score score) {
        if (numeric) {
            byNumber.computeIfAbsent(binned(row.value(key).asDouble()), value -> new ScoreStatistics())
                    .add(score);
        } else if (!hasManyValues()) {
            Objects.requireNonNull(byLabel.get(row.label(key))).add(score);
        }
    }

    String key() {
        return key;
    }

    boolean varies() {
        return byLabel.size() > 1;
    }

    boolean canBePlotted() {
        return varies() && (numeric || !hasManyValues());
    }

    /** A measure against the key's value. */
    Figure plot(String title, String axis, Function<ScoreStatistics, ConfidenceInterval> measure) {
        if (!numeric) {
            return Ranking.chart(title, axis, byLabel, measure);
        }
        double[] x = byNumber.keySet().stream().mapToDouble(value -> value).toArray();
        var intervals = byNumber.values().stream().map(measure).toList();
        var means = new PlotSeries(
                "estimate",
                x,
                intervals.stream().mapToDouble(ConfidenceInterval::estimate).toArray(),
                PlotSeries.Style.MARKED);
        var bars = PlotSeries.bars(
                "95% interval",
                x,
                intervals.stream().mapToDouble(ConfidenceInterval::low).toArray(),
                intervals.stream().mapToDouble(ConfidenceInterval::high).toArray());
        return new LineChart(
                title, key + (hasManyValues() ? ", in " + BINS + " bins" : ""), axis, List.of(means, bars));
    }

    private double binned(double value) {
        if (!hasManyValues()) {
            return value;
        }
        double width = (range.getMax() - range.getMin()) / BINS;
        return range.getMin() + width * (Math.min(BINS - 1, Math.floor((value - range.getMin()) / width)) + 0.5);
    }

    private boolean hasManyValues() {
        return byLabel.size() > MOST_VALUES;
    }
}
