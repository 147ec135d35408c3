package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Loopback;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.plugins.Jars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands around a link, as far as they need no peer. The bus here is a candump log. */
class DriveIT {
    private static final Path DBC = Hotlap.CHECKOUT.resolve("profiles/link/rehearsal.dbc");
    private static final String LOGGED =
            "link: [{use: can, dbc: \"" + DBC + "\", bus: {use: candump, file: bus.log}}, ros2]\n";

    @TempDir
    Path folder;

    @Test
    void theShippedRehearsalsAreValid() {
        assertThat(SharedHotlap.json("check", DBC.resolveSibling("can.yaml")).path("cars"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            track: lvms # there is no link to a car
            link: ros # Did you mean "ros2"?
            link: ros2~localizer: truth # profile.yaml:2: localizer: "truth" is the simulator's own knowledge
            link: {use: can, dbc: lacking.dbc} # it lacks desired_gear (for gear)
            """)
    void aProfileThatCannotDriveIsRefused(String keys, String complaint) throws IOException {
        Files.writeString(folder.resolve("lacking.dbc"), Files.readString(DBC).replace("desired_gear", "other"));
        var run = SharedHotlap.run("drive", Files.writeString(folder.resolve("profile.yaml"), keys.replace('~', '\n')));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(complaint).hasLineCount(1);
    }

    @Test
    void aLogIsDecodedIntoRows() throws IOException {
        var result = SharedHotlap.json("can", DBC, log(), "--out", folder.resolve("signals.csv"));
        assertThat(result.path("messages").findValuesAsText("message")).containsExactly("Actuators", "Unit", "Wheels");
        assertThat(Files.readAllLines(folder.resolve("signals.csv"))).contains("0.010000,Unit,sys_state,19.0,,can0");
    }

    @Test
    void aListenerIsNeverArmedAndADroppedJarWaitsToBeConfirmed() throws IOException {
        try (var drive = listen()) {
            assertThat(Hotlap.run(command("arm")).out())
                    .contains("FAIL  watchdog: this drive only listens")
                    .endsWith("Not armed.\n");
            Jars.put(folder.resolve("plugins"), "rogues.jar", Jars.rogues());
            drive.await("waits for \"hotlap confirm\"");
            assertThat(Hotlap.run(command("swap", "planner", "rogue")).err()).contains("no planner is named \"rogue\"");
            assertThat(Hotlap.run(command("confirm")).out()).startsWith("Confirmed: rogues.jar");
            assertThat(Hotlap.run(command("swap", "planner", "rogue", "does=not-start"))
                            .out())
                    .contains("no licence");
            drive.signal("TERM");
            var result = drive.finish().json();
            assertThat(result.path("ending").asText()).isEqualTo("listened");
            assertThat(folder.resolve(
                            result.path("recording").path("files").path(0).asText()))
                    .isNotEmptyFile();
        }
    }

    @Test
    void theRaceLockRefusesSwapsAndJars() throws IOException {
        try (var drive = listen("--race-lock")) {
            var swap = Hotlap.run(command("swap", "controller", "lqr", "speed_gain=3"));
            assertThat(swap.status()).isEqualTo(1);
            assertThat(swap.out()).contains("the race lock forbids");
            Jars.put(folder.resolve("plugins"), "rogues.jar", Jars.rogues());
            drive.await("is passed over");
            assertThat(Hotlap.run(command("confirm")).status()).isEqualTo(1);
        }
    }

    private Program listen(Object... options) throws IOException {
        log();
        var profile = Files.writeString(folder.resolve("profile.yaml"), LOGGED);
        var words = Stream.of(
                "drive", profile, "--listen", "--json", "--plugins", Files.createDirectory(folder.resolve("plugins")));
        try (var network = Loopback.open()) {
            var drive = new Program(
                    network.enter(
                            command(Stream.concat(words, Stream.of(options)).toArray())),
                    folder);
            try {
                drive.await("the unit is standby");
                return drive;
            } catch (AssertionError e) {
                drive.close();
                throw e;
            }
        }
    }

    private Path log() throws IOException {
        return Files.writeString(
                folder.resolve("bus.log"),
                IntStream.range(0, 100)
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "(0.%1$02d0000) can0 201#00001013%1$02X%n(0.%1$02d0000) can0 200#00000000000000%1$02X%n(0.%1$02d0000) can0 202#0000000000000000%n",
                                i))
                        .collect(Collectors.joining()));
    }

    private ProcessBuilder command(Object... arguments) {
        var command = Hotlap.command(arguments).directory(folder.toFile());
        command.environment().put("XDG_RUNTIME_DIR", folder.toString());
        return command;
    }
}
