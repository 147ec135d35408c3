package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release's templates in Python and C++ work with today's libraries, and with that release's own. */
@ParameterizedClass
@MethodSource("releases")
class StoredPluginsTrial {
    private static final Path SDK = Hotlap.HOME.resolve("sdk");

    @Parameter
    Path release;

    @TempDir
    Path folder;

    static Stream<Path> releases() {
        return Released.having("plugins.zip");
    }

    @BeforeEach
    void unpack() {
        run(folder, "jar", "--extract", "--file", release.resolve("plugins.zip"));
    }

    @Test
    void everyMessageKeepsItsFields() throws IOException {
        assertThat(fields(SDK)).containsAll(fields(folder.resolve("sdk")));
    }

    @Test
    void thePythonPackageKeepsEveryPublicName() {
        assertThat(pythonNames(SDK)).contains("stage.Settings.number").containsAll(pythonNames(folder.resolve("sdk")));
    }

    @Test
    void thePythonTemplatesPassTheirTestsOnTodaysLibrary() throws IOException {
        for (var project : projects("python-")) {
            var test = new ProcessBuilder("python3", "-B", "-m", "unittest").directory(project.toFile());
            test.environment().put("PYTHONPATH", SDK.resolve("python").toString());

            assertThat(Unpacked.succeed(test).err()).contains("Ran 1 test");
        }
    }

    /** In one translation unit, so that the standard library is parsed once. */
    @Test
    void theCppTemplatesCompileAgainstTodaysHeaders() throws IOException {
        var all = Files.write(
                folder.resolve("all.cpp"),
                projects("cpp-").stream()
                        .map(project -> "#include \"%s/%s.hpp\""
                                .formatted(
                                        project,
                                        project.getFileName().toString().replace('-', '_')))
                        .toList());

        assertThat(run(folder, "g++", "-std=c++17", "-fsyntax-only", "-I" + SDK.resolve("cpp/include"), all)
                        .err())
                .isEmpty();
    }

    /** A package beside the script comes before the one that Hotlap puts on the path. */
    @Test
    void aPythonControllerDrivesWithTheLibraryOfItsRelease() throws IOException {
        Files.move(folder.resolve("sdk/python/hotlap"), folder.resolve("python-controller/hotlap"));

        assertThatItDrives("python-controller");
    }

    @TestFactory
    Stream<DynamicTest> aCppControllerDrivesAsItWasCompiledThen() {
        return Trials.wholeOnly(() -> {
            var project = folder.resolve("cpp-controller");
            run(project, "cmake", "-B", "build", "-DHOTLAP_HOME=" + folder);
            run(project, "cmake", "--build", "build", "--target", "cpp_controller");

            assertThatItDrives("cpp-controller");
        });
    }

    private void assertThatItDrives(String controller) throws IOException {
        var profile = Files.writeString(folder.resolve("race.yaml"), """
                {track: lvms, laps: 1, cars: 1, start: flying, speed_limit_mps: 60, plugins: %1$s,
                 controller: {use: %1$s, fallback: none}, expect: {finished: 1, off_track: 0}}""".formatted(controller));

        assertThat(Hotlap.json("race", profile).path("bundles").findValuesAsText("name"))
                .contains(controller);
    }

    private List<Path> projects(String prefix) throws IOException {
        try (var all = Files.list(folder)) {
            var found = all.filter(path -> path.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .toList();
            assertThat(found).isNotEmpty();
            return found;
        }
    }

    /** Each line of the schema is a kind, a name, and that type's fields or cases. */
    private static List<String> fields(Path sdk) throws IOException {
        return Files.readAllLines(sdk.resolve("schema.txt")).stream()
                .map(line -> List.of(line.split(" ", -1)))
                .flatMap(words -> words.stream().skip(2).map(field -> words.get(1) + "." + field))
                .toList();
    }

    private List<String> pythonNames(Path sdk) {
        return run(
                        folder,
                        "python3",
                        Hotlap.CHECKOUT.resolve("itests/src/test/python/released_names.py"),
                        sdk.resolve("python/hotlap"))
                .out()
                .lines()
                .toList();
    }

    private static Hotlap.Run run(Path directory, Object... words) {
        return Unpacked.succeed(
                new ProcessBuilder(Stream.of(words).map(String::valueOf).toList()).directory(directory.toFile()));
    }
}
