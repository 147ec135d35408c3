package org.hotlap.itests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From {@code hotlap new} to a lap, outside the checkout. */
class KitIT {
    private static final List<String> SLOTS =
            List.of("controller", "planner", "detector", "tracker", "predictor", "localizer");

    @TempDir
    Path folder;

    @Test
    void eachNewProjectBuildsPassesItsTestAndDrivesALap() throws IOException {
        for (String slot : SLOTS) {
            SharedHotlap.json("new", slot, "my-" + slot, "--out", folder.resolve(slot));
        }
        // One Maven run for all. This is no parent of theirs.
        Files.writeString(folder.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>team</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules><module>%s</module></modules>
                </project>""".formatted(String.join("</module><module>", SLOTS)));
        var maven = new ProcessBuilder("mvn", "--batch-mode", "-DargLine=-XX:TieredStopAtLevel=1", "package");
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        maven.environment().remove("MAVEN_PROJECTBASEDIR");
        var build = Hotlap.run(maven.directory(folder.toFile()));
        assertThat(build.status()).as(build.out()).isZero();
        assertThat(build.out()
                        .lines()
                        .filter(line -> line.endsWith("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0")))
                .hasSize(SLOTS.size());

        var plugins = folder.resolve("plugins");
        for (String slot : SLOTS) {
            Jars.put(plugins, slot + ".jar", Files.readAllBytes(folder.resolve(slot + "/target/my-" + slot + ".jar")));
        }
        var profile = Files.writeString(folder.resolve("race.yaml"), """
                track: lvms
                laps: 1
                cars:
                  - {name: a, localizer: my-localizer, speed_limit_mps: 60}
                  - {name: b, detectors: [my-detector], speed_limit_mps: 56}
                  - {name: c, tracker: my-tracker, speed_limit_mps: 52}
                  - {name: d, predictor: my-predictor, planner: my-planner, controller: my-controller, speed_limit_mps: 40}
                expect: {collisions: 0, off_track: 0}
                """);
        var result = Hotlap.json("race", profile, "--plugins", plugins);

        assertThat(result.path("cars").findValuesAsText("status")).containsOnly("finished");
        // The templates are simple, so the supervisor may step in for them. None may fail or be replaced.
        assertThat(result.path("events").findValuesAsText("kind"))
                .isSubsetOf("overtake", "supervisor", "warning", "cleared");
        assertThat(result.path("bundles").findValuesAsText("name"))
                .containsAll(SLOTS.stream().map(slot -> "my-" + slot).toList());
    }

    @Test
    void aFolderThatIsInUseIsLeftAlone() throws IOException {
        var precious = Files.writeString(folder.resolve("pom.xml"), "mine");
        var run = SharedHotlap.run("new", "planner", "late-apex", "--out", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(precious).hasContent("mine");
    }
}
