package org.hotlap.itests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plugins, pins and the example profiles, as a user meets them. */
class PluginsIT {
    @TempDir
    Path folder;

    @Test
    void aRaceOutlivesItsRoguesAndNamesThem() throws IOException {
        Jars.put(folder, "rogues.jar", Jars.rogues());
        var profile = Files.writeString(folder.resolve("race.yaml"), """
                track: lvms
                laps: 1
                start: flying
                cars:
                  - {name: hang, controller: {use: rogue, does: hang, from_s: 7}}
                  - {name: lock, controller: {use: rogue, does: lock, from_s: 8}}
                  - {name: gone, planner: rogue}
                events: [{at_s: 9, stop_bundle: rogues}]
                expect: {collisions: 0, off_track: 0}
                """);
        var result = Hotlap.json("race", profile, "--plugins", folder);

        assertThat(result.path("cars").findValuesAsText("status")).containsOnly("finished");
        assertThat(result.path("reproducible").asBoolean()).isFalse();
        assertThat(details(result, "fallback"))
                .satisfiesExactly(
                        hang -> assertThat(hang).isEqualTo("controller: rogue (rogues 0.3.0) hung; lqr takes over"),
                        lock -> assertThat(lock).contains("steered 0.28 rad"),
                        gone -> assertThat(gone)
                                .isEqualTo("planner: rogue (rogues 0.3.0) was stopped; candidates takes over"));
        assertThat(result.path("bundles").findValuesAsText("name")).contains("rogues", "control-lqr");
    }

    @Test
    void aPinAcceptsItsOwnBuildAndNoOther() throws Exception {
        byte[] jar = Files.readAllBytes(Jars.BUNDLES.resolve("control-lqr.jar"));
        String sum = HexFormat.of()
                .formatHex(java.security.MessageDigest.getInstance("SHA-256").digest(jar));
        var profile = Files.writeString(
                folder.resolve("race.yaml"), "{track: lvms, bundles: [{name: control-lqr, sha256: " + sum + "}]}");
        assertThat(SharedHotlap.run("check", profile).status()).isZero();

        var other =
                Hotlap.run("check", profile, "--plugins", Jars.put(folder, "lqr.jar", Jars.rebuilt("control-lqr", 2)));
        assertThat(other.status()).isEqualTo(2);
        assertThat(other.err())
                .contains("race.yaml:1: bundles[0]: the installed control-lqr has SHA-256", sum + " is pinned");
    }

    @Test
    void aStrategyWhoseBundleCannotStartIsRefusedWithTheCause() {
        var run = Hotlap.run(
                "race", "--controller", "rogue", "--plugins", Jars.put(folder, "rogues.jar", Jars.needingNewerApi()));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("no controller is named \"rogue\"", "needs org.hotlap.api 1.7.0")
                .doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"swap, swap, 3", "fallback, fallback, 2", "flags, safe-stop, 2"})
    void anExampleShowsWhatItIsNamedFor(String name, String kind, int count) {
        assertThat(details(example(name), kind)).hasSize(count);
    }

    @Test
    void theShadowExampleComparesOutputsAndTimings() {
        var shadows = example("shadow").at("/cars/0/shadows");

        assertThat(shadows.findValuesAsText("shadow")).containsExactly("lanes", "purepursuit");
        assertThat(shadows.at("/1/differences/steer_rad/mean").asDouble()).isStrictlyBetween(0.0, 0.02);
        assertThat(shadows.at("/1/shadow_ms/p50").asDouble()).isPositive();
    }

    private static JsonNode example(String name) {
        return SharedHotlap.json("race", Hotlap.CHECKOUT.resolve("profiles/" + name + ".yaml"));
    }

    private static List<String> details(JsonNode result, String kind) {
        return result.path("events")
                .valueStream()
                .filter(event -> event.path("kind").asText().equals(kind))
                .map(event -> event.path("detail").asText())
                .toList();
    }
}
