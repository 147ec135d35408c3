package org.hotlap.itests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.catalogue.Slot;
import org.hotlap.cli.Json;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SmallOval;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.process.ProcessStrategy;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The templates and libraries in Python and C++, and what happens when such a strategy fails. */
class ProcessPluginsTrial {
    private static final List<String> FAULTS = List.of("segfault", "exception", "loop", "kill");

    /** The middle of the small oval's first turn. */
    private static final int MID_CORNER_M = 274;

    @TempDir
    static Path folder;

    private static Projects projects;
    private static Path oval;

    @BeforeAll
    static void build() throws IOException {
        projects = Projects.write(folder.resolve("my plugins"));
        oval = Files.writeString(folder.resolve("oval.csv"), SmallOval.survey());
        var templates =
                Trials.size(List.of(Slot.CONTROLLER), Projects.slots()).stream().map(slot -> "cpp-" + slot.word());
        projects.compile(
                "Debug",
                Stream.concat(templates, Stream.of("cpp-faulty", "cpp-probe")).toList());
    }

    @Test
    void eachTemplatePassesItsOwnTest() {
        for (var slot : Projects.slots()) {
            assertThat(Projects.run(projects.of("python-" + slot.word()), "python3", "-m", "unittest")
                            .err())
                    .contains("Ran 1 test");
        }
        assertThat(Projects.run(projects.folder(), "ctest", "--test-dir", ".build")
                        .out())
                .contains("0 tests failed out of "
                        + Trials.size(1, Projects.slots().size()));
    }

    @Test
    void bothLibrariesAgreeWithTheJavaApi() {
        var tracks = new ArrayList<>(List.of("road"));
        if (Trials.full()) {
            // The second crosses itself.
            tracks.add("lvms");
            tracks.add(TestData.file("tracks/tumftm-racetrack-database/tracks/Suzuka.csv")
                    .toString());
        }
        for (String track : tracks) {
            var comparison = new LibraryComparison(Tracks.load(track));
            Projects.LANGUAGES.forEach(
                    language -> comparison.check(ProcessStrategy.in(projects.of(language + "-probe"))));
        }
    }

    /** They all drive one car. The short form has only the controller in C++. */
    @TestFactory
    Stream<DynamicTest> theTemplatesLapInLockStepAndInRealTimeAndReplayExactly() {
        if (!Trials.full()) {
            return Stream.of(dynamicTest(
                    "mixed", () -> lapAndReplay(slot -> slot == Slot.CONTROLLER ? "cpp" : "python", false)));
        }
        return Stream.of(false, true)
                .flatMap(realTime -> Projects.LANGUAGES.stream()
                        .map(language -> dynamicTest(
                                language + (realTime ? " in real time" : ""),
                                () -> lapAndReplay(slot -> language, realTime))));
    }

    @TestFactory
    Stream<DynamicTest> afterAFailureInMidCornerTheFallbackHasControlWithinThreeTicksAndFinishesTheLap() {
        return Projects.LANGUAGES.stream()
                .flatMap(language -> FAULTS.stream()
                        .flatMap(fault -> Trials.size(Stream.of(false), Stream.of(false, true))
                                .map(realTime -> dynamicTest(
                                        language + " " + fault + (realTime ? " in real time" : ""),
                                        () -> failInMidCorner(language, fault, realTime)))));
    }

