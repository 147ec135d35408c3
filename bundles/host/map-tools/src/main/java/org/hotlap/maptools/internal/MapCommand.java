package org.hotlap.maptools.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;
import org.hotlap.localization.map.MapBuilder;
import org.hotlap.localization.map.MapFile;
import org.hotlap.localization.map.Surfel;
import org.hotlap.localization.map.SurfelMap;
import org.hotlap.localization.map.Sweep;
import org.hotlap.recorder.setup.RecordedSetup;
import org.hotlap.replay.Recording;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap map}. */
@Verb("map")
@Component(service = Action.class)
@CommandLine.Command(
        name = "map",
        description = "Build a localisation map from a recorded lap with LiDAR, or check a recording against one.",
        sortOptions = false)
public final class MapCommand implements Action {
    /** With less of the lap, the user is told. */
    private static final double WHOLE_LAP = 0.98;

    /** In radians. */
    private static final double BLURRING_TURN = Math.toRadians(0.15);

    @CommandLine.Parameters(
            paramLabel = "RUN.mcap",
            description = "A recording with LiDAR sweeps and a good position; of a split one, the first file.")
    private Path file;

    @Option(names = "--out", paramLabel = "F", description = "The map to write.")
    private @Nullable Path out;

    @Option(names = "--check", paramLabel = "F", description = "Measure the LiDAR's mount against this map instead.")
    private @Nullable Path check;

    @Option(names = "--car", paramLabel = "NAME", description = "The car to use; by default the first with sweeps.")
    private @Nullable String car;

    private record Built(
            int format, String file, String track, int surfels, int bytes, double coverage, List<LidarReport> lidars) {}

    private record Checked(int format, String file, boolean passed, List<LidarReport> lidars) {}

    @Override
    public CommandResult run() {
        if ((out == null) == (check == null)) {
            throw new BadInputException(
                    "Give either --out F to build a map, or --check F to check the recording against one.");
        }
        try (var recording = Recording.open(file)) {
            recording.shortfall().ifPresent(gap -> System.err.println("The recording has a gap: " + gap + "."));
            var setup = RecordedSetup.of(recording);
            return out != null ? build(recording, setup, out) : check(recording, setup, Objects.requireNonNull(check));
        }
    }

    private CommandResult build(Recording recording, RecordedSetup setup, Path target) {
        try (var output = new AtomicFile(target)) {
            var builder = new MapBuilder(setup.course().track());
            var samples = new MapCheck();
            read(recording, setup, ((BiConsumer<Sweep, Pose>) builder::add).andThen(samples::add));

            // Sweeps from a turned LiDAR blur the map, so it is then built again with the turn taken out.
            var turns = samples.searchTurns();
            var map = turns.values().stream().anyMatch(turn -> turn.length() > BLURRING_TURN)
                    ? rebuilt(recording, setup, turns)
                    : builder.build();
            if (map.surfels().stream().noneMatch(Surfel::upright)) {
                throw new BadInputException(
                        file
                                + ": its sweeps show no wall or building. Record a whole lap, and check the LiDAR's mount in the calibration.");
            }
            byte[] bytes = MapFile.encode(map);
            output.append(bytes);
            output.commit();

            var built = new Built(
                    MapFile.FORMAT,
                    target.toString(),
                    map.track(),
                    map.surfels().size(),
                    bytes.length,
                    LidarReport.rounded(builder.coverage()),
                    samples.against(map, turns));
            String text = String.format(
                    Locale.ROOT,
                    "Wrote %s: %d surface patches along %.0f%% of %s, %.1f MB.",
                    target,
                    built.surfels(),
                    100 * built.coverage(),
                    built.track(),
                    bytes.length / 1e6);
            if (built.coverage() < WHOLE_LAP) {
                text += "\nOn the rest, the car did not drive or had no good position. It will need GNSS there.";
            }
            return new CommandResult(built, text + "\n" + text(built.lidars()));
        }
    }

    private SurfelMap rebuilt(Recording recording, RecordedSetup setup, Map<Sensor, Vector3> turns) {
        var builder = new MapBuilder(setup.course().track());
        read(
                recording,
                setup,
                (sweep, pose) -> builder.add(
                        sweep,
                        Rotation.about(turns.getOrDefault(sweep.sensor(), Vector3.ZERO))
                                .applyTo(pose)));
        return builder.build();
    }

    private CommandResult check(Recording recording, RecordedSetup setup, Path mapFile) {
        var map = MapFile.read(mapFile, setup.course().track());
        var samples = new MapCheck();
        read(recording, setup, samples::add);
        var lidars = samples.against(map, samples.searchTurns());
        boolean passed = lidars.stream().allMatch(LidarReport::passed);
        return new CommandResult(new Checked(MapFile.FORMAT, mapFile.toString(), passed, lidars), text(lidars), passed);
    }

    private void read(Recording recording, RecordedSetup setup, BiConsumer<Sweep, Pose> consumer) {
        for (String name : car == null ? recording.cars() : List.of(recording.car(Optional.of(car)))) {
            var sweeps = new PosedSweeps(setup.car(name).believed().body(), consumer);
            recording.ticks(List.of(name), tick -> {
                sweeps.add(tick.readings(), tick.state());
                return true;
            });
            if (sweeps.used() > 0) {
                return;
            } else if (sweeps.clouds() > 0) {
                throw new BadInputException(file + ": " + name + " never knew its position to " + PosedSweeps.MOST_ERROR
                        + " m during a sweep. Record a lap with an RTK fix.");
            }
        }
        throw new BadInputException(file + ": it has no LiDAR sweeps" + (car == null ? "" : " of " + car)
                + ". They are recorded only while a strategy reads them, so drive the lap with --detectors clusters.");
    }

    private static String text(List<LidarReport> lidars) {
        return lidars.stream().map(LidarReport::text).collect(Collectors.joining("\n"));
    }
}
