package org.hotlap.recorder.internal.replaying;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.StrategyOptions;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.link.Links;
import org.hotlap.profile.Overrides;
import org.hotlap.recorder.internal.format.RecordingMetadata;
import org.hotlap.replay.Recording;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap replay}. */
@Verb("replay")
@Component(service = Action.class)
@CommandLine.Command(
        name = "replay",
        description = "Run the stack on a recording's inputs, and compare its commands.",
        sortOptions = false)
public final class ReplayCommand implements Action {
    private static final String PAIRS_HEADER =
            "t_s,car,s_m,recorded_steer_rad,steer_rad,recorded_throttle,throttle,recorded_brake,brake,recorded_gear,gear\n";

    private final PluginService plugins;

    @CommandLine.Parameters(
            paramLabel = "F.mcap",
            description = "A recording; of a split one, the first file. With --profile, any ROS 2 bag.")
    private Path file;

    @Option(names = "--car", paramLabel = "NAME", description = "Replay this car alone.")
    private @Nullable String car;

    @CommandLine.Mixin
    private StrategyOptions strategies;

    @Option(
            names = "--out",
            paramLabel = "F.csv",
            description = "Write the recorded and the new commands side by side.")
    private @Nullable Path out;

    @CommandLine.Mixin
    private BagReplayOptions bag;

    @Reference
    private Links links;

    @Activate
    public ReplayCommand(@Reference PluginService plugins) {
        this.plugins = plugins;
    }

    @Override
    public CommandResult run() {
        strategies.plugins().forEach(plugins::addPlugins);
        if (bag.given()) {
            return bag.replay(
                    file, Overrides.NONE.withOptions(strategies.slots()), Optional.ofNullable(out), plugins, links);
        }
        try (var recording = Recording.open(file);
                var pairs = out == null ? null : new AtomicFile(out)) {
            Consumer<Supplier<String>> rows = pairs == null ? row -> {} : row -> pairs.append(row.get());
            rows.accept(() -> PAIRS_HEADER);
            var report = replay(recording, rows);
            if (pairs != null) {
                pairs.commit();
            }
            return new CommandResult(report, report.text(), report.identical());
        }
    }

    private ReplayReport replay(Recording recording, Consumer<Supplier<String>> rows) {
        var overrides = Overrides.NONE.withOptions(strategies.slots());
        var profile = RecordingMetadata.profile(recording, overrides, plugins);
        RecordingMetadata.pin(recording, plugins);
        var names = car == null ? recording.cars() : List.of(recording.car(Optional.of(car)));
        var replays = new LinkedHashMap<String, CarReplay>();
        try {
            for (String name : names) {
                replays.put(name, new CarReplay(recording, name, profile, overrides, plugins, rows));
            }
            recording.ticks(
                    names,
                    tick -> Objects.requireNonNull(replays.get(tick.car())).drive(tick)
                            || replays.values().stream()
                                    .anyMatch(replay -> replay.gap().isEmpty()));
        } finally {
            replays.values().forEach(CarReplay::close);
        }
        var gaps = Stream.concat(
                replays.values().stream().flatMap(replay -> replay.gap().stream()), recording.shortfall().stream());
        return ReplayReport.of(
                replays.values().stream().map(CarReplay::result).toList(),
                gaps.toList(),
                RecordingMetadata.changedBundles(recording, plugins),
                !RecordingMetadata.samePipeline(recording));
    }
}
