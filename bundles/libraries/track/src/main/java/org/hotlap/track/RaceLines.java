package org.hotlap.track;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.track.internal.curve.Spline;
import org.hotlap.track.internal.line.LineShape;
import org.hotlap.track.internal.line.MinimumCurvature;
import org.hotlap.track.internal.line.TeamLine;

/** Makes race lines. Offsets and speeds are given at evenly spaced stations of the track, the first at s = 0. */
public final class RaceLines {
    /** From the car's side to the edge, in metres. */
    public static final double DEFAULT_MARGIN = 0.5;

    private static final double STATION_SPACING_M = 2;

    /** The rest of the steering lock is left for understeer and corrections. */
    private static final double USABLE_LOCK = 0.8;

    private static final double CLEARLY_LESS = 0.95;

    private RaceLines() {}

    /** The line of least ∫κ² ds, at the car's limit. A negative margin allows the kerbs. */
    public static Line minimumCurvature(Track track, Car car, double margin) {
        return minimumCurvature(track, car, margin, List.of());
    }

    /** The same, clear of parked cars. */
    public static Line minimumCurvature(Track track, Car car, double margin, List<RoadPoint> obstacles) {
        var corridor = corridor(track, car, margin, obstacles, stations(track));
        return through(track, car, offsets(track, car, corridor));
    }

    /**
     * Two parallel lines, {@code spacing} metres apart, whose middle has the least ∫κ² ds: the right one,
     * and then the left. Where the road is too narrow for that, they come closer. Their speeds are left at 1 m/s.
     */
    public static List<Line> sideBySide(Track track, Car car, double margin, double spacing) {
        int stations = (int) Math.ceil(track.length() / (2 * STATION_SPACING_M));
        return ParallelLines.within(
                track,
                Corridor.between(track, car, 0, stations),
                margin,
                spacing,
                USABLE_LOCK * car.tightestCurvature());
    }

    /** A team's own line from a file, at the car's limit. */
    public static Line read(Path file, Track track, Car car) {
        requireRoom(track, car);
        return atLimit(TeamLine.read(file, track, SurveyedTrack::show), car);
    }

    /** The speeds in m/s that a line file gives, by s. */
    public static Optional<DoubleUnaryOperator> speeds(Path file, Track track) {
        return TeamLine.speeds(file, track);
    }

    /** Warns if a file, whose speeds are not going to be obeyed, somewhere asks for clearly less than the line's. */
    public static void warnOfUnusedSpeeds(Path file, Track track, Line line) {
        Optional<DoubleUnaryOperator> speeds;
        try {
            speeds = speeds(file, track);
        } catch (BadInputException e) {
            return; /* Unused speeds need not be valid. */
        }
        speeds.ifPresent(own -> DoubleStream.iterate(0, s -> s < track.length(), s -> s + STATION_SPACING_M)
                .filter(s -> own.applyAsDouble(s) < CLEARLY_LESS * line.speed(s))
                .findFirst()
                .ifPresent(s -> SurveyedTrack.show(String.format(
                        Locale.ROOT,
                        "%s: its speeds are not used: at s = %.0f m it has %.1f m/s, and the car's limit is %.1f. To obey them, write line: {use: FILE, speeds: true}.",
                        file,
                        s,
                        own.applyAsDouble(s),
                        line.speed(s)))));
    }

    /** Refuses a track that is somewhere narrower than the car. */
    public static void requireRoom(Track track, Car car) {
        Corridor.between(track, car, 0, stations(track));
    }

    /** The bounds for an optimiser. Each parked car is passed on the side that is nearer to the free line. */
    public static Corridor corridor(Track track, Car car, double margin, List<RoadPoint> obstacles, int stations) {
        var free = Corridor.between(track, car, margin, stations);
        if (obstacles.isEmpty()) {
            return free;
        }
        var freeLine = Spline.through(offsets(track, car, free), track.length());
        return free.past(obstacles, track, car, freeLine::at);
    }

    /** The smooth line through offsets, at the car's limit. */
    public static Line through(Track track, Car car, double[] offsets) {
        return atLimit(LineShape.through(track, offsets), car);
    }

    /** The smooth line through offsets, at the given speeds in m/s. */
    public static Line through(Track track, double[] offsets, double[] speeds) {
        return LineShape.through(track, offsets).at(speeds);
    }

    private static int stations(Track track) {
        return (int) Math.ceil(track.length() / STATION_SPACING_M);
    }

    private static double[] offsets(Track track, Car car, Corridor corridor) {
        return MinimumCurvature.offsets(track, corridor.low(), corridor.high(), USABLE_LOCK * car.tightestCurvature());
    }

    private static Line atLimit(LineShape shape, Car car) {
        double[] curvature = shape.curvature();
        int tightest = 0;
        for (int i = 1; i < curvature.length; i++) {
            tightest = Math.abs(curvature[i]) > Math.abs(curvature[tightest]) ? i : tightest;
        }
        if (Math.abs(curvature[tightest]) > car.tightestCurvature()) {
            SurveyedTrack.show(String.format(
                    Locale.ROOT,
                    "%s: at s = %.0f m the line has a radius of %.1f m, but the car's steering lock allows only %.1f m.",
                    shape.track().name(),
                    tightest * shape.track().length() / curvature.length,
                    1 / Math.abs(curvature[tightest]),
                    1 / car.tightestCurvature()));
        }
        return shape.atLimit(car);
    }
}
