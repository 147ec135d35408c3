package org.hotlap.api.prediction;

import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;

/**
 * What one opponent is expected to do.
 *
 * @param opponent its id
 * @param paths at least one, with weights that add up to 1
 * @param lapSpeeds its expected speed in m/s when nothing holds it up, at equal steps of s round the lap from the start
 *     line; empty if the predictor does not know it. The same object until it changes.
 */
public record Prediction(int opponent, List<PredictedPath> paths, List<Double> lapSpeeds) {
    /** A steady car's spread grows by this much in a second along the road and across it, in metres. */
    private static final double ALONG_GROWTH = 2;

    private static final double ACROSS_GROWTH = 0.5;
    private static final int STEADY_SECONDS = 4;

    public Prediction {
        paths = List.copyOf(paths);
        lapSpeeds = List.copyOf(lapSpeeds);
    }

    /** Without speeds round the lap. */
    public Prediction(int opponent, List<PredictedPath> paths) {
        this(opponent, paths, List.of());
    }

    /** The prediction that an opponent, seen at a time in seconds, keeps its speed along the road and its d. */
    public static Prediction steady(Track track, Opponent opponent, double time) {
        var place = track.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
        double heading = track.heading(place.s());
        double speed = Math.max(0, opponent.vx() * Math.cos(heading) + opponent.vy() * Math.sin(heading));
        var covariance = opponent.covariance().turned(-heading);
        double along = Math.sqrt(Math.max(0, covariance.xx()));
        double across = Math.sqrt(Math.max(0, covariance.yy()));
        double moving = Math.min(1, speed);
        var points = IntStream.rangeClosed(0, STEADY_SECONDS)
                .mapToObj(t -> new PredictedPoint(
                        place.s() + speed * t,
                        place.d(),
                        speed,
                        along + moving * ALONG_GROWTH * t,
                        across + moving * ACROSS_GROWTH * t))
                .toList();
        return new Prediction(opponent.id(), List.of(new PredictedPath(1, time, 1, points)));
    }

    /** Its speed in m/s at any s, from {@link #lapSpeeds}, which must not be empty. */
    public double lapSpeed(Track track, double s) {
        double steps = track.wrap(s) / track.length() * lapSpeeds.size();
        int k = Math.min((int) steps, lapSpeeds.size() - 1);
        double from = lapSpeeds.get(k);
        return from + (steps - k) * (lapSpeeds.get((k + 1) % lapSpeeds.size()) - from);
    }

    /** The path with the greatest weight. */
    public PredictedPath likeliest() {
        var best = paths.get(0);
        for (var path : paths) {
            best = path.weight() > best.weight() ? path : best;
        }
        return best;
    }
}
