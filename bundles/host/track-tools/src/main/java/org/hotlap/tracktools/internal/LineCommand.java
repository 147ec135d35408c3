package org.hotlap.tracktools.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.optimal.racing.FastestLine;
import org.hotlap.track.RaceLines;
import org.hotlap.track.survey.Survey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotlap track line}. */
@Command(name = "line", description = "Compute a track's race line and its limit lap.")
final class LineCommand implements Action {
    private static final double MOST_MARGIN_M = 20;
    private static final double MOST_KERB_M = 3;

    @Mixin
    private TrackArguments arguments;

    @Option(names = "--out", paramLabel = "F.csv", description = "Write the line.")
    private @Nullable Path out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv (the default); tum, TUM's trajectory file; or tum-xy, their racetrack database's.")
    private String format = "csv";

    @Option(
            names = "--method",
            paramLabel = "curvature|time",
            description = "Minimise curvature (the default), or lap time, which needs IPOPT.")
    private @Nullable String method;

    @Option(
            names = "--margin",
            paramLabel = "M",
            description = "From the car's side to the edge: 0.5 by default; negative allows kerbs.")
    private @Nullable String margin;

    @Option(
            names = "--obstacle",
            paramLabel = "S,D",
            description = "Keep clear of a car parked there. May be repeated.")
    private List<String> obstacles = new ArrayList<>();

    @Option(names = "--from", paramLabel = "FILE", description = "Take a team's own line instead of computing one.")
    private @Nullable Path from;

    @Override
    public CommandResult run() {
        var form = Node.of(format, "--format").oneOf(List.of(LineFormat.values()), LineFormat::word);
        String how = Node.of(method == null ? "curvature" : method, "--method")
                .oneOf(List.of("curvature", "time"), word -> word);
        double clearance = margin == null
                ? RaceLines.DEFAULT_MARGIN
                : Node.of(margin, "--margin").number(-MOST_KERB_M, MOST_MARGIN_M);
        if (from != null && (method != null || margin != null || !obstacles.isEmpty())) {
            throw new BadInputException("--from takes a line as it is. Leave out --method, --margin and --obstacle.");
        }
        var car = arguments.car();
        var track = arguments.survey().withNotesShown();
        var parked = obstacles.stream().map(text -> place(text, track)).toList();
        var first = from != null
                ? RaceLines.read(from, track, car)
                : RaceLines.minimumCurvature(track, car, clearance, parked);
        var fastest = Optional.of(first)
                .filter(start -> how.equals("time"))
                .map(start -> FastestLine.of(track, start, car, clearance, parked));
        var line = fastest.map(FastestLine::line).orElse(first);
        var path = new LinePath(track, line);
        if (out != null) {
            AtomicFile.write(out, form.text(path));
        }
        arguments.plot(() -> TrackPlots.line(track, line, parked));
        var facts = LineFacts.of(path, car, from != null ? "file" : how, fastest.map(FastestLine::dynamicLap));
        return new CommandResult(facts, facts.text());
    }

    private static RoadPoint place(String text, Track track) {
        String[] parts = text.split(",", -1);
        if (parts.length != 2) {
            throw Node.of(text, "--obstacle").error("expected S,D in metres, as in 900,-2.5.");
        }
        return new RoadPoint(
                Node.of(parts[0], "--obstacle S").number(0, Math.ceil(track.length())),
                Node.of(parts[1], "--obstacle D").number(-Survey.MAX_WIDTH_M, Survey.MAX_WIDTH_M));
    }
}
