package org.hotlap.campaign.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hotlap.campaign.internal.plan.Objective;
import org.hotlap.campaign.internal.plan.TuningPlan;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.campaign.internal.workers.WorkerReply;
import org.hotlap.cli.Json;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search on made-up results: a valley with its floor at a = 0.5 and b = 3. */
class TuningTest {
    private static final String RANGES = "vary: {a: {min: 0.01, max: 10}, b: {min: -5, max: 5}}";

    @TempDir
    Path folder;

    private final List<ResultRow> rows = new ArrayList<>();

    private TuningResult tune(String keys, Predicate<Map<String, Object>> crashes) {
        AtomicFile.write(
                folder.resolve("t.yaml"),
                "objective: line_error\n" + (keys.contains("samples") ? "" : "samples: 150\n") + keys);
        var plan = new TuningPlan(folder.resolve("t.yaml"), List.of());
        var tuning = new Tuning(
                plan, CampaignManifest.of(plan.campaign(), plan.mostRaces(), folder), key -> Optional.of(-5.0));
        rows.forEach(tuning::add);
        for (var races = tuning.needed(); !races.isEmpty(); races = tuning.needed()) {
            // One at a time and from the back, as workers might end them.
            var race = races.get(races.size() - 1);
            double a = Math.log(number(race.varied(), "a") / 0.5);
            double b = number(race.varied(), "b") - 3;
            var car = Map.of(
                    "name",
                    "red",
                    "status",
                    "finished",
                    "off_track",
                    crashes.test(race.varied()) ? 1 : 0,
                    "line_error_m",
                    Map.of("mean", 1 + a * a + (a + b) * (a + b)));
            rows.add(ResultRow.of(
                    race,
                    new WorkerReply(WorkerReply.Kind.RESULT, Json.write(Map.of("cars", List.of(car)))),
                    Path.of("hotlap")));
            tuning.add(rows.get(rows.size() - 1));
        }
        assertThat(rows).extracting(ResultRow::race).doesNotHaveDuplicates().allMatch(race -> race <= plan.mostRaces());
        return TuningResult.of(plan, tuning);
    }

    private static double number(Map<String, Object> varied, String key) {
        return ((Number) varied.getOrDefault(key, 1)).doubleValue();
    }

    @Test
    void itFindsTheFloorAndGoesOnFromAnyRowsToTheSameEnd() {
        var result = tune(RANGES + "\nacross: {seed: [1, 2]}", varied -> false);
        assertThat(result.best().get("a")).isCloseTo(0.5, within(0.05));
        assertThat(result.best().get("b")).isCloseTo(3, within(0.15));
        assertThat(result.confirmed()).isTrue();
        assertThat(result.warnings()).isEmpty();
        int races = rows.size();
        assertThat(rows.subList(races - 6, races))
                .allMatch(row -> row.value("seed").asLong() > 2);
        rows.subList(41, races).clear();
        assertThat(tune(RANGES + "\nacross: {seed: [1, 2]}", varied -> false)).isEqualTo(result);
        assertThat(rows).hasSize(races);
    }

    @Test
    void sixtyCandidatesComeWithinFivePercentOfTheFloorOnMostSeeds() {
        long near = IntStream.rangeClosed(1, 10)
                .filter(seed -> {
                    rows.clear();
                    var best = tune(RANGES + "\nsamples: 60\nseed: " + seed, varied -> false)
                            .best();
                    double a = Math.log(best.get("a") / 0.5);
                    return a * a + Math.pow(a + best.get("b") - 3, 2) < 0.05;
                })
                .count();

        assertThat(near).isGreaterThanOrEqualTo(8);
    }

    @Test
    void anIncidentRulesOutTheBestFigure() {
        assertThat(tune(RANGES, varied -> number(varied, "b") > 2).best().get("b"))
                .isBetween(1.7, 2.0);
    }

    @Test
    void anOptimumOnABoundIsNamed() {
        var result = tune("vary: {b: {from: -5, to: 1}}", varied -> false);
        assertThat(result.best()).containsEntry("b", 1.0);
        assertThat(result.onBound()).containsExactly("b");
        assertThat(result.candidates()).isLessThanOrEqualTo(7);
    }

    @Test
    void aWinnerThatFailsOnAFreshSeedIsNone() {
        var result = tune(RANGES, varied -> number(varied, "seed") == 1_000_002);
        assertThat(result.best()).isNull();
        assertThat(result.warnings())
                .filteredOn(warning -> warning.contains("failed on fresh seeds"))
                .hasSize(TuningPlan.FINALISTS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vary: {a: {min: 0, max: 1}}|\"objective\" is missing",
                "{objective: best_lop_s, vary: {a: {min: 0, max: 1}}}|Did you mean \"best_lap_s\"",
                "{objective: finish_s, vary: {controller: [a, b]}}|ranges of numbers",
                "{objective: finish_s, vary: {length: {short: {laps: 1}, long: {laps: 9}}}}|ranges of numbers",
                "{objective: finish_s, vary: {laps: 2}}|ranges to search"
            })
    void aMistakeIsNamed(String text, String message) {
        AtomicFile.write(folder.resolve("t.yaml"), text);
        assertThatThrownBy(() -> new TuningPlan(folder.resolve("t.yaml"), List.of()))
                .hasMessageContainingAll("t.yaml:1", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lap_time|35",
                "best_lap_s|30",
                "laps_s[0]|55",
                "max_line_error_m|4",
                "mean_spread_m|7",
                "{maximize: line_error_m.mean}|-2"
            })
    void anObjectiveIsAnyFigureOfTheResult(String text, double cost) throws IOException {
        var result = Json.MAPPER.readTree("""
   {"mean_spread_m": 7, "cars": [{"laps_s": [50, 30], "line_error_m": {"mean": 1, "max": 2}},
                                 {"laps_s": [60, 40], "line_error_m": {"mean": 3, "max": 4}}]}""");
        var objective = Objective.read(Node.parse(text, "test"));
        assertThat(objective.cost(
                        objective.of(result, result.path("cars").valueStream().toList())))
                .isEqualTo(cost);
    }
}
