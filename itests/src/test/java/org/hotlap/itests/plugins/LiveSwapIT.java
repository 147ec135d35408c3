package org.hotlap.itests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A crew's afternoon with a running car. Nothing here depends on how punctual this machine is. */
class LiveSwapIT {
    private static final String PROFILE = "{track: lvms, laps: 50, speed_limit_mps: 40, cars: [{name: red}]}";

    @Test
    void aRunningCarIsWatchedSwappedAndGivenANewJar(@TempDir Path folder) throws IOException {
        try (var race = new LiveRace(folder, PROFILE, "")) {
            var swapped =
                    race.tell("swap", "controller", "purepursuit", "speed_gain=3", "fallback=none", "--car", "Red");
            assertThat(swapped.out()).as(swapped.err()).endsWith(" to purepursuit {speed_gain=3.0}\n");

            var misspelt = race.tell("swap", "controller", "lqe");
            assertThat(misspelt.status()).isEqualTo(2);
            assertThat(misspelt.err()).startsWith("controller: no controller is named \"lqe\". Did you mean \"lqr\"?");

            var before = controller(race);
            assertThat(before.path("in_charge").asText()).isEqualTo("purepursuit");
            byte[] rebuilt = Jars.rebuilt("control-purepursuit", 2);
            Jars.put(race.plugins, "new.jar", Arrays.copyOf(rebuilt, rebuilt.length / 2));
            race.await(() -> race.errors().contains("new.jar is not a whole jar"));
            Jars.put(race.plugins, "rogues.jar", Jars.rogues());
            Jars.put(race.plugins, "new.jar", rebuilt);
            race.await(() -> !controller(race).path("bundle").equals(before.path("bundle")));
            assertThat(controller(race).path("settings")).isEqualTo(before.path("settings"));

            var refused = race.tell("swap", "planner", "rogue", "does=nan");
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.out()).contains("not swapped", "rogues 0.3.0", "not finite");
        }
        assertThat(folder.resolve("hotlap")).isDirectoryNotContaining("glob:**.sock");
    }

    private static JsonNode controller(LiveRace race) {
        return race.tell("status", "--json")
                .json()
                .at("/cars/0/slots")
                .valueStream()
                .filter(slot -> slot.path("slot").asText().equals("controller"))
                .findFirst()
                .orElseThrow();
    }
}
