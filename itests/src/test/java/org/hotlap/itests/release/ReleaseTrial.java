package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** From the last commit to a team's plugin on a read-only installation. It builds everything three times. */
class ReleaseTrial {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> aCloneRacesAndTwoClonesGiveTheSameArchiveWhichRunsAPlugin() {
        return Trials.wholeOnly(() -> {
            var first = cloned(Hotlap.CHECKOUT, "one clone");
            var race = Unpacked.succeed(new ProcessBuilder("./hotlap", "race", "--json").directory(first.toFile()));
            assertThat(race.json().path("cars").findValuesAsText("status"))
                    .hasSize(6)
                    .containsOnly("finished");

            var archive = archive(first, "022", "UTC");
            assertThat(archive(cloned(first, "another/deeper"), "002", "Asia/Tokyo"))
                    .hasSameBinaryContentAs(archive);

            var hotlap = Unpacked.in(Files.createDirectory(folder.resolve("track")), archive);
            assertThat(folder.toFile().setExecutable(true, false)).isTrue();
            hotlap.start(Unpacked.javas().get(0), "new", "controller", "mine", "--out", "mine")
                    .join();
            Unpacked.succeed(maven(hotlap.work().resolve("mine"), "022", "package"));
            for (var java : Unpacked.javas()) {
                var usual = hotlap.start(java, "race", "--json");
                var own = hotlap.start(
                        java,
                        "race",
                        "--json",
                        "--plugins",
                        "mine/target",
                        "--controller",
                        "mine",
                        "--track",
                        "lvms",
                        "--cars",
                        1,
                        "--laps",
                        1,
                        "--speed-limit",
                        60);
                assertThat(usual.join().json().path("cars").findValuesAsText("status"))
                        .hasSize(6)
                        .containsOnly("finished");
                assertThat(own.join().json().at("/cars/0/status").asText()).isEqualTo("finished");
                assertThat(own.join().json().at("/cars/0/strategies/controller").asText())
                        .isEqualTo("mine");
            }
        });
    }

    private Path cloned(Path origin, String name) {
        var clone = folder.resolve(name);
        Unpacked.succeed(
                new ProcessBuilder("git", "clone", "--quiet", origin.toUri().toString(), clone.toString()));
        return clone;
    }

    private static Path archive(Path clone, String umask, String timeZone) throws IOException {
        var build = maven(clone, umask, "-Dmaven.test.skip=true --projects runtime --also-make package");
        build.environment().put("TZ", timeZone);
        Unpacked.succeed(build);
        return Unpacked.archiveIn(clone.resolve("runtime/target"));
    }

    private static ProcessBuilder maven(Path project, String umask, String arguments) {
        var maven = new ProcessBuilder("sh", "-c", "umask " + umask + " && mvn --batch-mode --quiet " + arguments);
        maven.environment().remove("MAVEN_PROJECTBASEDIR");
        return maven.directory(project.toFile());
    }
}
