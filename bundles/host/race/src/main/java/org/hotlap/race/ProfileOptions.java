package org.hotlap.race;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.cli.StrategyOptions;
import org.hotlap.cli.TrackFileOptions;
import org.hotlap.profile.Overrides;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the strategies on offer and override a profile, for all cars. */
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

    @Option(names = "--start", paramLabel = "START", description = "standing, rolling or flying.")
    private @Nullable String start;

    @picocli.CommandLine.Mixin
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

    @picocli.CommandLine.Mixin
    private TrackFileOptions reading;

    public Optional<Path> plugins() {
        return strategies.plugins();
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
