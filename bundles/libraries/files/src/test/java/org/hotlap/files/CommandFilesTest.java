package org.hotlap.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandFilesTest {
    @TempDir
    Path folder;

    private Path car;

    @BeforeEach
    void writeTheInput() throws IOException {
        car = Files.writeString(Files.createDirectory(folder.resolve("cars")).resolve("car.yaml"), "mass_kg: 800");
        Files.createSymbolicLink(folder.resolve("symbolic.yaml"), car);
        Files.createLink(folder.resolve("hard.yaml"), car);
        Files.createSymbolicLink(folder.resolve("linked"), folder.resolve("cars"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cars/car.yaml", "cars/new/../car.yaml", "symbolic.yaml", "hard.yaml", "linked/car.yaml"})
    void anOutputThatReachesAnInputIsRefusedWhetherItWasDeclaredOrNot(String name) {
        var output = folder.resolve(name);
        var declared = CommandFiles.begin(Map.of("--trace", output));
        try (declared) {
            assertThatThrownBy(() -> Node.read(car)).hasMessageContainingAll("--trace", "reads that file");
        }
        var undeclared = CommandFiles.begin(Map.of());
        try (undeclared) {
            Node.read(car);
            assertThatThrownBy(() -> AtomicFile.write(output, "t_s")).hasMessageContaining("reads that file");
        }
        assertThat(car).hasContent("mass_kg: 800");
    }

    @Test
    void twoOutputsCannotBeOneFileThatDoesNotExistYet() {
        var outputs = Map.of("--trace", folder.resolve("cars/new.csv"), "--report", folder.resolve("linked/new.csv"));
        assertThatThrownBy(() -> CommandFiles.begin(outputs)).hasMessageContainingAll("--trace", "--report");
    }

    @Test
    void aCommandMayReadAndRewriteWhatItHasWrittenItself() {
        var files = CommandFiles.begin(Map.of("--out", car));
        try (files) {
            AtomicFile.write(car, "mass_kg: 810");
            AtomicFile.write(car, TextFile.read(car, 1) + " # fitted");
        }
        assertThat(car).hasContent("mass_kg: 810 # fitted");
    }
}
