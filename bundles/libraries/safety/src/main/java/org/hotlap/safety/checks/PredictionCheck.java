package org.hotlap.safety.checks;

import java.util.List;
import java.util.Locale;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.jspecify.annotations.Nullable;

/** Predictions have to be finite and well formed, and to start at their opponents. */
public final class PredictionCheck {
    /** More would slow any planner. */
    private static final int MOST_PATHS = 16;

    private static final int MOST_POINTS = 500;
    private static final int MOST_LAP_SPEEDS = 20_000;
    private static final double WEIGHT_TOLERANCE = 0.01;

    /** From an opponent to where its likeliest path has it at that time, in metres. */
    private static final double FARTHEST_START = 5;

    private final Track track;

    /** The last answer that was sound. A predictor may repeat its lists, and those need no second look. */
    private List<Prediction> sound = List.of();

    public PredictionCheck(Track track) {
        this.track = track;
    }

    @SuppressWarnings("ReferenceEquality") // the lists are immutable
    public @Nullable Rejection check(Traffic traffic, List<Prediction> predictions) {
        for (var prediction : predictions) {
            var opponent = find(traffic, prediction.opponent());
            if (opponent == null || first(predictions, opponent.id()) != prediction) {
                return Rejection.invalid("returned a prediction for " + prediction.opponent()
                        + ", which is no opponent or has one already");
            }
            var before = first(sound, opponent.id());
            if ((before == null || before.lapSpeeds() != prediction.lapSpeeds()) && !areSound(prediction.lapSpeeds())) {
                return Rejection.invalid("returned speeds round the lap that are negative, not finite or too many");
            }
            var rejection =
                    before != null && before.paths() == prediction.paths() ? null : checkForm(prediction.paths());
            rejection = rejection != null
                    ? rejection
                    : checkStart(prediction.likeliest().at(traffic.car().time()), opponent);
            if (rejection != null) {
                return rejection;
            }
        }
        sound = predictions;
        return null;
    }

    private @Nullable Rejection checkStart(PredictedPoint now, Opponent opponent) {
        double away = track.toWorld(now.s(), now.d()).planDistance(new Vector(opponent.x(), opponent.y(), 0));
        // Far off the track, the road frame no longer says where a car is.
        return away > FARTHEST_START && track.pastEdge(new RoadPoint(now.s(), now.d())) < FARTHEST_START
                ? Rejection.implausible("returned a path that starts %.0f m from its opponent", away)
                : null;
    }

    private static @Nullable Rejection checkForm(List<PredictedPath> paths) {
        if (paths.size() > MOST_PATHS) {
            return Rejection.invalid("returned " + paths.size() + " paths for one opponent");
        }
        double weights = 0;
        for (var path : paths) {
            if (path.points().size() < 2 || path.points().size() > MOST_POINTS) {
                return Rejection.invalid("returned a path of " + path.points().size() + " points");
            }
            if (!isSound(path)) {
                return Rejection.invalid(
                        "returned a path that is not finite, or has a negative weight, step or spread");
            }
            weights += path.weight();
        }
        return Math.abs(weights - 1) > WEIGHT_TOLERANCE
                ? Rejection.invalid(
                        String.format(Locale.ROOT, "returned paths whose weights add up to %.2f, not 1", weights))
                : null;
    }

    private static boolean isSound(PredictedPath path) {
        double sum = path.weight() + path.start() + path.step();
        boolean signed = path.weight() >= 0 && path.step() > 0;
        for (int k = 0; k < path.points().size(); k++) {
            var point = path.points().get(k);
            sum += point.s() + point.d() + point.speed() + point.alongSpread() + point.acrossSpread();
            signed &= point.alongSpread() >= 0 && point.acrossSpread() >= 0;
        }
        return signed && Double.isFinite(sum);
    }

    private static boolean areSound(List<Double> speeds) {
        return speeds.size() <= MOST_LAP_SPEEDS
                && speeds.stream().allMatch(speed -> speed >= 0 && Double.isFinite(speed));
    }

    private static @Nullable Prediction first(List<Prediction> predictions, int id) {
        for (var prediction : predictions) {
            if (prediction.opponent() == id) {
                return prediction;
            }
        }
        return null;
    }

    private static @Nullable Opponent find(Traffic traffic, int id) {
        for (var opponent : traffic.opponents()) {
            if (opponent.id() == id) {
                return opponent;
            }
        }
        return null;
    }
}
