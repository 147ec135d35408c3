package org.hotlap.campaign.internal.tuning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.cli.Json;

/**
 * What tuning keeps of one race.
 *
 * @param value of the objective; NaN if the race has none
 * @param fault why the race rules its candidate out
 */
record RaceOutcome(String varied, double value, Optional<String> fault, String command) {
    /** After these, the figures would be those of another strategy than the one that is tuned. */
    private static final List<String> FAILURES = List.of("fallback", "strategy-failed");

    static RaceOutcome of(ResultRow row, CampaignManifest manifest) {
        var cars = row.cars(manifest.judge());
        var names = cars.stream().map(car -> car.path("name").asText()).toList();
        var faults = Stream.of(
                row.error().stream(),
                cars.stream()
                        .filter(car -> car.path("collisions").asInt() > 0)
                        .map(car -> car.path("name").asText() + " had a contact"),
                cars.stream()
                        .filter(car -> car.path("off_track").asInt() > 0)
                        .map(car -> car.path("name").asText() + " left the track"),
                FAILURES.stream()
                        .flatMap(row::events)
                        .filter(event -> names.contains(event.path("car").asText()))
                        .map(event -> event.path("detail").asText()),
                cars.stream()
                        .filter(car -> !car.path("status").asText().equals("finished"))
                        .map(car -> car.path("name").asText() + " did not finish"),
                row.failures().stream());
        return new RaceOutcome(
                Json.write(row.json().path("varied")),
                manifest.figure().of(row.json(), cars),
                faults.flatMap(part -> part).findFirst(),
                row.command());
    }
}
