package org.hotlap.campaign.internal.summary;

import java.util.List;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.plan.Objective;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.files.CsvRows;

/** {@code results.csv} and {@code incidents.csv}. The first has no clock reading, so it is the same however it was run. */
record CampaignCsv(CampaignManifest manifest) {
    private static final List<String> COUNTED = List.of("collision", "off-track", "overtake", "fallback", "safe-stop");
    private static final List<String> MEASURES = List.of(
            "track_name",
            "starters",
            "finished",
            "winner",
            "car_laps",
            "mean_lap_s",
            "best_lap_s",
            "collisions",
            "off_track",
            "overtakes",
            "fallbacks",
            "safe_stops",
            "passed",
            "digest");
    private static final int DECIMALS = 4;

    String resultsHeader() {
        return header(Stream.concat(
                MEASURES.stream(),
                manifest.objective() == null ? Stream.of("error") : Stream.of("error", "objective")));
    }

    String result(ResultRow row) {
        var csv = start(new CsvRows(), row);
        if (row.error().isPresent()) {
            MEASURES.forEach(measure -> csv.text(measure.equals("passed") ? "false" : ""));
            return end(csv.text(row.error().get()), row);
        }
        var everyone = Score.of(row, null, Objective.LAP_TIME);
        csv.text(row.track()).number(everyone.cars()).number(everyone.finished());
        csv.text(row.json().path("cars").path(0).path("name").asText()).number(row.carLaps());
        decimal(csv, Objective.meanLap(row.cars(manifest.judge())));
        decimal(csv, Objective.bestLap(row.cars().toList()));
        COUNTED.forEach(kind -> csv.number(row.events(kind).count()));
        return end(
                csv.text(String.valueOf(row.failures().isEmpty()))
                        .text(row.json().path("digest").asText())
                        .text(""),
                row);
    }

    private String end(CsvRows csv, ResultRow row) {
        if (manifest.objective() != null) {
            decimal(csv, manifest.figure().of(row.json(), row.cars(manifest.judge())));
        }
        return csv.end().toString();
    }

    String incidentsHeader() {
        return header(Stream.of("t_s", "car_name", "kind", "detail", "command"));
    }

    String incidents(ResultRow row) {
        var csv = new CsvRows();
        for (var event : row.incidents()) {
            start(csv, row).number(event.path("t_s").asDouble(), 2);
            Stream.of("car", "kind", "detail")
                    .forEach(key -> csv.text(event.path(key).asText()));
            csv.text(row.command()).end();
        }
        return csv.toString();
    }

    private String header(Stream<String> rest) {
        var csv = new CsvRows().text("race");
        Stream.concat(manifest.keys().stream(), rest).forEach(csv::text);
        return csv.end().toString();
    }

    private CsvRows start(CsvRows csv, ResultRow row) {
        csv.number(row.race());
        for (String key : manifest.keys()) {
            if (row.value(key).isNumber()) {
                csv.number(row.value(key).numberValue());
            } else {
                csv.text(row.label(key));
            }
        }
        return csv;
    }

    private static void decimal(CsvRows csv, double value) {
        if (Double.isFinite(value)) {
            csv.number(value, DECIMALS);
        } else {
            csv.text("");
        }
    }
}
