package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.files.TextFile;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.plugins.Jars;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The driving process dies, freezes or runs out of memory in a corner of Las Vegas, at 60 m/s. */
class WatchdogTrial {
    private static final String KEYS = "first_metres: false\nspeed_limit_mps: 60.5\n";

    /** After the start, the car is at that speed in the middle of the first two turns. */
    private static final double MID_CORNER_S = 13.5;

    @TempDir
    Path folder;

    @Test
    void aLostTerminalChangesNothingAKillIsCaughtAndARestartIsDisarmed() {
        report(
                "topics, kill -9",
                () -> LinkRehearsal.play(
                        folder, LinkRehearsal.TOPICS + Trials.size(LinkRehearsal.PATIENCE, "") + KEYS, rehearsal -> {
                            var sim = rehearsal.sim("--stay", "--trace", "trace.csv");
                            var drive = rehearsal.drive();
                            rehearsal.release(drive, sim);
                            Program.pause(MID_CORNER_S / 2);
                            Stream.of("HUP", "TSTP").forEach(drive::signal);
                            Program.pause(MID_CORNER_S / 2);
                            drive.signal("KILL");

                            var again = rehearsal.drive("--record", "again.mcap");
                            again.await("preflight: passed");
                            assertThat(drive.said()).contains("The watchdog has brought the car to rest.");
                            assertThat(rehearsal
                                            .tell("status")
                                            .json()
                                            .path("link")
                                            .path("armed")
                                            .asBoolean(true))
                                    .isFalse();
                            again.signal("TERM");
                            assertThat(again.finish()
                                            .json()
                                            .path("top_speed_mps")
                                            .asDouble())
                                    .isZero();
                            sim.signal("INT");
                            return measure(rehearsal, sim, drive);
                        }));
    }

    @TestFactory
    Stream<DynamicTest> everyEndOnBothLinks() {
        return Trials.wholeOnly(() -> {
            var frames = LinkRehearsal.frames(TestData.file("can/CAN1-INDY-V14.dbc"));
            report("CAN, kill -9", () -> signalled(frames, "KILL"));
            report("topics, SIGSTOP", () -> signalled(LinkRehearsal.TOPICS, "STOP"));
            report("CAN, SIGSTOP", () -> signalled(frames, "STOP"));
            report("topics, no memory", () -> exhausted(LinkRehearsal.TOPICS));
            report("CAN, no memory", () -> exhausted(frames));
        });
    }

    private JsonNode signalled(String link, String signal) {
        return LinkRehearsal.play(folder, link + KEYS, rehearsal -> {
            var sim = rehearsal.sim("--trace", "trace.csv");
            var drive = rehearsal.drive();
            rehearsal.release(drive, sim);
            Program.pause(MID_CORNER_S);
            drive.signal(signal);
            if (signal.equals("STOP")) {
                // One that wakes up must leave the car to the watchdog.
                Program.pause(2);
                drive.signal("CONT");
                assertThat(drive.finish().json().path("ending").asText()).isEqualTo("watchdog");
            }
            return measure(rehearsal, sim, drive);
        });
    }

    private JsonNode exhausted(String link) {
        return LinkRehearsal.play(folder, link + KEYS, rehearsal -> {
            var plugins = Jars.put(rehearsal.folder.resolve("plugins"), "rogues.jar", Jars.rogues());
            var sim = rehearsal.sim("--trace", "trace.csv");
            var drive = rehearsal.start(
                    Map.of("HOTLAP_JAVA_OPTS", "-Xmx256m"),
                    "drive",
                    "--plugins",
                    plugins,
                    "--controller",
                    "{use: rogue, does: hog, from_s: 16}");
            rehearsal.release(drive, sim);
            return measure(rehearsal, sim, drive);
        });
    }

    private static void report(String name, Supplier<JsonNode> run) {
        var figures = Trials.step("watchdog-" + name.replaceAll("\\W+", "-"), run);
        System.out.println("| " + name + " | " + figures + " |");
    }

    private static JsonNode measure(LinkRehearsal rehearsal, Program sim, Program drive) {
        var result = LinkRehearsal.unharmed(sim, drive);
        assertThat(drive.said()).contains("The watchdog takes control");
        double takenAt = result.path("events")
                .valueStream()
                .filter(event -> event.path("detail").asText().endsWith("has a new sender"))
                .mapToDouble(event -> event.path("t_s").asDouble())
                .filter(time -> time > result.path("link").path("released_s").asDouble())
                .findFirst()
                .orElseThrow();
        // t_s, car, x_m, y_m, yaw_rad, vx_mps, vy_mps, yaw_rate_radps
        var rows = TextFile.read(rehearsal.folder.resolve("trace.csv"), 64)
                .lines()
                .skip(1)
                .map(row -> Stream.of(row.replace("red", "0").split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .filter(row -> row[0] >= takenAt)
                .toList();
        double[] taken = rows.get(0);
        double[] rest = rows.get(rows.size() - 1);
        assertThat(taken[5]).as(drive.said()).isGreaterThan(Trials.size(45, 59));
        assertThat(rest[5]).isCloseTo(0, within(0.05));
        double silence = result.path("link").path("longest_silence_ms").asDouble();
        if (Trials.full()) {
            assertThat(taken[7]).as("in a corner").isGreaterThan(0.15);
            assertThat(silence).isLessThanOrEqualTo(100);
        }
        var track = Tracks.load("lvms", TrackOptions.read(Map.of()), Path.of(""));
        Function<double[], RoadPoint> place = row -> track.toRoad(new Pose(row[2], row[3], 0, 0, 0, row[4]));
        var end = place.apply(rest);
        return JsonNodeFactory.instance
                .objectNode()
                .put("speed_mps", taken[5])
                .put("lateral_mps2", Math.round(taken[5] * taken[7]))
                .put("longest_silence_ms", silence)
                .put("stopped_in_m", Math.round(track.ahead(place.apply(taken).s(), end.s())))
                .put(
                        "centre_from_edge_m",
                        Math.rint(10
                                        * Math.min(
                                                track.leftWidth(end.s()) - end.d(),
                                                track.rightWidth(end.s()) + end.d()))
                                / 10);
    }
}
