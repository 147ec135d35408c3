package org.hotlap.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;

/** Finds the files that a command line asks to have written. Every command calls such an option by one of a few names. */
final class OutputOptions {
    private static final Set<String> NAMES =
            Set.of("--out", "--plot", "--picture", "--report", "--trace", "--record", "--save-estimate");

    private OutputOptions() {}

    /** By the option's name. */
    static Map<String, Path> of(CommandLine command) {
        var outputs = new LinkedHashMap<String, Path>();
        for (var option : command.getParseResult().matchedOptions()) {
            Object value = option.getValue();
            if (NAMES.contains(option.longestName()) && value instanceof Path file) {
                outputs.put(option.longestName(), file);
            }
        }
        return outputs;
    }
}
