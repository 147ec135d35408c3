package org.hotlap.predictor.learned.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.Predictor;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.jspecify.annotations.Nullable;

/**
 * Gives each opponent up to three futures: on its own line at its own speeds, holding its lane, and covering the inside
 * of the next turn against our car.
 */
final class LearnedPredictor implements Predictor {
    /** So many opponents are remembered, which is more than a tracker may report at once. */
    private static final int MOST_REMEMBERED = 128;

    /** A car that is less than this many seconds behind another is held up by it, or is a threat to it. */
    private static final double CLOSE = 1;

    /** Only opponents that are close behind our car, or within this many seconds ahead, get more than one future. */
    private static final double NEAR = 2;

    /** A future that is less likely, or is nowhere further than this many metres from the first, is left out. */
    private static final double LEAST_WEIGHT = 0.1;

    private static final double LEAST_SEPARATION = 0.7;

    private final TrackGrid grid;
    private final Track track;
    private final Map<Integer, OpponentModel> models = new LinkedHashMap<>(16, 0.75f, true);

    LearnedPredictor(Setup setup) {
        grid = new TrackGrid(setup);
        track = setup.track();
    }

    @Override
    public List<Prediction> predict(Traffic traffic) {
        if (traffic.opponents().isEmpty()) {
            return List.of();
        }
        var own = track.toRoad(traffic.car().pose());
        var cars = new ArrayList<RoadState>(traffic.opponents().size());
        traffic.opponents().forEach(opponent -> cars.add(RoadState.of(opponent, track)));
        // From the front, since a car is held up by what the one ahead of it will do.
        cars.sort(Comparator.comparingDouble(car -> track.ahead(car.s(), own.s())));
        boolean flagged =
                !traffic.orders().mayPass() && Double.isFinite(traffic.orders().speedLimit());

        var predictions = new ArrayList<Prediction>(cars.size());
        for (var car : cars) {
            var model = models.computeIfAbsent(car.id(), id -> new OpponentModel(grid, car));
            boolean hindered = flagged || isHinderedBy(car, own.s());
            PredictedPath leader = null;
            for (int i = 0; i < cars.size(); i++) {
                var other = cars.get(i);
                if (other.id() != car.id() && isHinderedBy(car, other.s())) {
                    hindered = true;
                    leader = i < predictions.size() && follows(car, other)
                            ? predictions.get(i).paths().get(0)
                            : leader;
                }
            }
            model.observe(car, traffic.car().time(), hindered);
            // A car alongside responds to our plan, which is new at every call.
            double distance = Math.abs(track.ahead(own.s(), car.s()));
            if (distance < grid.body.length() || !model.cache.holds(car, model.time(), distance, track)) {
                model.cache.set(car.isAtRest() ? List.of(standing(model)) : futures(model, leader, traffic, own));
            }
            predictions.add(new Prediction(car.id(), model.cache.paths(), model.lap.lapSpeeds()));
        }
        while (models.size() > MOST_REMEMBERED) {
            models.remove(models.keySet().iterator().next());
        }
        return predictions;
    }

    private List<PredictedPath> futures(
            OpponentModel model, @Nullable PredictedPath leader, Traffic traffic, RoadPoint own) {
        var car = model.now();
        double lead = track.ahead(own.s(), car.s());
        boolean near = Math.abs(lead) < grid.body.length() + (lead > 0 ? NEAR : CLOSE) * car.speed();
        boolean scored = model.accuracy().score(car, model.time(), track);
        var onOwnLine = new Rollout(grid, model, leader).onOwnLine();
        var right = traffic.orders().towards(car.id());
        boolean beside = Math.abs(lead) < grid.body.length() || (right.isPresent() && sharesTurn(right.get()));
        double laneProbability = near ? model.accuracy().laneWeight() : 0;
        var inLane = beside || scored || laneProbability >= LEAST_WEIGHT
                ? new Rollout(grid, model, leader).inLane()
                : onOwnLine;
        if (beside) {
            onOwnLine.leaveRoom(new OwnPath(grid, traffic, own), own.d() > car.d() ? 1 : -1, inLane);
        }
        if (scored) {
            model.accuracy().keep(onOwnLine.toPath(1), inLane.toPath(1));
        }

        boolean threatened = lead > grid.body.length() && lead < grid.body.length() + CLOSE * car.speed();
        var turn = right.filter(way -> threatened && !way.decided())
                .map(RightOfWay::turn)
                .orElse(null);
        // Where its own line is not yet known, a move cannot be told from it.
        if (turn != null && model.lap.knowsLine(car.s())) {
            model.defence.observe(turn, car.d() - model.lap.line(car.s()));
        }
        var covering = turn == null || model.defence.coverWeight() < LEAST_WEIGHT
                ? null
                : new Rollout(grid, model, leader).covering(turn.inside());
        double coverWeight = covering == null ? 0 : weight(model.defence.coverWeight(), covering, onOwnLine);
        double laneWeight = weight((1 - coverWeight) * laneProbability, inLane, onOwnLine);

        var paths = new ArrayList<PredictedPath>(3);
        paths.add(onOwnLine.toPath(1 - laneWeight - coverWeight));
        if (laneWeight > 0) {
            paths.add(inLane.toPath(laneWeight));
        }
        if (covering != null && coverWeight > 0) {
            paths.add(covering.toPath(coverWeight));
        }
        return paths;
    }

    private static double weight(double probability, Rollout future, Rollout first) {
        return probability >= LEAST_WEIGHT && future.separation(first) >= LEAST_SEPARATION ? probability : 0;
    }

    private static boolean sharesTurn(RightOfWay right) {
        return right.decided() && right.owner() == RightOfWay.Owner.SHARED;
    }

    private static PredictedPath standing(OpponentModel model) {
        var car = model.now();
        var point = new PredictedPoint(car.s(), car.d(), 0, car.alongSpread(), car.acrossSpread());
        return new PredictedPath(1, model.time(), Rollout.STEP, List.of(point, point));
    }

    /** Whether a car at an s is alongside another or close ahead of it. */
    private boolean isHinderedBy(RoadState car, double s) {
        double ahead = track.ahead(car.s(), s);
        return ahead > -grid.body.length() && ahead < grid.body.length() + CLOSE * car.speed();
    }

    /** Whether a car is in the wheel tracks of a moving one. It would steer round one that stands. */
    private boolean follows(RoadState car, RoadState other) {
        double aside = car.d() - grid.raceLine(car.s()) - (other.d() - grid.raceLine(other.s()));
        return !other.isAtRest()
                && track.ahead(car.s(), other.s()) > grid.body.length()
                && Math.abs(aside) < grid.body.width();
    }
}
