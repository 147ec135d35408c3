package org.hotlap.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Setting;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.CommandFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderPluginTest {
    private static final String MANIFEST = "name: Mine\nversion: 1.10\nslot: planner\ncommand: python3  main.py\n";

    @TempDir
    Path folder;

    @Test
    void eachTypeOfSettingIsDeclared() {
        var manifest = PluginManifest.read(plugin("a", MANIFEST + """
                settings:
                  gain: {default: 1.5, min: 0, max: 3, unit: 1/s}
                  steps: {type: count, default: 4, min: 1, max: 9}
                  bold: {type: flag, default: yes}
                  mode: {type: choice, choices: [Wet, dry]}
                  note: {type: text}
                  model: {type: file}
                """));

        assertThat(List.of(manifest.name(), manifest.version(), manifest.command()))
                .containsExactly("mine", "1.10", List.of("python3", "main.py"));
        assertThat(manifest.settings().stream().<Object>map(Setting::defaultValue))
                .containsExactly(1.5, 4, true, "wet", "", Path.of(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 2 | reads formats up to 1
            comand: x | Did you mean "command"?
            settings: {gain: 2} | settings.gain: declare the setting
            settings: {gain: {default: 9, min: 0, max: 3}} | settings.gain.default: 9 is out of range
            settings: {gain: {default: 1, min: 3, max: 0}} | min is above max
            settings: {shadow: {type: file}} | this cannot name a setting
            files: ["{a"] | is not a pattern
            """)
    void aMistakeIsNamedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> PluginManifest.read(plugin("a", MANIFEST + line)))
                .hasMessageContainingAll("plugin.yaml:5: ", message);
    }

    @Test
    void theBuildDependsOnItsOwnFilesAndOnNothingElse() throws IOException {
        var first = plugin("a", MANIFEST);
        var second = plugin("elsewhere", MANIFEST);
        for (String other :
                List.of("run.mcap", ".main.py", ".git/x.py", "__pycache__/x.py", "env/pyvenv.cfg", "env/x.py")) {
            AtomicFile.write(second.resolveSibling(other), "other");
        }
        assertThat(new FolderPlugin(second).pack()).isEqualTo(new FolderPlugin(first).pack());

        AtomicFile.write(second.resolveSibling("tables/tyres.py"), "");
        assertThat(new FolderPlugin(second).pack()).isNotEqualTo(new FolderPlugin(first).pack());
    }

    @Test
    void aPluginIsFoundInItsOwnFolderAndInTheOneAbove() {
        var manifest = plugin("a", MANIFEST);

        assertThat(PluginFiles.in(folder)).containsExactly(manifest);
        assertThat(PluginFiles.in(manifest.getParent())).containsExactly(manifest);
    }

    @Test
    void aProgramThatIsNotBuiltOrTooLargeIsRefused() throws IOException {
        var manifest = plugin("a", MANIFEST.replace("python3  main.py", "./build/mine"));
        assertThatThrownBy(() -> new FolderPlugin(manifest).pack()).hasMessageContaining("build/mine does not exist");

        var program = Files.createDirectory(manifest.resolveSibling("build")).resolve("mine");
        try (var sparse = new RandomAccessFile(program.toFile(), "rw")) {
            sparse.setLength(257L << 20);
        }
        assertThatThrownBy(() -> new FolderPlugin(manifest).pack()).hasMessageContaining("limit of 256 MiB");
    }

    @Test
    void aCommandMayNotWriteOverOneOfItsFiles() {
        var manifest = plugin("a", MANIFEST);
        var command = CommandFiles.begin(Map.of("--out", manifest.resolveSibling("main.py")));

        try (command) {
            assertThatThrownBy(() -> PluginFiles.openJar(manifest))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("main.py");
        }
    }

    private Path plugin(String name, String manifest) {
        AtomicFile.write(folder.resolve(name + "/main.py"), "pass");
        AtomicFile.write(folder.resolve(name + "/plugin.yaml"), manifest);
        return folder.resolve(name + "/plugin.yaml");
    }
}
