package org.hotlap.itests.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.hotlap.itests.plugins.LiveRace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's processes come and go with its builds, and none outlives Hotlap. */
class ProcessLifetimeTrial {
    private static final String PROFILE = """
            {track: lvms, laps: 500, speed_limit_mps: 40, cars: [{name: red}],
             plugins: 'projects/python-faulty'}""";

    @TempDir
    Path folder;

    @Test
    void eachSaveIsASwapThatLeavesNothingBehindAndKillingHotlapEndsAPluginThatLoops() throws IOException {
        var source =
                Projects.write(folder.resolve("projects")).of("python-faulty").resolve("faulty.py");
        String text = Files.readString(source);
        int swaps = Trials.size(2, 200);
        try (var race = new LiveRace(folder, PROFILE, "")) {
            var first = race.tell("swap", "controller", "python-faulty");
            assertThat(first.status()).as(first.out()).isZero();
            swap(race, source, text, 0);
            var before = descriptors(race);
            for (int i = 1; i <= swaps; i++) {
                swap(race, source, text, i);
            }
            System.out.printf(
                    "After %d swaps: %d processes, and %d descriptors for %d before%n",
                    swaps,
                    race.process().descendants().count(),
                    descriptors(race).size(),
                    before.size());
            assertThat(comesTrue(() -> descriptors(race).size() <= before.size()))
                    .as(() -> before + " became " + descriptors(race))
                    .isTrue();
            assertThat(descriptors(race))
                    .noneMatch(file -> file.startsWith("/dev/shm/") && !file.endsWith("(deleted)"));

            AtomicFile.write(source, text + "(");
            race.await(() -> race.errors().contains("[python-faulty] SyntaxError"));
            AtomicFile.write(
                    source,
                    text.replace("settings.text(\"fault\")", "\"child\"").replace("< 10:", "< 10 or True:"));
            race.await(() -> race.errors().contains("[python-faulty] looping"));
            var processes = race.process().descendants().toList();
            assertThat(processes)
                    .as("two builds with their guards, and a child")
                    .hasSizeGreaterThanOrEqualTo(5);
            race.process().destroyForcibly();

            assertThat(comesTrue(() -> processes.stream().noneMatch(ProcessLifetimeTrial::runs)))
                    .isTrue();
        }
    }

    @TestFactory
    Stream<DynamicTest> aPluginHasSettingsAShadowAndAPinAndIsFrozenWithItsEvent() {
        return Trials.wholeOnly(() -> {
            var plugin = Projects.write(folder.resolve("projects")).of("python-controller");
            String sum = Hotlap.json("strategies", "python-controller", "--plugins", plugin)
                    .at("/strategies/0/sha256")
                    .asText();
            var profile = Files.writeString(folder.resolve("race.yaml"), """
                    track: lvms
                    laps: 1
                    plugins: projects/python-controller
                    bundles: [{name: python-controller, sha256: %s}]
                    cars: [{name: red, controller: {use: python-controller@0.1.0, shadow: {use: python-controller, speed_gain: 1}}}]
                    """.formatted(sum));
            var result = Hotlap.json("race", profile);
            var frozen = folder.resolve("event.zip");
            Hotlap.json("freeze", profile, "--out", frozen);
            Files.writeString(plugin.resolve("other.py"), "");

            assertThat(result.at("/cars/0/shadows").toString()).contains("throttle", "speed_gain");
            assertThat(Hotlap.run("race", profile).err()).contains(sum + " is pinned");
            assertThat(Hotlap.run("race", frozen).err()).contains("it carries code");
            assertThat(Hotlap.json("race", frozen, "--trust-jars").path("digest"))
                    .isEqualTo(result.path("digest"));
        });
    }

    /** Saves a build that prints its process's number, and waits until only that one is left, with its guard. */
    private static void swap(LiveRace race, Path source, String text, int build) {
        AtomicFile.write(source, "import os\nprint('build %d is', os.getpid())\n".formatted(build) + text);
        race.await(() -> {
            var processes = race.process().descendants().toList();
            return processes.size() == 2
                    && processes.stream()
                            .anyMatch(one -> race.errors().contains("build " + build + " is " + one.pid() + "\n"));
        });
    }

    private static List<String> descriptors(LiveRace race) {
        return Stream.of(
                        Objects.requireNonNull(Path.of("/proc/" + race.process().pid() + "/fd")
                                .toFile()
                                .listFiles()))
                .flatMap(link -> {
                    try {
                        return Stream.of(Files.readSymbolicLink(link.toPath()).toString());
                    } catch (IOException justClosed) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    /** In a container, an orphan that has ended may never be reaped. It has no command then. */
    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static boolean comesTrue(BooleanSupplier condition) {
        for (int i = 0; i < 600 && !condition.getAsBoolean(); i++) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return condition.getAsBoolean();
    }
}
