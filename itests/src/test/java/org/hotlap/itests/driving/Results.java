package org.hotlap.itests.driving;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.hotlap.files.AtomicFile;

/** Reads the result of a race. */
final class Results {
    private Results() {}

    /** Every car finished on its own strategies, with no contact and no excursion. */
    static void assertClean(JsonNode result) {
        assertThat(result.get("events"))
                .filteredOn(
                        event -> event.get("kind").asText().matches("collision|off-track|speeding|fallback|safe-stop"))
                .isEmpty();
        assertThat(result.get("cars"))
                .isNotEmpty()
                .allMatch(car -> car.get("status").asText().equals("finished"));
    }

    /** The mean of all cars' laps, from a lap on. */
    static double meanLap(JsonNode result, int firstLap) {
        return result.findValues("laps_s").stream()
                .flatMap(laps -> laps.valueStream().skip(firstLap - 1))
                .mapToDouble(JsonNode::asDouble)
                .average()
                .orElseThrow();
    }

    static int overtakes(JsonNode result) {
        return result.get("cars")
                .valueStream()
                .mapToInt(car -> car.get("overtakes").asInt())
                .sum();
    }

    static Path profile(Path folder, String yaml) {
        var file = folder.resolve("profile.yaml");
        AtomicFile.write(file, yaml);
        return file;
    }
}
