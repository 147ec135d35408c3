package org.hotlap.campaign.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.plan.Objective;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.report.Figure;
import org.hotlap.report.IntervalChart;

/** The variants of a campaign, best first. */
final class Ranking {
    /** Memory is bounded by leaving out the variants that come after so many. */
    static final int MOST_VARIANTS = 100_000;

    private final List<String> keys;
    private final Objective objective;
    private final Map<List<String>, ScoreStatistics> variants = new LinkedHashMap<>();
    private boolean overflowed;

    /** A variant is one combination of these keys' values. */
    Ranking(List<String> keys, Objective objective) {
        this.objective = objective;
        this.keys = keys;
    }

    void add(ResultRow row, Score score) {
        var values = keys.stream().map(row::label).toList();
        if (variants.size() < MOST_VARIANTS || variants.containsKey(values)) {
            variants.computeIfAbsent(values, same -> new ScoreStatistics()).add(score);
        } else {
            overflowed = true;
        }
    }

    int size() {
        return variants.size();
    }

    boolean overflowed() {
        return overflowed;
    }

    List<String> headings(String value) {
        return Stream.of(
                        List.of("Rank"),
                        keys,
                        List.of("Races", value, "Races with an incident", "Finished", "No result"))
                .flatMap(List::stream)
                .toList();
    }

    /** The best so many, under {@link #headings}. */
    List<List<String>> rows(int most) {
        var rows = new ArrayList<List<String>>();
        best(most).forEach(variant -> {
            var statistics = variant.getValue();
            var cells = new ArrayList<>(List.of(String.valueOf(rows.size() + 1)));
            cells.addAll(variant.getKey());
            cells.addAll(List.of(
                    String.valueOf(statistics.races()),
                    statistics.value().text(objective.equals(Objective.LAP_TIME) ? 3 : 4, ""),
                    statistics.incidents().text(0, "%"),
                    Math.round(Math.floor(statistics.finished())) + "%",
                    String.valueOf(statistics.withoutResult())));
            rows.add(cells);
        });
        return rows;
    }

    /** The objective of the best so many. */
    Figure chart(int most, String title, String axis) {
        var named = new LinkedHashMap<String, ScoreStatistics>();
        best(most)
                .forEach(variant -> named.put(
                        "#" + (named.size() + 1) + ": " + String.join(", ", variant.getKey()), variant.getValue()));
        return chart(title + ", in order of rank", axis, named, ScoreStatistics::value);
    }

    static Figure chart(
            String title,
            String axis,
            Map<String, ScoreStatistics> groups,
            Function<ScoreStatistics, ConfidenceInterval> measure) {
        var bars = new ArrayList<IntervalChart.Bar>();
        groups.forEach((name, statistics) -> {
            var interval = measure.apply(statistics);
            bars.add(new IntervalChart.Bar(name, interval.estimate(), interval.low(), interval.high()));
        });
        return new IntervalChart(title, axis, bars);
    }

    private List<Map.Entry<List<String>, ScoreStatistics>> best(int most) {
        return variants.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(ScoreStatistics.bestFirst(objective)))
                .limit(most)
                .toList();
    }
}
