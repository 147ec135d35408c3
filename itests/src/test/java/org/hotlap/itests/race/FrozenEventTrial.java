package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.hotlap.itests.plugins.Jars;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A frozen event with a jar, at a terminal and in a campaign. {@link RerunIT} is its short form. */
class FrozenEventTrial {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> itsJarRunsAfterAYesOrWithTheOption() {
        return Trials.wholeOnly(() -> {
            var team = Files.createDirectory(folder.resolve("team"));
            Jars.put(team.resolve("jars"), "mine.jar", Jars.versioned("control-lqr", "90.1.0"));
            var profile = Files.writeString(
                    team.resolve("day.yaml"),
                    "{track: lvms, cars: 1, laps: 1, start: flying, plugins: jars, controller: lqr@90.1.0}");
            String digest = Hotlap.json("race", profile).required("digest").asText();
            var event = folder.resolve("event.hotlap");
            Hotlap.json("freeze", profile, "--out", event);
            Files.move(team, folder.resolve("moved"));

            var declined = atTerminal("n");
            assertThat(declined.status()).isEqualTo(2);
            assertThat(declined.out()).contains("mine.jar", "Run it? [y/N]", "--trust-jars");
            assertThat(atTerminal("y").out()).contains("Digest " + digest.substring(0, 16));

            var out = folder.resolve("campaign");
            assertThat(Hotlap.run("campaign", event, "--out", out).err()).contains("--trust-jars");
            Hotlap.json("campaign", event, "--out", out, "--trust-jars");
            assertThat(out.resolve("results.jsonl")).content().contains(digest);
        });
    }

    private Hotlap.Run atTerminal(String answer) throws IOException {
        var command = new ProcessBuilder("script", "-qec", "sh \"$LAUNCHER\" race event.hotlap", "/dev/null");
        command.environment().put("LAUNCHER", Hotlap.HOME.resolve("bin/hotlap").toString());
        var typed = Files.writeString(folder.resolve("typed"), answer + "\n");
        return Hotlap.run(command.directory(folder.toFile()).redirectInput(typed.toFile()));
    }
}
