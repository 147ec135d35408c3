package org.hotlap.campaign.internal.summary;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.plan.Objective;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.campaign.internal.results.ResultRows;

/** The statistics of a campaign's rows, in two passes so that none is kept. */
final class Analysis {
    private static final int MOST_PROBLEMS = 100;

    private final CampaignManifest manifest;
    private final Totals totals = new Totals();
    private final Map<String, ScoreStatistics> byTrack = new HashMap<>();
    private final List<FactorEffect> effects;
    private final List<String> varying;
    private final Ranking ranking;
    private final List<ProblemRace> problems = new ArrayList<>();
    private int moreProblems;

    /** A race with an incident, a missed expectation or no result. */
    record ProblemRace(int race, String values, List<String> lines, String command) {}

    Analysis(CampaignManifest manifest, ResultRows rows) {
        this.manifest = manifest;
        effects = manifest.keys().stream().map(FactorEffect::new).toList();
        rows.forEach(this::scan);
        varying = effects.stream()
                .filter(FactorEffect::varies)
                .map(FactorEffect::key)
                .toList();
        ranking = new Ranking(
                manifest.compared().stream().filter(varying::contains).toList(), manifest.figure());
        rows.forEach(this::add);
    }

    Totals.Counts counts() {
        return totals.counts();
    }

    Ranking ranking() {
        return ranking;
    }

    /** Those that are worth a plot. A seed has no meaning as a number. */
    List<FactorEffect> effects() {
        return effects.stream()
                .filter(effect -> effect.canBePlotted() && !effect.key().equals("seed"))
                .toList();
    }

    List<ProblemRace> problems() {
        return problems;
    }

    int moreProblems() {
        return moreProblems;
    }

    /** Seconds on different tracks cannot be averaged, so there each lap is compared with the mean of its track. */
    boolean hasSeveralTracks() {
        return byTrack.size() > 1 && manifest.figure().equals(Objective.LAP_TIME);
    }

    String valueTitle() {
        return manifest.figure().equals(Objective.LAP_TIME)
                ? "Lap time"
                : manifest.figure().figure();
    }

    String valueAxis() {
        if (!manifest.figure().equals(Objective.LAP_TIME)) {
            return manifest.figure().figure();
        }
        return hasSeveralTracks() ? "Mean lap, % over the track's mean" : "Mean lap, s";
    }

    private void scan(ResultRow row) {
        totals.add(row);
        effects.forEach(effect -> effect.scan(row));
        if (row.error().isEmpty()) {
            byTrack.computeIfAbsent(trackOf(row), name -> new ScoreStatistics())
                    .add(Score.of(row, manifest.judge(), manifest.figure()));
        }
    }

    private void add(ResultRow row) {
        var raw = Score.of(row, manifest.judge(), manifest.figure());
        var track = byTrack.get(trackOf(row));
        var score = hasSeveralTracks() && track != null ? raw.over(track.mean()) : raw;
        ranking.add(row, score);
        effects.forEach(effect -> effect.add(row, score));
        var lines = Stream.of(
                        row.error().map(cause -> "No result: " + cause).stream(),
                        row.incidents().stream().map(Analysis::describe),
                        row.failures().stream().map(failure -> "Missed " + failure))
                .flatMap(part -> part)
                .toList();
        if (!lines.isEmpty() && problems.size() < MOST_PROBLEMS) {
            problems.add(new ProblemRace(row.race(), row.describe(varying), lines, row.command()));
        } else if (!lines.isEmpty()) {
            moreProblems++;
        }
    }

    /** Two surveys may have the same name. */
    private static String trackOf(ResultRow row) {
        return row.json().path("track").toString();
    }

    private static String describe(JsonNode event) {
        return String.format(
                Locale.ROOT,
                "%.2f s, %s, %s: %s",
                event.path("t_s").asDouble(),
                event.path("car").asText(),
                event.path("kind").asText(),
                event.path("detail").asText());
    }
}
