package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.car.CarFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Two processes: handshake, standing start, laps on the EKF, a swap, a red flag and a stop. A car is parked on the race line, and only the survey tells of it. The short run drives a third of a lap. */
class LinkedLapsTrial {
    private static final int RED_FLAG_S = Trials.size(14, 85);

    @TempDir
    Path folder;

    @Test
    void overCanFramesWithTheRealDbc() {
        drive("can", LinkRehearsal.frames(TestData.file("can/CAN1-INDY-V14.dbc")));
    }

    /** {@link WatchdogTrial} drives over these in the short run. */
    @TestFactory
    Stream<DynamicTest> overTheSimulatorsTopics() {
        return Trials.wholeOnly(() -> drive("topics", LinkRehearsal.TOPICS));
    }

    @TestFactory
    Stream<DynamicTest> aWholeOutingFromTheBoxAndBack() {
        return Trials.wholeOnly(() -> {
            String keys = Files.readString(Hotlap.CHECKOUT.resolve("profiles/outing.yaml"))
                    .replace("track: lvms\n", "");
            String link = LinkRehearsal.frames(TestData.file("can/CAN1-INDY-V14.dbc"));
            var figures = Trials.step(
                    "linked-outing",
                    () -> LinkRehearsal.play(folder, keys + link + LinkRehearsal.PATIENCE, rehearsal -> {
                        var sim = rehearsal.sim();
                        var drive = rehearsal.drive();
                        rehearsal.release(drive, sim);
                        sim.await("flag: chequered");
                        var driven = drive.finish();
                        var simulated = LinkRehearsal.unharmed(sim, drive);

                        assertThat(LinkRehearsal.details(driven.json(), "ending"))
                                .containsExactly("the chequered flag has been taken");
                        assertThat(LinkRehearsal.details(driven.json(), "swap"))
                                .anyMatch(detail -> detail.contains("to purepursuit"));
                        assertThat(simulated.path("events").findValuesAsText("kind"))
                                .doesNotContain("speeding");
                        assertThat(simulated.path("cars").path(0).path("status").asText())
                                .isEqualTo("finished");
                        return simulated.path("cars").path(0).path("laps_s");
                    }));
            System.out.println("| outing | " + figures + " |");
        });
    }

    private void drive(String name, String link) {
        var track = Tracks.load("lvms", TrackOptions.read(Map.of()), Path.of(""));
        var line = RaceLines.minimumCurvature(track, CarFile.load("av21"), RaceLines.DEFAULT_MARGIN);
        String keys = link + LinkRehearsal.PATIENCE + """
                laps: 5
                first_metres: false
                speed_limit_mps: 75
                obstacles: [{s_m: 150, d_m: %s}]
                ghosts: [{s_m: 700, d_m: 0, speed_mps: 30}]
                events: [{at_s: %d, flag: red}]
                """.formatted(line.offset(150), RED_FLAG_S);
        var figures =
                Trials.step("linked-laps-" + name, () -> LinkRehearsal.play(folder, keys, LinkedLapsTrial::outing));
        System.out.println("| " + name + " | " + figures + " |");
    }

    private static JsonNode outing(LinkRehearsal rehearsal) {
        var sim = rehearsal.sim();
        var drive = rehearsal.drive();
        rehearsal.release(drive, sim);
        Program.pause(Trials.size(2, 40));
        var swap = rehearsal.tell("swap", "controller", "purepursuit");
        assertThat(swap.status()).as(swap.out()).isZero();
        sim.await("flag: red");
        sim.await("ct_state 10");
        Program.pause(Trials.size(1, 15));
        drive.signal("INT");

        var driven = drive.finish();
        var simulated = LinkRehearsal.unharmed(sim, drive);
        var result = driven.json();
        assertThat(driven.status()).as(driven.err()).isZero();
        assertThat(LinkRehearsal.details(simulated, "handshake"))
                .containsSubsequence(Stream.of(
                                "4, sys_state 19",
                                "5, sys_state 7",
                                "7, sys_state 9",
                                "9, sys_state 9",
                                "10, sys_state 9",
                                "11, sys_state 19")
                        .map(states -> "ct_state " + states)
                        .toList());
        assertThat(LinkRehearsal.details(result, "swap")).anyMatch(detail -> detail.contains("to purepursuit"));
        assertThat(LinkRehearsal.details(result, "safe-stop"))
                .as(driven.err())
                .contains("red flag", "the car is not armed");
        assertThat(LinkRehearsal.details(result, "warning"))
                .anyMatch(detail -> detail.endsWith("Ghosts: 1; surveyed obstacles: 1"));
        var car = simulated.path("cars").path(0);
        assertThat(car.path("top_speed_mps").asDouble()).as(driven.err()).isGreaterThan(Trials.size(45, 60));
        assertThat(car.path("laps_s")).hasSize(Trials.size(0, 2));
        if (Trials.full()) {
            double lap = car.path("laps_s").path(1).asDouble();
            assertThat(simulated.path("track").path("length_m").asDouble() / lap)
                    .isGreaterThan(60);
            assertThat(result.path("laps_s").path(1).asDouble()).isCloseTo(lap, within(0.05));
        }
        var recording = rehearsal.folder.resolve(
                result.path("recording").path("files").path(0).asText());
        assertThat(SharedHotlap.json("replay", recording).path("identical").asBoolean())
                .isTrue();
        return JsonNodeFactory.instance
                .objectNode()
                .setAll(Map.of(
                        "laps_s",
                        car.path("laps_s"),
                        "top_speed_mps",
                        car.path("top_speed_mps"),
                        "link",
                        simulated.path("link"),
                        "reaction_ms",
                        result.path("reaction_ms"),
                        "tick_lateness_ms",
                        result.path("tick_lateness_ms")));
    }
}
