package org.hotlap.predictor.learned.internal;

import java.util.List;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.road.Track;

/** The paths last predicted of one opponent. Reusing them while they hold saves most of the predictor's work. */
final class PredictionCache {
    /** They hold for this many seconds, while the first is out by less than this many m/s and metres. */
    private static final double LIFE = 0.16;

    private static final double SPEED_ERROR = 0.2;
    private static final double PLACE_ERROR = 0.1;

    /** Those three grow by as much again for each so many metres from our car, up to this many times more. */
    private static final double SLACK_DISTANCE = 30;

    private static final double MOST_SLACK = 3;

    /** The uncertainty of a sighting adds to the last, by up to so many metres. A new track may be far out, and its paths must move with it. */
    private static final double MOST_SPREAD = 0.5;

    private List<PredictedPath> paths = List.of();

    /** Whether they still do for a car that is seen at a time, and a distance in metres from ours. */
    boolean holds(RoadState seen, double time, double distance, Track track) {
        double slack = 1 + Math.min(MOST_SLACK, distance / SLACK_DISTANCE);
        if (paths.isEmpty() || time - paths.get(0).start() > slack * LIFE) {
            return false;
        }
        var expected = paths.get(0).at(time);
        return Math.abs(expected.speed() - seen.speed()) < slack * SPEED_ERROR
                && Math.abs(track.ahead(expected.s(), seen.s()))
                        < slack * PLACE_ERROR + Math.min(MOST_SPREAD, seen.alongSpread())
                && Math.abs(expected.d() - seen.d()) < slack * PLACE_ERROR + Math.min(MOST_SPREAD, seen.acrossSpread());
    }

    List<PredictedPath> paths() {
        return paths;
    }

    void set(List<PredictedPath> newest) {
        paths = List.copyOf(newest);
    }
}