    @TestFactory
    Stream<DynamicTest> aRunInWhichThePluginWasKilledReplaysExactly() {
        return Trials.wholeOnly(() -> {
            var once = Files.createDirectory(folder.resolve("once"));
            for (String file : List.of("plugin.yaml", "python_controller.py", "faulty.py")) {
                // It is killed in the race, and not in the replay.
                String text = Files.readString(projects.of("python-faulty").resolve(file));
                Files.writeString(
                        once.resolve(file), text.replace("== \"kill\":", "== \"kill\" and \"RACING\" in os.environ:"));
            }
            var profile = Files.writeString(
                    folder.resolve("killed.yaml"),
                    ovalRace("controller: {use: python-faulty, fault: kill, at_s_m: " + MID_CORNER_M + "}"));
            var recording = folder.resolve("killed.mcap");
            var race = Hotlap.command("race", profile, "--plugins", once, "--record", recording);
            race.environment().put("RACING", "");

            assertThat(Projects.run(race).out()).contains("was killed by SIGKILL");
            assertThat(Hotlap.json("replay", recording, "--plugins", once)
                            .path("identical")
                            .asBoolean())
                    .isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            python_controller.py | import hotlap | import hotlap) | ended with status 1, after "SyntaxError
            python_controller.py | "speed_gain" | "gain" | threw KeyError at python_controller.py:
            python_controller.py | self.body = setup.car.body | raise hotlap.BadInput("too wet") | said: too wet
            plugin.yaml | slot: controller | slot: tracker | fills the slot controller, and its manifest says tracker
            plugin.yaml | python3 | python0 | failed to execute python0
            """)
    void aPluginThatCannotStartSaysWhy(String file, String right, String wrong, String message, @TempDir Path copy)
            throws IOException {
        for (String name : List.of("plugin.yaml", "python_controller.py")) {
            String text = Files.readString(projects.of("python-controller").resolve(name));
            Files.writeString(copy.resolve(name), name.equals(file) ? text.replace(right, wrong) : text);
        }
        String slot = wrong.endsWith("tracker") ? "tracker" : "controller";

        assertThatThrownBy(() -> ProcessRace.run(ovalRace(slot + ": python-controller"), Schedule.lockStep(), copy))
                .hasMessageContaining(message);
    }

    /** A second car follows, for the detector and the tracker to find. */
    private static void lapAndReplay(Function<Slot, String> language, boolean realTime) {
        var names = Projects.slots().stream()
                .collect(Collectors.toMap(Slot::key, slot -> language.apply(slot) + "-" + slot.word()));
        var car = new HashMap<>(names);
        car.put("name", "templates");
        var file = folder.resolve("race.yaml");
        var recording = folder.resolve(language.apply(Slot.PLANNER) + (realTime ? "-real-time" : "") + ".mcap");
        AtomicFile.write(file, """
                {track: '%s', laps: 1, speed_limit_mps: 40, expect: {collisions: 0, off_track: 0},
                 cars: [%s, {name: other, speed_limit_mps: 25}]}""".formatted(oval, Json.write(car)));
        var words = Stream.<Object>of("race", file, "--plugins", projects.folder(), "--record", recording);

        var result = Hotlap.json(Stream.concat(words, realTime ? Stream.of("--realtime") : Stream.empty())
                .toArray());

        System.out.println(result.path("events").findValuesAsText("detail"));
        assertThat(result.path("cars").findValuesAsText("status")).containsOnly("finished");
        assertThat(result.path("bundles").findValuesAsText("name")).containsAll(names.values());
        // A busy machine may cost any strategy a deadline, but nothing else may go wrong.
        assertThat(result.path("events")
                        .valueStream()
                        .filter(event -> event.path("kind").asText().matches("fallback|strategy-failed")))
                .allMatch(event -> realTime && event.path("detail").asText().contains("missed its deadline"));
        assertThat(Hotlap.json("replay", recording, "--plugins", projects.folder())
                        .path("identical")
                        .asBoolean())
                .isTrue();
    }

    private static void failInMidCorner(String language, String fault, boolean realTime) {
        String name = language + "-faulty";
        var before = ProcessHandle.current().descendants().toList();

        var race = ProcessRace.run(
                ovalRace("controller: {use: %s, fault: %s, at_s_m: %d}".formatted(name, fault, MID_CORNER_M)),
                realTime ? Schedule.realTime() : Schedule.lockStep(Duration.ofSeconds(fault.equals("loop") ? 1 : 5)),
                projects.of(name));

        var last = race.controls().stream()
                .filter(one -> one.strategy().equals(name))
                .reduce((a, b) -> b)
                .orElseThrow();
        var next = race.controls().get(race.controls().indexOf(last) + 1);
        System.out.printf(
                "%s %s%s: lqr answered %d ticks after the failed call%n",
                name, fault, realTime ? " in real time" : "", next.tick() - last.tick() - 1);
        assertThat(next.strategy()).isEqualTo("lqr");
        assertThat(next.tick() - (last.tick() + 1)).isLessThanOrEqualTo(3);
        assertThat(race.result().at("/cars/0/status").asText()).isEqualTo("finished");
        assertThat(race.events("off-track")).isEmpty();
        var told = Stream.concat(race.events("fallback").stream(), race.events("strategy-failed").stream());
        assertThat(told.map(JsonNode::toString)).anyMatch(event -> event.contains(cause(fault)));
        if (!fault.equals("kill")) {
            assertThat(race.errors()).containsPattern("\\[" + name + "] .*faulty\\.(py\", line |cpp:)\\d+");
        }
        assertThat(ProcessHandle.current().descendants()).isSubsetOf(before);
    }

    private static String cause(String fault) {
        return switch (fault) {
            case "segfault" -> "crashed with a segmentation fault";
            case "exception" -> "no such gear";
            case "loop" -> "hung";
            default -> "was killed by SIGKILL";
        };
    }

    private static String ovalRace(String keys) {
        return "{track: '%s', laps: 1, cars: 1, start: flying, %s}".formatted(oval, keys);
    }
}
