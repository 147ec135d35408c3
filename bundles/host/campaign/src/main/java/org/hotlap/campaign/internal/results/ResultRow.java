package org.hotlap.campaign.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.plan.CampaignRace;
import org.hotlap.campaign.internal.workers.WorkerReply;
import org.hotlap.cli.Json;
import org.hotlap.files.Numerals;
import org.jspecify.annotations.Nullable;

/** A line of {@code results.jsonl}: a race's result or why it has none, with what was varied and how to repeat it. */
public record ResultRow(JsonNode json) {
    private static final Set<String> INCIDENTS = Set.of("collision", "off-track");
    private static final int FORMAT = 1;

    public static ResultRow of(CampaignRace race, WorkerReply reply, Path launcher) {
        var json = Json.MAPPER.createObjectNode().put("format", FORMAT).put("race", race.number());
        json.set("varied", Json.MAPPER.valueToTree(race.varied()));
        json.put("command", race.command(launcher));
        if (reply.kind() != WorkerReply.Kind.RESULT) {
            return new ResultRow(json.put("error", reply.text()));
        }
        try {
            Json.MAPPER
                    .readTree(reply.text())
                    .properties()
                    .forEach(entry -> json.set(entry.getKey(), entry.getValue()));
            return new ResultRow(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The row on a line, unless that is damaged. */
    static Optional<ResultRow> parse(String line) {
        try {
            return Optional.of(new ResultRow(Json.MAPPER.readTree(line)))
                    .filter(row -> row.json.path("race").isInt() && (row.json.has("cars") || row.json.has("error")));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    public int race() {
        return json.path("race").asInt();
    }

    public JsonNode value(String key) {
        return json.path("varied").path(key);
    }

    /** A value that was varied, as a campaign file spells it. */
    public String label(String key) {
        return flow(value(key));
    }

    /** Some of the values that were varied, with their keys. */
    public String describe(List<String> keys) {
        return keys.stream().map(key -> key + "=" + label(key)).collect(Collectors.joining(", "));
    }

    public String command() {
        return json.path("command").asText();
    }

    /** Why the race has no result. */
    public Optional<String> error() {
        return Optional.ofNullable(json.path("error").textValue());
    }

    public String track() {
        return json.path("track").path("name").asText();
    }

    public Stream<JsonNode> cars() {
        return json.path("cars").valueStream();
    }

    /** The one car that is judged, or else all. */
    public List<JsonNode> cars(@Nullable String judge) {
        return cars().filter(car -> judge == null || car.path("name").asText().equalsIgnoreCase(judge))
                .toList();
    }

    public Stream<JsonNode> events(String kind) {
        return json.path("events")
                .valueStream()
                .filter(event -> event.path("kind").asText().equals(kind));
    }

    /** The contacts and excursions, in order of time. */
    public List<JsonNode> incidents() {
        return json.path("events")
                .valueStream()
                .filter(event -> INCIDENTS.contains(event.path("kind").asText()))
                .toList();
    }

    /** The whole laps of all cars. */
    public int carLaps() {
        return cars().mapToInt(car -> car.path("laps_s").size()).sum();
    }

    /** Each expectation that was not met, in words. */
    public List<String> failures() {
        return json.path("expect")
                .valueStream()
                .filter(verdict -> !verdict.path("met").asBoolean())
                .map(verdict -> verdict.path("key").asText() + ": expected "
                        + verdict.path("wanted").asText() + ", found "
                        + (verdict.has("actual") ? flow(verdict.path("actual")) : "none"))
                .toList();
    }

    private static String flow(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(entry -> entry.getKey() + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value.isArray()) {
            return value.valueStream().map(ResultRow::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.isDouble() ? Numerals.show(value.asDouble()) : value.asText();
    }
}
