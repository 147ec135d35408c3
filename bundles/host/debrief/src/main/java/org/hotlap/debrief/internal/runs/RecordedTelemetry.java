package org.hotlap.debrief.internal.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.Json;
import org.hotlap.fit.signal.TimeSeries;

/** What a recording's pit wall telemetry has of one car. */
final class RecordedTelemetry {
    /** The pit wall's copies of what the debrief has at a higher rate, or works out itself. */
    private static final Set<String> REPEATED = Set.of(
            Signals.SPEED,
            Signals.STEER,
            Signals.THROTTLE,
            Signals.BRAKE,
            Signals.GEAR,
            Signals.LINE_OFFSET,
            Signals.LATERAL,
            Signals.LONGITUDINAL,
            Signals.GRIP_USED,
            "delta_s");

    private static final Set<String> ROUTINE = Set.of("lap", "overtake", "cleared");

    private final Path path;
    private final Pattern wanted;
    private final Signals signals = new Signals();
    private final List<CarRun.RunEvent> events = new ArrayList<>();
    private final GateEpisodes gate = new GateEpisodes();
    private Optional<String> learned = Optional.empty();

    /** For the car at a place on the grid. */
    RecordedTelemetry(Path path, int car) {
        this.path = path;
        wanted = Pattern.compile(
                "\\{\"kind\":\"(?:(?:motion|health|event|estimate)\",\"car\":" + car + "|event\",\"car\":-1),");
    }

    void add(String json) {
        if (!wanted.matcher(json).lookingAt()) {
            return;
        }
        if (json.startsWith("{\"kind\":\"estimate")) {
            learned = Optional.of(json);
            return;
        }
        var message = parse(json);
        double time = message.path("t").asDouble();
        var body = message.path("body");
        switch (message.path("kind").asText()) {
            case "motion" -> motion(time, body.path("signals"));
            case "health" ->
                body.path("gauges")
                        .forEach(gauge -> signals.add(
                                gauge.path("label").asText() + " ("
                                        + gauge.path("unit").asText() + ")",
                                time,
                                gauge.path("value").asDouble()));

            default ->
                events.add(new CarRun.RunEvent(
                        time, 0, body.path("kind").asText(), body.path("detail").asText()));
        }
    }

    Map<String, TimeSeries> signals() {
        return signals.build();
    }

    List<CarRun.RunEvent> events() {
        return Stream.concat(events.stream().filter(event -> !ROUTINE.contains(event.kind())), gate.all().stream())
                .sorted(Comparator.comparingDouble(CarRun.RunEvent::time))
                .toList();
    }

    Optional<JsonNode> learned() {
        return learned.map(json -> parse(json).path("body"));
    }

    private void motion(double time, JsonNode values) {
        for (var signal : values.properties()) {
            if (!REPEATED.contains(signal.getKey())) {
                signals.add(signal.getKey(), time, signal.getValue().asDouble());
            }
        }
        gate.add(
                time,
                values.path("gate_steer_deg").asDouble(),
                values.path("gate_throttle_pct").asDouble(),
                values.path("gate_brake_pct").asDouble());
    }

    private JsonNode parse(String json) {
        try {
            return Json.MAPPER.readTree(json);
        } catch (IOException e) {
            throw new BadInputException(path + ": its telemetry is damaged. Fetch the file again.", e);
        }
    }
}
