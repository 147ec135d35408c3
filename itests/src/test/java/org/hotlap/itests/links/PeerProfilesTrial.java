package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotlap.api.sensing.CarState;
import org.hotlap.fit.internal.log.LogChannel;
import org.hotlap.fit.internal.log.RecordedLog;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.link.LinkedCar;
import org.hotlap.mcap.Bag;
import org.hotlap.mcap.McapChannel;
import org.hotlap.mcap.McapWriter;
import org.hotlap.mcap.Schema;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each shipped profile against the simulator playing its peer, and what goes wrong without each of its settings. The short run drives one profile of each peer. */
class PeerProfilesTrial {
    @TempDir
    Path folder;

    static Stream<String> profiles() {
        return Trials.full()
                ? Stream.of("awsim-oval", "awsim-oval-can", "awsim-road", "awsim-road-can", "dspace", "novatel")
                : Stream.of("awsim-oval", "dspace", "novatel");
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void theProfilePassesPreflightAndDrives(String name) throws IOException {
        String profile = PeerRehearsal.shipped(name);
        if (name.equals("dspace")) {
            // V26 has a pressure for each axle, and a backup speed beside the round's.
            String dbc = Files.readString(PeerRehearsal.FOLDER.resolve("rehearsal.dbc"))
                    .replace("brake_pressure_cmd", "F_brake_pressure_cmd")
                    .replace("BO_ 272", " SG_ R_brake_pressure_cmd : 48|13@1+ (1,0) [0|8000] \"kPa\" Car\nBO_ 272");
            profile = profile.replace(
                    "rehearsal.dbc",
                    Files.writeString(folder.resolve("v26.dbc"), dbc).toString());
        }
        drives(profile);
    }

    @TestFactory
    Stream<DynamicTest> awsimsFramesAreReadByThePublishedDbc() {
        return Trials.wholeOnly(() -> drives(PeerRehearsal.shipped("awsim-oval-can")
                .replace("rehearsal.dbc", TestData.file("can/CAN1-INDY-V14.dbc").toString())));
    }

    @TestFactory
    Stream<DynamicTest> withoutASettingThePeersHabitIsNamed() {
        return Trials.wholeOnly(() -> {
            without("awsim-oval", "ignore_gauges:", "the oil pressure is");
            without("awsim-oval", "steering_ratio:", "check the link's steering_ratio");
            without("awsim-oval-can", "signals:", "race control is silent");
            without("novatel", "brake_command:", "Set the link's brake_command to front");
        });
    }

    @Test
    void brakesThatAreWeakerThanTheCarFileSaysAreMeasuredAtWalkingPace() {
        String right = PeerRehearsal.shipped("awsim-oval");
        try (var rehearsal = new PeerRehearsal(right.replace("brakes:", "# brakes:"), right)) {
            rehearsal.start();
            rehearsal.run(8);

            var measured = Pattern.compile("about (\\d+) N at full pressure").matcher(rehearsal.stops.toString());
            assertThat(measured.find()).as("%s", rehearsal.stops).isTrue();
            assertThat(Double.parseDouble(measured.group(1))).isCloseTo(18_400, withinPercentage(15));
            assertThat(rehearsal.car.armed()).isFalse();
            assertThat(rehearsal.speed()).isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{use: can, dbc: rehearsal.dbc, bus: ros2}, {use: ros2}", "{use: ros2, dialect: dspace}"})
    void pushToPassCrossesTheLinkBothWays(String links) {
        String profile = """
                track: lvms
                link: [%s]
                first_metres: off
                pace: trust
                car: {base: av21, powertrain: {push_to_pass: {boost: 0.2, budget_s: 2}}}
                planner: {use: sparring, push_to_pass: true}
                """.formatted(links);
        try (var rehearsal = new PeerRehearsal(profile, profile)) {
            rehearsal.start();
            rehearsal.run(14);

            assertThat(rehearsal.simulation.truth(0).machine().pushToPassLeft()).isZero();
            assertThat(rehearsal.simulation.truth(0).command().pushToPass())
                    .as("asked for after the car reported its end")
                    .isFalse();
            assertThat(rehearsal.driver.status().concerns()).isEmpty();
        }
    }

    private static void without(String name, String key, String complaint) {
        String right = PeerRehearsal.shipped(name);
        try (var rehearsal = new PeerRehearsal(right.replace(key, "# " + key), right)) {
            var said = new ArrayList<>(rehearsal.start());
            rehearsal.run(12);
            said.addAll(rehearsal.driver.status().concerns());
            assertThat(said).anyMatch(line -> line.contains(complaint));
        }
    }

    @TestFactory
    Stream<DynamicTest> aVectornavAloneIsEnoughAndItsUnitStandsInForTheFirst() {
        return Trials.wholeOnly(PeerProfilesTrial::withVectornav);
    }

    private static void withVectornav() {
        String both = PeerRehearsal.shipped("dspace")
                .replace(
                        "imu-vectornav: {type: vectornav}",
                        "imu-vectornav: {type: vectornav}, heading: {type: vectornav},"
                                + " gnss-top: {type: vectornav}, gnss-bottom: off");
        drives(both.replace("imu: {rate_hz: 100}", "imu: off"));
        try (var rehearsal = new PeerRehearsal(
                both + "first_metres: false\n",
                both.replace("gnss-bottom: off", "gnss-bottom: off, imu: /elsewhere"))) {
            rehearsal.start();
            rehearsal.run(10);
            var truth = rehearsal.simulation.truth(0).state();
            var estimate = rehearsal.driver.snapshot().orElseThrow().car();
            assertThat(rehearsal.driver.status().concerns()).contains("imu is silent");
            assertThat(estimate.speed()).isGreaterThan(10).isCloseTo(truth.speed(), within(0.3));
        }
    }

    @Test
    void aBagOfADriveIsReplayedThroughTheProfile() throws IOException {
        String profile = PeerRehearsal.shipped("awsim-oval-can");
        var bag = folder.resolve("team.mcap");
        CarState truth;
        try (var rehearsal = new PeerRehearsal(profile, profile);
                var file = FileChannel.open(bag, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            var writer = new McapWriter(file, "ros2", "test");
            var channels = new HashMap<String, Integer>();
            rehearsal.topics.tap((topic, bytes) -> assertThatNoException()
                    .isThrownBy(() -> writer.write(
                            channels.computeIfAbsent(
                                    topic.name(),
                                    name -> writer.add(new McapChannel(
                                            name,
                                            new Schema(
                                                    topic.type().name(),
                                                    "ros2msg",
                                                    topic.type().definition()),
                                            "cdr",
                                            Map.of()))),
                            Math.round(1e9 * (1000 + rehearsal.simulation.time())),
                            bytes)));
            rehearsal.start();
            rehearsal.run(14);
            writer.finish();
            truth = rehearsal.simulation.truth(0).state();
        }
        var states = folder.resolve("states.csv");
        var result = SharedHotlap.json(
                "replay",
                bag,
                "--profile",
                PeerRehearsal.FOLDER.resolve("awsim-oval-can.yaml"),
                "--out",
                states,
                "--record",
                folder.resolve("ours.mcap"));
        assertThat(result.path("localized_s").asDouble()).isGreaterThan(14);
        var rows = Files.readAllLines(states);
        String[] last = rows.get(rows.size() - 1).split(",", -1);
        assertThat(truth.speed()).isGreaterThan(10);
        assertThat(Math.hypot(
                        Double.parseDouble(last[1]) - truth.pose().x(),
                        Double.parseDouble(last[2]) - truth.pose().y()))
                .isLessThan(1);
        try (var ours = Bag.open(folder.resolve("ours.mcap"))) {
            assertThat(ours.counts()).containsKeys("/track", "/red/plan_path", "/red/opponent_markers");
        }
        var notes = new ArrayList<String>();
        var log = RecordedLog.read(folder.resolve("ours.mcap"), Optional.empty(), 2.97, notes::add);
        var throttle = log.signals().get(LogChannel.THROTTLE).values();
        assertThat(notes).anyMatch(note -> note.contains("those that the car reported"));
        assertThat(Arrays.copyOf(throttle, 25))
                .as("the throttle of the car that waits to be armed")
                .containsOnly(0);
    }

    private static void drives(String profile) {
        try (var rehearsal = new PeerRehearsal(profile, profile)) {
            assertThat(rehearsal.start()).isEmpty();
            rehearsal.run(Trials.size(16, 50));
            assertThat(rehearsal.stops).isSubsetOf("the start-up handshake is not complete", LinkedCar.BRAKE_TEST);
            assertThat(rehearsal.driver.status().concerns()).isEmpty();
            assertThat(rehearsal.simulation.incidents()).isEmpty();
            assertThat(rehearsal.simulation.distance(0)).isGreaterThan(80);
        }
    }
}
