package org.hotlap.campaign.internal.summary;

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
    private static final int MOST_TROUBLED = 100;

    private final CampaignManifest manifest;
    private final Totals totals = new Totals();
    private final Map<String, ScoreStatistics> byTrack = new HashMap<>();
    private final List<Effect> effects;
    private final List<String> varying;
    private final Ranking ranking;
    private final List<Trouble> troubled = new ArrayList<>();
    private int moreTroubled;

    /** A race with an incident, a missed expectation or no result. */
    record Trouble(int race, String values, List<String> lines, String command) {}

    Analysis(CampaignManifest manifest, ResultRows ledger) {
        this.manifest = manifest;
        effects = manifest.keys().stream().map(Effect::new).toList();
        ledger.forEach(this::survey);
        varying = effects.stream().filter(Effect::varies).map(Effect::key).toList();
        ranking = new Ranking(
                manifest.compared().stream().filter(varying::contains).toList(), manifest.figure());
        ledger.forEach(this::add);
    }

    Totals.Counts counts() {
        return totals.counts();
    }

    Ranking ranking() {
        return ranking;
    }

    /** Those that are worth a plot. A seed has no meaning as a number. */
    List<Effect> effects() {
        return effects.stream()
                .filter(effect -> effect.canBePlotted() && !effect.key().equals("seed"))
                .toList();
    }

    List<Trouble> troubled() {
        return troubled;
    }

    int moreTroubled() {
        return moreTroubled;
    }

    /** Seconds on different tracks cannot be averaged, so there each lap is held against the mean of its track. */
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

    private void survey(ResultRow row) {
        totals.add(row);
        effects.forEach(effect -> effect.survey(row));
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
        if (!lines.isEmpty() && troubled.size() < MOST_TROUBLED) {
            troubled.add(new Trouble(row.race(), row.describe(varying), lines, row.command()));
        } else if (!lines.isEmpty()) {
            moreTroubled++;
        }
    }

    /** Two surveys may have the same name. */
    private static String trackOf(ResultRow row) {
        return row.json().path("track").toString();
    }

    private static String describe(com.fasterxml.jackson.databind.JsonNode event) {
        return String.format(
                Locale.ROOT,
                "%.2f s, %s, %s: %s",
                event.path("t_s").asDouble(),
                event.path("car").asText(),
                event.path("kind").asText(),
                event.path("detail").asText());
    }
}
