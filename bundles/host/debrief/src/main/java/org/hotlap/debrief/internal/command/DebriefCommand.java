package org.hotlap.debrief.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.car.CarFile;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Json;
import org.hotlap.cli.TrackFileOptions;
import org.hotlap.cli.Verb;
import org.hotlap.debrief.DebriefPage;
import org.hotlap.debrief.internal.analysis.Debrief;
import org.hotlap.debrief.internal.analysis.Lap;
import org.hotlap.debrief.internal.analysis.LapTrace;
import org.hotlap.debrief.internal.analysis.LimitLap;
import org.hotlap.debrief.internal.analysis.Stint;
import org.hotlap.debrief.internal.page.PageData;
import org.hotlap.debrief.internal.runs.CarRun;
import org.hotlap.debrief.internal.runs.RunFile;
import org.hotlap.debrief.internal.runs.RunFiles;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.files.Spelling;
import org.hotlap.fit.logs.TeamLog;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.TrackSetup;
import org.hotlap.recorder.setup.RecordedSetup;
import org.hotlap.recorder.setup.RecordedSetup.CarFiles;
import org.hotlap.track.Tracks;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap debrief}. */
@Verb("debrief")
@Component(service = Action.class)
@CommandLine.Command(
        name = "debrief",
        description = "Show where a lap lost time to another lap, car or run, or to the limit lap.",
        sortOptions = false)
public final class DebriefCommand implements Action {
    private static final String LAP_NUMBER = "\\d{1,6}";

    private final Set<String> notes = new LinkedHashSet<>();

    @CommandLine.Parameters(
            paramLabel = "RUN",
            description = "A recording, a trace, a team's log as CSV, or a ROS 2 bag with odometry.")
    private Path path;

    @Option(
            names = "--against",
            paramLabel = "OTHER",
            description = "Another run's file, a car's name, a lap's number, best, or limit (the default).")
    private String against = LimitLap.NAME;

    @Option(
            names = "--out",
            paramLabel = "F.html",
            description = "Write a page with the map, the plots and the tables.")
    private @Nullable Path out;

    @Option(
            names = {"--car", "--vehicle"},
            paramLabel = "NAME",
            description = "Whose run, if there are several (default: the first).")
    private @Nullable String car;

    @Option(names = "--lap", paramLabel = "N", description = "Which of its laps (default: the best).")
    private @Nullable Integer lap;

    @Option(
            names = "--against-car",
            paramLabel = "NAME",
            description = "The same for OTHER (default: the car of the same name, or the first).")
    private @Nullable String otherCar;

    @Option(names = "--against-lap", paramLabel = "N", description = "Likewise.")
    private @Nullable Integer otherLap;

    @Option(
            names = "--model",
            paramLabel = "CAR",
            description = "The car file for the limit lap and the model (default: a recording's own, or av21).")
    private @Nullable String model;

    @Option(names = "--topic", paramLabel = "TOPIC", description = "A bag's odometry, if it has several.")
    private @Nullable String topic;

    @Option(
            names = "--log-columns",
            paramLabel = "A,B,...",
            split = ",",
            description = "Name RUN's columns, in place of its header.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--steering-ratio",
            paramLabel = "R",
            description = "RUN's steering per road-wheel angle; negative if it counts to the right.")
    private String steeringRatio = "1";

    @Option(
            names = "--track",
            paramLabel = "TRACK",
            description = "In the run's coordinates. A recording has its own, and a built-in track is recognised.")
    private @Nullable String track;

    @CommandLine.Mixin
    private TrackFileOptions trackOptions;

    @Override
    public CommandResult run() {
        try {
            return debrief();
        } finally {
            notes.forEach(note -> System.err.println("note: " + note));
        }
    }

