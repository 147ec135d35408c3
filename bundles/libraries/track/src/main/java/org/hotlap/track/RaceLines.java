package org.hotlap.track;

import java.nio.file.Path;
import java.util.List;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.track.internal.curve.Spline;
import org.hotlap.track.internal.line.Course;
import org.hotlap.track.internal.line.MinimumCurvature;
import org.hotlap.track.internal.line.TeamLine;

/** Makes race lines. Offsets and speeds are given at evenly spaced stations of the track, the first at s = 0. */
public final class RaceLines {
    /** From the car's side to the edge, in metres. */
    public static final double DEFAULT_MARGIN = 0.5;

    private static final double STATION_SPACING_M = 2;

    private RaceLines() {}

    /** The line of least ∫κ² ds, at the car's limit. A negative margin allows the kerbs. */
    public static Line minimumCurvature(Track track, Car car, double margin) {
        return minimumCurvature(track, car, margin, List.of());
    }

    /** The same, clear of parked cars. */
    public static Line minimumCurvature(Track track, Car car, double margin, List<RoadPoint> obstacles) {
        int stations = (int) Math.ceil(track.length() / STATION_SPACING_M);
        var corridor = corridor(track, car, margin, obstacles, stations);
        return through(track, car, MinimumCurvature.offsets(track, corridor.low(), corridor.high()));
    }

    /** A team's own line from a file, at the car's limit. */
    public static Line read(Path file, Track track, Car car) {
        requireRoom(track, car);
        return TeamLine.read(file, track, SurveyedTrack::show).atLimit(car);
    }

    /** Refuses a track that is somewhere narrower than the car. */
    public static void requireRoom(Track track, Car car) {
        Corridor.between(track, car, 0, (int) Math.ceil(track.length() / STATION_SPACING_M));
    }

    /** The bounds for an optimiser. Each parked car is passed on the side that is nearer to the free line. */
    public static Corridor corridor(Track track, Car car, double margin, List<RoadPoint> obstacles, int stations) {
        var free = Corridor.between(track, car, margin, stations);
        if (obstacles.isEmpty()) {
            return free;
        }
        var freeLine = Spline.through(MinimumCurvature.offsets(track, free.low(), free.high()), track.length());
        return free.past(obstacles, track, car, freeLine::at);
    }

    /** The smooth line through offsets, at the car's limit. */
    public static Line through(Track track, Car car, double[] offsets) {
        return Course.through(track, offsets).atLimit(car);
    }

    /** The smooth line through offsets, at the given speeds in m/s. */
    public static Line through(Track track, double[] offsets, double[] speeds) {
        return Course.through(track, offsets).at(speeds);
    }
}
