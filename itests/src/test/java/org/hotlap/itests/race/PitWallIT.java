package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pit wall in Chromium. The steps, and what each must show, are in js/browser.cjs. */
class PitWallIT {
    @TempDir
    Path folder;

    @BeforeEach
    void needsABrowser() {
        Tools.required("HOTLAP_CHROMIUM");
    }

    @Test
    void anEngineerWatchesSwapsAndStopsACarAndThatReplays() throws IOException, InterruptedException {
        var profile = Files.writeString(
                folder.resolve("live.yaml"), "cars: [<script>]\nspeed_limit_mps: 15\nspeed_ceiling_mps: 60");
        var recording = folder.resolve("live.mcap");
        try (var race = new Running("race", profile, "--watch", "--record", recording)) {
            Tools.node("browser.cjs", "live", race.address());
        }
        assertThat(Hotlap.json("replay", recording).get("identical").asBoolean())
                .isTrue();
    }

    @Test
    void withThirtyPercentOfPacketsLostThePageWorksAndAStopArrives() throws IOException, InterruptedException {
        var profile = Files.writeString(folder.resolve("lossy.yaml"), "cars: [<script>]\nspeed_limit_mps: 15");
        var key = Files.writeString(folder.resolve("radio.key"), "5a".repeat(32));
        try (var race = new Running("race", profile, "--radio", "127.0.0.1:0", "--radio-key", key);
                var air = new LossyRelay(race.radio().address(), 0.3);
                var wall = new Running(
                        "pitwall", "--radio", "127.0.0.1:" + air.address().getPort(), "--radio-key", key)) {
            assertThat(Tools.node("browser.cjs", "lossy", wall.address()).err()).isEmpty();
        }
    }

    @Test
    void anEngineerScrubsARecordingAndLaysLapsOverEachOther() throws IOException, InterruptedException {
        var profile = Files.writeString(folder.resolve("race.yaml"), """
                track: lvms
                laps: 1
                speed_limit_mps: 60
                cars: [<script>, blue]
                events: [{at_s: 10, car: <script>, swap: {controller: purepursuit}}]
                """);
        var recording = folder.resolve("race.mcap");
        Hotlap.json("race", profile, "--record", recording);
        try (var wall = new Running("pitwall", recording)) {
            assertThat(Tools.node("browser.cjs", "recording", wall.address()).err())
                    .isEmpty();
        }
    }
}
