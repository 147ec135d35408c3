package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher keeps in the user's cache makes it quicker, and changes no result. */
class LauncherCacheIT {
    private static final Path PROFILE = Hotlap.CHECKOUT.resolve("profiles/time-trial.yaml");

    @TempDir
    Path cache;

    @Test
    void bundlesClassesComeFromTheArchiveAndADamagedOneDoesNoHarm() throws IOException {
        var log = cache.resolve("classes.log");
        var first = run("-Xlog:class+load:file=" + log, "check", PROFILE);
        assertThat(first.err()).isEmpty();
        assertThat(log).content().contains("org.hotlap.driver.Driver source: shared objects file");

        assertThat(files()).singleElement().asString().endsWith(".jsa");
        var archive = files().get(0);
        Files.delete(archive);
        Files.writeString(archive, "damaged ".repeat(1000));
        assertThat(run("", "check", PROFILE)).isEqualTo(first);
    }

    @Test
    void aHelpPageIsKeptAndAnErrorIsNot() throws IOException {
        assertThat(run("", "rcae", "--help").status()).isEqualTo(2);
        assertThat(files()).isEmpty();

        var first = run("", "race", "--help");
        assertThat(first.out()).contains("--laps");
        assertThat(files()).singleElement().satisfies(page -> assertThat(page).hasContent(first.out()));
        assertThat(run("", "race", "--help")).isEqualTo(first);
    }

    @Test
    void aCacheThatCannotBeMadeIsDoneWithout() throws IOException {
        Files.writeString(cache.resolve("hotlap"), "a file in the folder's place");
        var run = run("", "--help");
        assertThat(run.out()).contains("Simulate a race");
        assertThat(run.err()).isEmpty();
    }

    private Hotlap.Run run(String javaOptions, Object... arguments) {
        var command = Hotlap.command(arguments);
        command.environment().put("XDG_CACHE_HOME", cache.toString());
        command.environment().put("HOTLAP_JAVA_OPTS", javaOptions);
        return Hotlap.run(command);
    }

    private List<Path> files() throws IOException {
        try (var files = Files.list(cache.resolve("hotlap/launcher"))) {
            return files.toList();
        }
    }
}
