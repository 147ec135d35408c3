package org.hotlap.itests.nmpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.StreamSupport;
import org.hotlap.itests.Hotlap;

/** What the NMPC trials share. */
final class Races {
    private Races() {}

    static void assumeIpopt() {
        assumeTrue(Hotlap.json("doctor").at("/libraries/0/present").asBoolean(), "IPOPT is not installed");
    }

    static List<JsonNode> cars(JsonNode result) {
        return StreamSupport.stream(result.get("cars").spliterator(), false).toList();
    }

    /** Every car finished, untouched, on the track, and with its own strategies in charge. */
    static void assertClean(JsonNode result) {
        assertThat(result.get("events").findValuesAsText("kind"))
                .as("%s", result.get("events"))
                .doesNotContain("collision", "off-track", "fallback", "safe-stop");
        assertThat(cars(result)).allMatch(car -> car.get("status").asText().equals("finished"));
    }
}
