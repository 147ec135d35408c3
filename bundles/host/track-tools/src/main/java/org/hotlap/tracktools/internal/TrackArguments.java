package org.hotlap.tracktools.internal;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.cli.TrackFileOptions;
import org.hotlap.files.AtomicFile;
import org.hotlap.report.Figure;
import org.hotlap.track.SurveyedTrack;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What both subcommands take: the track, the options for reading its file, the car and the plot. */
final class TrackArguments {

    @Parameters(
            paramLabel = "TRACK",
            description = "ims, lvms, texas, road, a file, or LEFT,RIGHT for two boundary files.")
    private String track;

    @Option(names = "--car", paramLabel = "CAR", description = "av21 (the default), av21-sim2021 or a car file.")
    private String car = "av21";

    @Option(names = "--plot", paramLabel = "F.svg", description = "Draw what was read and computed.")
    private @Nullable Path plot;

    @Mixin
    private TrackFileOptions reading;

    SurveyedTrack survey() {
        return Tracks.survey(track, TrackOptions.read(reading.values()), Path.of(""));
    }

    Car car() {
        return CarFile.load(car);
    }

    /** Writes the figure if one was asked for. */
    void plot(Supplier<Figure> figure) {
        if (plot != null) {
            AtomicFile.write(plot, figure.get().svg());
        }
    }
}