    private CommandResult debrief() {
        var options = new RunFile.Options(columns, TeamLog.steeringRatio(steeringRatio), Optional.ofNullable(topic));
        var file = RunFiles.open(path, options, notes::add);
        var otherFile = otherPath(file)
                .map(other -> RunFiles.open(other, new RunFile.Options(List.of(), 1, options.topic()), notes::add));
        String name = car == null ? firstOf(file, "--car") : file.get(car);
        var given = givenCourse()
                .or(() -> Stream.concat(Stream.of(file), otherFile.stream())
                        .flatMap(either -> either.setup().stream())
                        .findFirst()
                        .map(RecordedSetup::course));
        var run = file.read(name, given.flatMap(known -> known.track().origin()));
        var course = given.orElseGet(() -> builtIn(run));
        var stint = stint(file, run, course);
        var own = new LapTrace(lap == null ? stint.best() : stint.lap(lap));
        var reference = new LapTrace(reference(file, otherFile, stint));
        var debrief = Debrief.of(own, reference, List.copyOf(notes));
        if (out != null) {
            AtomicFile.write(out, DebriefPage.html(Json.write(PageData.of(debrief, own, reference))));
        }
        return new CommandResult(
                debrief,
                DebriefText.of(debrief)
                        + (out == null ? "\n\nAdd --out F.html for the map and the plots." : "\n\nWrote " + out + "."));
    }

    private boolean isKeyword() {
        return against.matches("(?i)" + LimitLap.NAME + "|best|" + LAP_NUMBER);
    }

    private Optional<Path> otherPath(RunFile file) {
        if (isKeyword() || file.find(against).isPresent()) {
            return Optional.empty();
        }
        if (!Files.exists(Path.of(against))) {
            throw new BadInputException("--against: \"" + against + "\" is not a file, car or lap number. "
                    + Spelling.advice(
                            against,
                            "Others",
                            Stream.concat(Stream.of(LimitLap.NAME, "best"), file.cars().stream())
                                    .toList()));
        }
        return Optional.of(Path.of(against));
    }

    private Lap reference(RunFile file, Optional<RunFile> otherFile, Stint own) {
        if (against.equalsIgnoreCase(LimitLap.NAME) && otherCar == null && otherLap == null) {
            return LimitLap.of(own.course(), own.files().actual());
        }
        var source = otherFile.orElse(file);
        String name = otherCar != null
                ? source.get(otherCar)
                : source.find(otherFile.isPresent() || isKeyword() ? own.run().car() : against)
                        .orElseGet(() -> firstOf(source, "--against-car"));
        var stint = otherFile.isEmpty() && name.equals(own.run().car())
                ? own
                : stint(source, source.read(name, own.course().track().origin()), own.course());
        if (against.matches(LAP_NUMBER)) {
            return stint.lap(Integer.parseInt(against));
        }
        return otherLap == null ? stint.best() : stint.lap(otherLap);
    }

    private Stint stint(RunFile file, CarRun run, TrackSetup course) {
        if (!Stint.isOn(run, course.track())) {
            throw new BadInputException(
                    file.path() + ": " + run.car() + " does not drive on "
                            + course.track().name()
                            + ", or drives the other way round. Give a track in the run's coordinates, with --reverse if need be.");
        }
        var files = file.setup()
                .filter(setup -> model == null)
                .map(setup -> setup.car(run.car()))
                .orElseGet(() -> {
                    var loaded = CarFile.load(Objects.requireNonNullElse(model, CarFile.BUILT_IN.get(0)));
                    return new CarFiles(loaded, loaded);
                });
        return new Stint(run, course, files, notes::add);
    }

    private String firstOf(RunFile file, String option) {
        if (file.cars().size() > 1) {
            notes.add(file.path() + ": of several cars, \"" + file.cars().get(0) + "\" is read. " + option
                    + " overrides that.");
        }
        return file.cars().get(0);
    }

    private Optional<TrackSetup> givenCourse() {
        return Optional.ofNullable(track).map(spec -> course(spec, trackOptions.values()));
    }

    private TrackSetup builtIn(CarRun run) {
        return Tracks.BUILT_IN.stream()
                .map(name -> course(name, Map.of()))
                .filter(course -> Stint.isOn(run, course.track()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        path + ": the run is on none of the built-in tracks. Give its track with --track."));
    }

    private static TrackSetup course(String spec, Map<String, Node> options) {
        return TrackSetup.of(
                Node.parse("format: 1", "--track"),
                Path.of(""),
                new Overrides(Map.of("track", Node.of(spec, "--track")), List.of()).withTrack(options));
    }
}
