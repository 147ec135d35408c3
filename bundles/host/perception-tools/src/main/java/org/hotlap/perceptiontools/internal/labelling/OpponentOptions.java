package org.hotlap.perceptiontools.internal.labelling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Tracker;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a recording's opponents were. */
public final class OpponentOptions {
    @Option(
            names = "--opponent",
            paramLabel = "LOG",
            description = "A table of an opponent's times and positions, for a recording; may be repeated.")
    private List<Path> logs = List.of();

    @Option(
            names = "--time-offset",
            paramLabel = "SECONDS",
            description = "What to add to a log's times to get the recording's. Default: 0.")
    private double offset;

    @Option(names = "--car", paramLabel = "NAME", description = "The car of the recording. Default: the first.")
    private @Nullable String car;

    public boolean hasLogs() {
        return !logs.isEmpty();
    }

    public RecordedDrive open(Path recording) {
        return new RecordedDrive(recording, Optional.ofNullable(car));
    }

    /** Labels by the opponents' own logs. */
    public Labeller logged(RecordedDrive drive) {
        var opponents = new ArrayList<Trajectory>();
        for (var log : logs) {
            for (var opponent : PositionLog.read(log, drive.track(), drive.car(), offset)) {
                if (!(opponent.start() < drive.end() && opponent.end() > drive.start())) {
                    throw new BadInputException(String.format(
                            Locale.ROOT,
                            "%s: it runs from %.1f to %.1f s, and the recording from %.1f to %.1f s. Give the difference with --time-offset.",
                            log,
                            opponent.start(),
                            opponent.end(),
                            drive.start(),
                            drive.end()));
                }
                opponents.add(opponent);
            }
        }
        return new Labeller(drive, opponents);
    }

    /** Labels by what a tracker makes of a detector's cars in the recording's clouds. */
    public static Labeller tracked(
            RecordedDrive drive, Function<LabelledScan, List<Detection>> detector, Tracker tracker) {
        var cars = new TrackedCars(tracker);
        drive.scans(sensor -> sensor.kind() == Sensor.Kind.LIDAR, sample -> cars.add(sample, detector.apply(sample)));
        return new Labeller(drive, cars.trajectories());
    }
}
