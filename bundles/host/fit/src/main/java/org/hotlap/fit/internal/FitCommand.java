package org.hotlap.fit.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarFile;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.fit.internal.fitting.Fit;
import org.hotlap.fit.internal.fitting.ModelComparison;
import org.hotlap.fit.internal.log.Log;
import org.hotlap.fit.internal.log.LogOptions;
import org.hotlap.fit.internal.log.LogReader;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.log.RecordedLog;
import org.hotlap.fit.logs.TeamLog;
import org.hotlap.mcap.Bag;
import org.hotlap.track.Tracks;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hotlap fit}. Public for Declarative Services. */
@Component
@Verb("fit")
@Command(name = "fit", description = "Fit the car model's tyres, drag and drive to a log.")
public final class FitCommand implements Action {
    private static final int LEAST_SECONDS = 10;

    private final Set<String> notes = new LinkedHashSet<>();

    @Parameters(
            paramLabel = "LOG",
            description = "A recording, or a table with time, speed, yaw rate and steering, and ideally more.")
    private Path file;

    @Option(names = "--out", paramLabel = "CAR.yaml", description = "Write the fitted car.")
    private @Nullable Path out;

    @Option(
            names = "--car",
            paramLabel = "CAR",
            description = "The car to start from, which gives mass and size: av21 by default.")
    private String car = "av21";

    @Option(names = "--validate", paramLabel = "LOG2", description = "Predict another log of the same car.")
    private @Nullable Path validation;

    @Option(
            names = "--hold-out",
            paramLabel = "PART",
            description = "Or keep this last part of the log, such as 0.3, to predict.")
    private @Nullable String holdOut;

    @Option(
            names = "--track",
            paramLabel = "TRACK",
            description = "Take banking and slope from a track in the log's coordinates.")
    private @Nullable String track;

    @Option(
            names = "--validate-track",
            paramLabel = "TRACK",
            description = "The track of the other log, or none; by default that of --track.")
    private @Nullable String validationTrack;

    @Option(names = "--plot", paramLabel = "F.svg", description = "Draw the fit.")
    private @Nullable Path plot;

    @Option(
            names = "--columns",
            paramLabel = "A,B,...",
            split = ",",
            description = "Name the columns, in place of the header.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--steering-ratio",
            paramLabel = "R",
            description = "Logged steering per road-wheel angle; negative if it counts to the right.")
    private String steeringRatio = "1";

    @Option(names = "--vehicle", paramLabel = "NAME", description = "Whose rows to read, in a trace of several cars.")
    private @Nullable String vehicle;

    @Override
    public CommandResult run() {
        checkOptions();
        var base = CarFile.load(car);
        var road = Optional.ofNullable(track).map(Tracks::load);
        var log = read(file, base);
        var all = windows(log, road, LEAST_SECONDS);
        int seen = holdOut == null
                ? all.size()
                : (int) Math.round(
                        all.size() * (1 - Node.of(holdOut, "--hold-out").number(0.05, 0.9)));
        var other = Optional.ofNullable(validation).map(name -> read(name, base));
        var otherRoad = validationTrack == null
                ? road
                : Optional.of(validationTrack)
                        .filter(name -> !name.equalsIgnoreCase("none"))
                        .map(Tracks::load);
        var unseen = other.map(its -> windows(its, otherRoad, 1)).orElse(all.subList(seen, all.size()));
        notes.forEach(note -> System.err.println("note: " + note));

        var fit = Fit.of(log, all.subList(0, seen), base);
        var comparison = other.map(its -> ModelComparison.onAnotherLog(fit.parameters(), its, unseen))
                .orElseGet(() -> ModelComparison.of(fit.parameters(), unseen.isEmpty() ? all : unseen));
        String predicted = validation != null ? "validation log" : unseen.isEmpty() ? "fitted log" : "held-out part";
        var report = FitReport.of(log, fit, comparison, predicted, List.copyOf(notes));
        if (out != null) {
            String name = String.valueOf(out.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
            String comment = report.text()
                    .lines()
                    .map(line -> ("# " + line.replaceAll("\\p{Cntrl}", " ")).stripTrailing() + "\n")
                    .collect(Collectors.joining());
            AtomicFile.write(out, comment + CarFile.text(fit.parameters().car(name)));
        }
        if (plot != null) {
            AtomicFile.write(plot, FitPlots.of(comparison, predicted).svg());
        }
        return new CommandResult(report, report.text());
    }

    private void checkOptions() {
        if (validationTrack != null && validation == null) {
            throw new BadInputException(
                    "--validate-track is the track of the log that --validate names. Give that too.");
        }
        if (validation != null && holdOut != null) {
            throw new BadInputException("--validate and --hold-out both say what to predict. Give one of them.");
        }
    }

    private Log read(Path log, Car base) {

        var options = new LogOptions(columns, TeamLog.steeringRatio(steeringRatio), Optional.ofNullable(vehicle));
        double wheelbase = base.body().wheelbase();
        return Bag.isOne(log)
                ? RecordedLog.read(log, options.vehicle(), wheelbase, notes::add)
                : LogReader.read(log, options, wheelbase, notes::add);
    }

    private static List<LogWindow> windows(Log log, Optional<Track> road, int least) {
        var windows = LogWindow.cut(log, road);
        if (windows.size() < least) {
            throw new BadInputException(
                    log.source() + ": the car is above 5 m/s without a gap in the log for only " + windows.size()
                            + " s, and " + least + " s are needed. Give a longer log, or check the speed's unit.");
        }
        return windows;
    }
}
