package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.SmallOval;
import org.hotlap.itests.plugins.Jars;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One race, from its result, its recording and its frozen event, while the team's files move on. */
class RerunIT {
    @TempDir
    static Path root;

    private static Path team;
    private static JsonNode first;

    @BeforeAll
    static void raceAndFreeze() throws IOException {
        team = Files.createDirectory(root.resolve("team"));
        Jars.put(team.resolve("jars"), "old.jar", Jars.versioned("control-lqr", "90.1.0"));
        Jars.put(team.resolve("jars"), "new.jar", Jars.versioned("control-lqr", "90.2.0"));
        Files.writeString(team.resolve("oval.csv"), SmallOval.survey());
        Files.writeString(team.resolve("car.yaml"), "{base: av21, body: {mass_kg: 820}}");
        Files.writeString(
                team.resolve("season.yaml"), "{track: oval.csv, car: car.yaml, plugins: jars, laps: 1, start: flying}");
        var profile = Files.writeString(team.resolve("day.yaml"), """
   base: season.yaml
   cars: [{name: red, controller: {use: lqr, shadow: purepursuit}}, blue]
   bundles: [{name: control-lqr, version: 90.1.0}]
   events: [{at_s: 15, speed_limit_mps: 40}]
   """);
        first = Hotlap.json("race", profile, "--seed", 5, "--cars", 1, "--record", root.resolve("run.mcap"));
        Files.writeString(root.resolve("result.json"), first.toString());
        Hotlap.json("freeze", root.resolve("result.json"), "--out", root.resolve("event.hotlap"));
        Files.move(team, root.resolve("moved"));
    }

    @Test
    void theOlderOfTwoVersionsDrivesWhenItIsPinned() {
        assertThat(first.path("bundles")
                        .valueStream()
                        .filter(bundle -> bundle.path("name").asText().equals("control-lqr")))
                .extracting(bundle -> bundle.path("version").asText())
                .containsExactly("90.1.0");
    }

    @Test
    void theFrozenEventNeedsNoOriginalButTrust() throws IOException {
        var refused = SharedHotlap.run("race", root.resolve("event.hotlap"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("old.jar", "--trust-jars");
        var result = Hotlap.json("race", root.resolve("event.hotlap"), "--trust-jars");
        assertThat(result.path("digest")).isEqualTo(first.path("digest"));
        var other = Files.writeString(
                root.resolve("other.json"), result.toString().replace("\"seed\":\"5\"", "\"seed\":\"6\""));
        assertThat(SharedHotlap.run("diff", root.resolve("run.mcap"), other, "--json")
                        .json()
                        .path("differences")
                        .toString())
                .isEqualTo("[{\"section\":\"profile\",\"key\":\"seed\",\"a\":\"5\",\"b\":\"6\"}]");
    }

    @Test
    void theResultNamesWhatIsMissingAndTheRecordingHasCopies() {
        var refused = SharedHotlap.run("race", root.resolve("result.json"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err())
                .contains("oval.csv is missing", "car.yaml is missing", "control-lqr 90.1.0 is missing");
        var again = Hotlap.json("race", root.resolve("run.mcap"), "--plugins", root.resolve("moved/jars"));
        assertThat(again.path("digest")).isEqualTo(first.path("digest")).isEqualTo(again.at("/rerun/digest"));
    }

    @Test
    void aReplayWithAnotherControllerDiffersAsItsShadowDid() {
        var car = Hotlap.run("replay", root.resolve("run.mcap"), "--controller", "purepursuit", "--json")
                .json()
                .at("/cars/0");
        double shadow = first.at("/cars/0/shadows/0/differences/steer_rad/mean").asDouble();
        assertThat(car.at("/differences/steer_rad/mean").asDouble()).isCloseTo(shadow, withinPercentage(20));
        assertThat(car.at("/differences/throttle/mean").asDouble(1)).isLessThan(0.001);
        assertThat(car.required("interventions")).isEmpty();
    }
}
