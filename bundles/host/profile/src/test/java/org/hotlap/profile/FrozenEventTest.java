package org.hotlap.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.Json;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Folders;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.FrozenEvent;
import org.hotlap.profile.inputs.UnpackedFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrozenEventTest {
    private static final DeclaredStrategies INSTALLED = new DeclaredStrategies();

    @TempDir
    Path folder;

    private Profile profile;

    @BeforeEach
    void readAProfileWhoseCarHasABase() {
        AtomicFile.write(folder.resolve("in/cars/heavy.yaml"), "{base: av21, body: {mass_kg: 901}}");
        AtomicFile.write(folder.resolve("in/day/ours.yaml"), "base: ../cars/heavy.yaml");
        AtomicFile.write(folder.resolve("in/day/a.yaml"), "{car: ours.yaml, cars: 1}");
        profile = Profile.read(folder.resolve("in/day/a.yaml"), Overrides.NONE, INSTALLED);
    }

    private Path freeze() {
        AtomicFile.write(
                folder.resolve("event"),
                FrozenEvent.pack(profile.resolved(), ProfileLoader.bundles(profile, INSTALLED)));
        return folder.resolve("event");
    }

    private static Profile read(Path file) {
        return Profile.read(file, Overrides.NONE, INSTALLED);
    }

    @Test
    void itNeedsNoneOfTheOriginals() throws IOException {
        var event = freeze();
        Folders.remove(folder.resolve("in"));
        assertThat(read(event).cars().get(0).car().body().mass()).isEqualTo(901);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "files/cars/heavy.yaml|901|902|files/cars/heavy.yaml has changed",
                "manifest.json|files/day|files/night|files/night/ours.yaml is missing",
                "manifest.json|1.0.0|0.9.0|the bundle lqr 0.9.0 is missing",
                "manifest.json|: 1,|: 2,|newer Hotlap"
            })
    void aChangeInItIsNamed(String entry, String from, String to, String message) throws IOException {
        var event = freeze();
        try (var zip = java.nio.file.FileSystems.newFileSystem(event)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replace(from, to));
        }
        assertThatThrownBy(() -> read(event))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", "plugins/1/hidden.jar/."})
    void aCarriedFileHasAPlainName(String name) {
        assertThatThrownBy(() -> new UnpackedFiles(folder.resolve("in")).put(Node.of(name, "manifest"), new byte[1]))
                .hasMessageContaining("must stay within");
    }

    @Test
    void aResultNamesTheFileThatHasChangedSince() {
        var result = folder.resolve("result.json");
        AtomicFile.write(result, Json.write(Map.of("digest", "0", "inputs", profile.inputs(INSTALLED))));
        assertThat(read(result).cars()).isEqualTo(profile.cars());
        AtomicFile.write(folder.resolve("in/cars/heavy.yaml"), "base: av21");
        assertThatThrownBy(() -> read(result)).hasMessageContaining("in/cars/heavy.yaml has changed");
    }
}
