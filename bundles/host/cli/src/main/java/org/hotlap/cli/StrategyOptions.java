package org.hotlap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that fill every car's slots, in place of what a profile or a recording has. */
public final class StrategyOptions {
    @Option(names = "--planner", paramLabel = "NAME", description = "A name, or {use: NAME, SETTING: VALUE}.")
    private @Nullable String planner;

    @Option(names = "--controller", paramLabel = "NAME", description = "Likewise.")
    private @Nullable String controller;

    @Option(names = "--localizer", paramLabel = "NAME", description = "Likewise.")
    private @Nullable String localizer;

    @Option(names = "--estimator", paramLabel = "NAME", description = "Likewise.")
    private @Nullable String estimator;

    @Option(names = "--tracker", paramLabel = "NAME", description = "Likewise.")
    private @Nullable String tracker;

    @Option(names = "--predictor", paramLabel = "NAME", description = "Likewise.")
    private @Nullable String predictor;

    @Option(names = "--detectors", paramLabel = "A,B", description = "Names with commas between them.")
    private @Nullable String detectors;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of further strategy bundles. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    /** Those that were given, by their name without the dashes, which is their key in a profile too. */
    public Map<String, String> slots() {
        var given = new HashMap<String, String>();
        given.compute("planner", (key, none) -> planner);
        given.compute("controller", (key, none) -> controller);
        given.compute("localizer", (key, none) -> localizer);
        given.compute("estimator", (key, none) -> estimator);
        given.compute("tracker", (key, none) -> tracker);
        given.compute("predictor", (key, none) -> predictor);
        given.compute("detectors", (key, none) -> detectors);
        return given;
    }

    public List<Path> plugins() {
        return List.copyOf(plugins);
    }
}
