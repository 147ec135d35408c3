package org.hotlap.driving.racing;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.SpeedLimits;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link PassForecast} for the car ahead. A car on another's tail leaves a turn at that car's speed, and loses the
 * slipstream as soon as it pulls out. So it may get further by holding back in the turn, and gathering speed from there.
 */
public final class PassForecaster {
    /** The time to hold back for is found to within this many seconds. */
    private static final double HOLD_TOLERANCE = 0.1;

    /** Holding back has to gain this many metres, and is not tried once the margin is the second. */
    private static final double WORTHWHILE = 0.3;

    private static final double AMPLE = 5;

    /** The model is run this often, in seconds. */
    private static final double PERIOD = 0.15;

    /** A car that is more than this many seconds beyond the run-up is out of reach. */
    private static final double RANGE = 1.2;

    /** A car within this many seconds of another is held to that one's speeds. */
    private static final double HELD_UP = 0.7;

    private final PassModel model;
    private final double length;
    private final double runUp;
    private double madeAt = Double.NEGATIVE_INFINITY;
    private @Nullable Rival target;
    private @Nullable PassForecast forecast;

    /** The caller keeps {@code limits} up to date. {@code runUp} is the largest gap to hold back to, in metres. */
    public PassForecaster(Setup setup, LaneCache lanes, SpeedLimits limits, double runUp) {
        model = new PassModel(setup, lanes, limits);
        length = setup.car().body().length();
        this.runUp = runUp;
    }

    /** For the rivals in order along the road. Empty if no car or no straight is in reach, or passing is forbidden. */
    public Optional<PassForecast> update(Situation now, RoadPoint own, List<Rival> rivals) {
        double speed = now.car().speed();
        int next = 0;
        while (next < rivals.size() && rivals.get(next).ahead() < -length / 2) {
            next++;
        }
        var before = target;
        var rival = next < rivals.size() ? rivals.get(next) : null;
        if (rival == null
                || !now.orders().mayPass()
                || !rival.isRacing()
                || speed < Rival.RACING
                || rival.ahead() > length + runUp + RANGE * speed) {
            target = null;
            return Optional.empty();
        }
        target = rival;
        if (before == null || before.id() != rival.id() || now.car().time() >= madeAt + PERIOD) {
            forecast = model.pose(train(rivals, next), own, speed)
                    ? forecast(rival, now.orders().pushToPass())
                    : null;
            madeAt = now.car().time();
        }
        return Optional.ofNullable(forecast);
    }

    /** The speeds that open the run-up of an attempt of the last forecast, if it has one. */
    public @Nullable HoldBack holdBack(PassForecast.Attempt attempt, double speed) {
        return target == null || attempt.hold() == 0
                ? null
                : new HoldBack(target, attempt.hold(), speed - target.speed(), target.ahead() - length, runUp);
    }

    /** A car and those ahead of it that follow one another closely. */
    private List<Rival> train(List<Rival> rivals, int last) {
        int end = last + 1;
        while (end < rivals.size()
                && rivals.get(end).ahead() - rivals.get(end - 1).ahead()
                        < length + HELD_UP * rivals.get(end - 1).speed()) {
            end++;
        }
        return rivals.subList(last, end);
    }

    private PassForecast forecast(Rival rival, double budget) {
        var unaided = best(rival, 0);
        return new PassForecast(
                rival.id(),
                model.untilStraight() == 0,
                model.isTimeToPullOut() && rival.mayBePassed(),
                model.inside(),
                model.error(),
                unaided,
                budget > 0 ? best(rival, budget) : unaided);
    }

    /** The best hold is the shortest after which ours is not held up: it then reaches the other's tail as it can pull out. */
    private PassForecast.Attempt best(Rival rival, double push) {
        var atOnce = model.attack(0, runUp, push);
        if (atOnce.heldUp() && atOnce.margin() < AMPLE && runUp > 0 && rival.ahead() > length) {
            double hold = Maths.largest(
                    0,
                    model.untilStraight(),
                    HOLD_TOLERANCE,
                    time -> model.attack(time, runUp, push).heldUp());
            double margin = model.attack(hold, runUp, push).margin();
            if (margin > atOnce.margin() + WORTHWHILE) {
                return new PassForecast.Attempt(margin, hold);
            }
        }
        return new PassForecast.Attempt(atOnce.margin(), 0);
    }
}
