package org.hotlap.campaign.internal.plan;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.ProfileYaml;
import org.hotlap.race.ProfileOptions;
import picocli.CommandLine.Model.CommandSpec;

/** Writes values as arguments of {@code hotlap race}: by the option of that name, or else with {@code --set}. */
final class RaceOptions {
    private static final CommandSpec RACE = CommandSpec.forAnnotatedObject(new ProfileOptions());

    private final Path folder;
    private final Deque<String> arguments = new ArrayDeque<>();
    private final Set<String> given = new HashSet<>();

    /** For values whose files are relative to a folder. */
    RaceOptions(Path folder) {
        this.folder = folder;
    }

    void add(String key, Node value) {
        String option = key.equals("speed_limit_mps")
                ? "--speed-limit"
                : "--" + key.replaceFirst("^--", "").replace('_', '-');
        if (!given.add(option)) {
            throw value.error(key + " is set twice for the same race. Remove one.");
        }
        var known = RACE.findOption(option);
        if (key.equals("profile")) {
            arguments.addFirst(existing(value));
        } else if (key.equals("plugins")) {
            value.items().forEach(name -> arguments.addAll(List.of(option, existing(name))));
        } else if (known == null || key.equals("set") || (key.equals("cars") && !value.isScalar())) {
            arguments.addAll(List.of("--set", key + "=" + text(value)));
        } else if (known.arity().min() == 0) {
            arguments.add(option + "=" + value.flag());
        } else {
            arguments.addAll(List.of(option, text(value)));
        }
    }

    List<String> arguments() {
        return List.copyOf(arguments);
    }

    /** The file or folder that a text names, if there is one. */
    static Optional<Path> named(String text, Path folder) {
        try {
            return Optional.of(folder.resolve(text.strip()).normalize()).filter(Files::exists);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    private String existing(Node name) {
        return named(name.text(), folder)
                .orElseThrow(
                        () -> name.error("there is no \"" + name.text() + "\" in " + folder + ". Correct the path."))
                .toString();
    }

    private String text(Node value) {
        return value.isScalar() ? anchored(value.text()) : ProfileYaml.flow(value.withTexts(this::anchored));
    }

    /** The names of files become absolute, also two with a comma between them. A bare word is no file's name. */
    private String anchored(String text) {
        Function<String, Optional<String>> file = name -> named(name, folder)
                .filter(path -> name.matches(".*[./].*") && Files.isRegularFile(path))
                .map(Path::toString);
        return file.apply(text)
                .orElseGet(() -> Stream.of(text.split(",", -1))
                        .map(part -> file.apply(part).orElse(part))
                        .collect(Collectors.joining(",")));
    }
}
