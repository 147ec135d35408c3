package org.hotlap.tracktools.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.report.Figure;
import org.hotlap.track.SurveyedTrack;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What both subcommands take: the track, what its file cannot say for itself, the car and the plot. */
final class TrackArguments {
    private final Map<String, Node> options = new HashMap<>();

    @Parameters(
            paramLabel = "TRACK",
            description = "ims, lvms, texas, road, a file, or LEFT,RIGHT for two boundary files.")
    private String track;

    @Option(names = "--car", paramLabel = "CAR", description = "av21 (the default), av21-sim2021 or a car file.")
    private String car = "av21";

    @Option(names = "--plot", paramLabel = "F.svg", description = "Draw what was read and computed.")
    private @Nullable Path plot;

    @Option(names = "--width", paramLabel = "M", description = "The road's width, for a centre line that has none.")
    void width(String value) {
        options.put("width_m", Node.of(value, "--width"));
    }

    @Option(names = "--columns", paramLabel = "A,B,...", description = "Name a table's columns, as in lat,lon.")
    void columns(String value) {
        options.put("columns", Node.of(value, "--columns"));
    }

    @Option(names = "--reverse", description = "Drive against the order of the points.")
    void reverse(boolean value) {
        options.put("reverse", Node.of(String.valueOf(value), "--reverse"));
    }

    @Option(
            names = "--tolerance",
            paramLabel = "M",
            description = "How far smoothing may move a surveyed line. By default 0.05, or more for a noisy survey.")
    void tolerance(String value) {
        options.put("tolerance_m", Node.of(value, "--tolerance"));
    }

    @Option(
            names = "--banking-raises",
            paramLabel = "left|right",
            description = "The edge that the file's positive banking lifts.")
    void bankingRaises(String value) {
        options.put("banking_raises", Node.of(value, "--banking-raises"));
    }

    @Option(
            names = "--features",
            paramLabel = "A[,B]",
            description = "The centre line, or the two edges, of a map with more lines.")
    void features(String value) {
        options.put("features", Node.of(value, "--features"));
    }

    @Option(names = "--origin", paramLabel = "LAT,LON[,H]", description = "Where on Earth x = y = 0 is.")
    void origin(String value) {
        options.put("origin", Node.of(value, "--origin"));
    }

    SurveyedTrack survey() {
        return Tracks.survey(track, TrackOptions.read(options), Path.of(""));
    }

    Car car() {
        return CarFile.load(car);
    }

    /** Writes the figure if one was asked for. */
    void plot(Supplier<Figure> figure) {
        if (plot != null) {
            write(plot, figure.get().svg());
        }
    }

    /** Writes a result, but never over the survey that it came from. */
    void write(Path file, String text) {
        for (var input : Tracks.files(track, Path.of(""))) {
            if (input.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
                throw new BadInputException(file + ": this is the track's own file. Name another to write.");
            }
        }
        AtomicFile.write(file, text);
    }
}
