package org.hotlap.itests.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.kit.internal.NewCommand;
import picocli.CommandLine;

/** A folder with every template of {@code hotlap new}, each named as {@code python-planner}, and the tests' own plugins. */
record Projects(Path folder) {
    static final List<String> LANGUAGES = List.of("python", "cpp");

    private static final Path SOURCES = Hotlap.CHECKOUT.resolve("itests/src/test");

    /** The slots that have templates in these languages. */
    static List<Slot> slots() {
        return Slot.ALL.stream()
                .filter(slot -> NewCommand.class.getResource("/templates/" + slot.word() + "/stage.py.txt") != null)
                .toList();
    }

    static Projects write(Path folder) throws IOException {
        var projects = new Projects(folder);
        for (String language : LANGUAGES) {
            for (var slot : slots()) {
                String name = language + "-" + slot.word();
                var out = folder.resolve(name).toString();
                CommandLine.populateCommand(new NewCommand(), slot.word(), name, "--language", language, "--out", out)
                        .run();
            }
            projects.writeOwn(language, "faulty", "controller");
            projects.writeOwn(language, "probe", "detector");
        }
        return projects;
    }

    Path of(String name) {
        return folder.resolve(name);
    }

    /** Builds some of the C++ projects together, so that the library is compiled once. */
    void compile(String buildType, List<String> names) {
        var text = new StringBuilder("""
                cmake_minimum_required(VERSION 3.16)
                project(all CXX)
                enable_testing()
                add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
                """);
        names.forEach(
                name -> text.append("add_subdirectory(%1$s \"${CMAKE_SOURCE_DIR}/%1$s/build\")\n".formatted(name)));
        AtomicFile.write(folder.resolve("CMakeLists.txt"), text.toString());
        run(folder, "cmake", "-B", ".build", "-DCMAKE_BUILD_TYPE=" + buildType);
        run(folder, "cmake", "--build", ".build", "--parallel", "2");
    }

    /** Runs a program that has to succeed. */
    static Hotlap.Run run(Path directory, Object... words) {
        return run(new ProcessBuilder(Stream.of(words).map(String::valueOf).toList()).directory(directory.toFile()));
    }

    static Hotlap.Run run(ProcessBuilder command) {
        command.environment().put("PYTHONDONTWRITEBYTECODE", "1");
        var run = Hotlap.run(command);
        assertThat(run.status())
                .as("%s: %s%s", command.command(), run.out(), run.err())
                .isZero();
        return run;
    }

    /** The Python that has Gymnasium, with the distribution's package on its path. */
    static ProcessBuilder gymnasiumPython(Path directory, Object... arguments) {
        var words = new ArrayList<>(List.of(tool("HOTLAP_GYMNASIUM") + "/python"));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        var command = new ProcessBuilder(words).directory(directory.toFile());
        command.environment()
                .put("PYTHONPATH", Hotlap.HOME.resolve("sdk/python").toString());
        return command;
    }

    /** Has Hotlap's plugins run on that Python. */
    static ProcessBuilder withNumPy(ProcessBuilder command) {
        command.environment().merge("PATH", tool("HOTLAP_GYMNASIUM"), (path, own) -> own + File.pathSeparator + path);
        return command;
    }

    static String tool(String variable) {
        assertThat(System.getenv(variable))
                .as("%s, which ./run-tests sets", variable)
                .isNotNull();
        return System.getenv(variable);
    }

    /** One of the tests' own plugins, which is a template with another main file. */
    private void writeOwn(String language, String name, String slot) throws IOException {
        var template = of(language + "-" + slot);
        var own = Files.createDirectory(of(language + "-" + name));
        String module = language + "_" + slot;
        String manifest = Files.readString(template.resolve("plugin.yaml"))
                .replace(language + "-" + slot, language + "-" + name)
                .replace(module, name);
        Files.writeString(own.resolve("plugin.yaml"), manifest + """
                  fault: {type: choice, choices: [none, segfault, exception, loop, kill, child]}
                  at_s_m: {default: 0, min: 0, max: 9000}
                """);
        if (language.equals("python")) {
            Files.copy(template.resolve(module + ".py"), own.resolve(module + ".py"));
            Files.copy(SOURCES.resolve("python/process_plugins/" + name + ".py"), own.resolve(name + ".py"));
        } else {
            Files.copy(template.resolve(module + ".hpp"), own.resolve(module + ".hpp"));
            Files.copy(SOURCES.resolve("cpp/" + name + ".cpp"), own.resolve(name + ".cpp"));
            Files.writeString(
                    own.resolve("CMakeLists.txt"),
                    "add_executable(%1$s %1$s.cpp)\ntarget_link_libraries(%1$s hotlap::hotlap)\n".formatted(name));
        }
    }
}
