package org.hotlap.itests.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The linters, on what exists only after the build: the libraries with their generated parts, and the filled templates. */
class SdkLintIT {
    private static final Path SDK = Hotlap.HOME.resolve("sdk");

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeTemplates() throws IOException {
        Projects.write(folder);
    }

    @Test
    void ruffAcceptsTheTemplates() throws IOException {
        for (var words : List.of(List.of("check", "--ignore=I001"), List.of("format", "--diff"))) {
            var command = new ArrayList<Object>(List.of(pythonTool("ruff")));
            command.addAll(words);
            command.addAll(List.of("--no-cache", "--config", Hotlap.CHECKOUT.resolve(".ruff.toml")));
            command.addAll(templates("python", "python_.*\\.py|test_.*\\.py"));

            assertThat(Projects.run(folder, command.toArray()).err()).doesNotContain("No Python files");
        }
    }

    @Test
    void mypyAcceptsThePackageItsExampleAndTheTemplates() throws IOException {
        // With the options of python.sh, whose cache has NumPy's types already.
        var command = new ArrayList<Object>(
                List.of(pythonTool("mypy"), "--cache-dir", Hotlap.CHECKOUT.resolve("target/mypy")));
        command.addAll(List.of("--ignore-missing-imports", "--disallow-untyped-defs"));
        command.addAll(Stream.of("hotlap", "wheel_builder.py", "examples/policy")
                .map(SDK.resolve("python")::resolve)
                .toList());
        command.addAll(templates("python", "python_.*\\.py"));

        assertThat(Projects.run(folder, command.toArray()).out()).startsWith("Success");
    }

    /** In one translation unit, so that the standard library is parsed once. */
    @Test
    void clangTidyAcceptsTheLibraryAndTheTemplates() throws IOException {
        var sources = Stream.concat(
                files(SDK.resolve("cpp/src"), ".*\\.cpp").stream(), templates("cpp", ".*\\.hpp").stream());
        var all = Files.writeString(
                folder.resolve("all.cpp"),
                sources.map(file -> "#include \"" + file + "\"  // NOLINT(bugprone-suspicious-include)\n")
                        .collect(Collectors.joining()));

        var run = Projects.run(
                folder,
                Projects.tool("HOTLAP_CLANG_TIDY"),
                "--quiet",
                "--config-file=" + Hotlap.CHECKOUT.resolve(".clang-tidy"),
                all,
                "--",
                "-std=c++17",
                // clang-tidy may be installed without a compiler's own headers.
                "-idirafter"
                        + Projects.run(folder, "g++", "-print-file-name=include")
                                .out()
                                .strip(),
                "-DHOTLAP_SAMPLE_SETUP=\"\"",
                "-I" + SDK.resolve("cpp/include"));

        assertThat(run.out()).isEmpty();
    }

    private static Path pythonTool(String name) {
        return Path.of(Projects.tool("HOTLAP_PYTHON")).resolveSibling(name);
    }

    private static List<Path> templates(String language, String pattern) throws IOException {
        var found = new ArrayList<Path>();
        for (var slot : Projects.slots()) {
            found.addAll(files(folder.resolve(language + "-" + slot.word()), pattern));
        }
        assertThat(found).hasSizeGreaterThanOrEqualTo(Projects.slots().size());
        return found;
    }

    private static List<Path> files(Path below, String pattern) throws IOException {
        try (var files = Files.walk(below)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }
}
