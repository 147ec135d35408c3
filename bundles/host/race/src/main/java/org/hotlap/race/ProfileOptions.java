package org.hotlap.race;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.StrategyOptions;
import org.hotlap.cli.Terminal;
import org.hotlap.cli.TrackFileOptions;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.profile.ProfileLoader;
import org.hotlap.profile.inputs.FrozenEvent;
import org.hotlap.profile.inputs.ProfileSource;
import org.hotlap.recorder.Recorder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that install plugins and override a profile, for all cars. */
public final class ProfileOptions {
    @Option(names = "--track", paramLabel = "TRACK", description = "ims, lvms, texas, road, a file, or LEFT,RIGHT.")
    private @Nullable String track;

    @Option(names = "--car", paramLabel = "CAR", description = "av21, av21-sim2021 or a file.")
    private @Nullable String car;

    @Option(names = "--cars", paramLabel = "N", description = "How many cars start.")
    private @Nullable String cars;

    @Option(names = "--laps", paramLabel = "N", description = "How many laps they drive.")
    private @Nullable String laps;

    @Option(names = "--seed", paramLabel = "N", description = "Varies the grid and the sensors' noise.")
    private @Nullable String seed;

    @Option(names = "--start", paramLabel = "START", description = "standing, rolling, flying or pit.")
    private @Nullable String start;

    @Mixin
    private StrategyOptions strategies;

    @Option(names = "--speed-limit", paramLabel = "MPS", description = "The operator's speed, in m/s.")
    private @Nullable String speedLimit;

    @Option(names = "--line", paramLabel = "F.csv", description = "A race line, in place of the least curved one.")
    private @Nullable String line;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change any value of the profile, as in cars.red.car.body.mass_kg=850.")
    private List<String> edits = new ArrayList<>();

    @Option(
            names = "--link",
            paramLabel = "LINK",
            description = "The first car's link: a name, or YAML as in a profile.")
    private @Nullable String link;

    @Mixin
    private TrackFileOptions reading;

    @Option(names = "--trust-jars", description = "Run the jars and FMUs that a frozen event carries.")
    private boolean trustJars;

    @Option(
            names = "--allow-changes",
            description = "Go on though a file or bundle of a frozen event, result or recording is not as it was.")
    private boolean allowChanges;

    /** A profile, a frozen event, a result or a recording; without a file, the standard race. */
    public static ProfileSource source(@Nullable Path file) {
        if (file == null) {
            return Profile.standardSource();
        }
        return ProfileSource.startsWith(file, "\u0089MCAP") ? Recorder.source(file) : ProfileSource.open(file);
    }

    /** Reads a file with these options, and installs its plugins once. */
    public Profile read(@Nullable Path file, PluginService plugins) {
        return read(source(file), plugins, plugins::addPlugins);
    }

    /** Gives each folder of plugins to {@code install}. An operator at a terminal is asked about frozen jars. */
    public Profile read(ProfileSource source, PluginService plugins, Consumer<Path> install) {
        return new ProfileLoader(
                        plugins,
                        strategies.plugins(),
                        folders -> folders.forEach(install),
                        event -> trustJars || isConfirmed(event),
                        allowChanges)
                .load(source, overrides());
    }

    /** Gives all the folders of plugins to {@code install} at once, and asks nobody. */
    public Profile readUnattended(@Nullable Path file, PluginService plugins, Consumer<List<Path>> install) {
        return new ProfileLoader(plugins, strategies.plugins(), install, event -> trustJars, allowChanges)
                .load(source(file), overrides());
    }

    @SuppressWarnings("SystemConsoleNull") // Terminal covers the versions of Java that always have a console
    private static boolean isConfirmed(FrozenEvent event) {
        var console = System.console();
        return console != null
                && Terminal.isPresent()
                && Optional.ofNullable(console.readLine(
                                "%s carries code, which would run with all your rights: %s. Run it? [y/N] ",
                                event.stamp().path(), ProfileLoader.code(event)))
                        .filter(answer -> answer.strip().matches("(?i)y(es)?"))
                        .isPresent();
    }

    public Overrides overrides() {
        return Overrides.NONE
                .with("track", "--track", track)
                .withTrack(reading.values())
                .with("line", "--line", line)
                .with("car", "--car", car)
                .with("link", "--link", link)
                .with("cars", "--cars", cars)
                .with("laps", "--laps", laps)
                .with("seed", "--seed", seed)
                .with("start", "--start", start)
                .withOptions(strategies.slots())
                .with("speed_limit_mps", "--speed-limit", speedLimit)
                .withEdits(edits);
    }
}
