package org.hotlap.driver.internal.rules;

import java.util.Optional;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.safety.supervision.TrafficRule;

/** How a car slows for a reason of its own: gently while another is close behind, and to a stop off the race line. */
final class PullOver {
    private static final Orders.Band RIGHT = new Orders.Band(0.08, 0.18);
    private static final Orders.Band LEFT = new Orders.Band(0.82, 0.92);
    /** The braking in m/s² by which the place of the stop is foreseen. */
    private static final double BRAKING = 7;
    /** Crossing the road takes this many metres for each of its width. */
    private static final double CROSSING = 10;
    /** It does not cross with a car this many seconds behind. */
    private static final double CROSSING_TIME = 4;

    /** It rolls on at this speed in m/s until it is within this part of the road from its side, for at most so many seconds from the choice. */
    private static final double ROLLING = 8;

    private static final double ASIDE = 0.25;
    private static final double LONGEST_ROLL = 6;

    /** With a car within so many metres behind, it sheds that speed at this many m/s², so that the other can keep room to pull out. */
    private static final double QUEUE = 20;

    private static final double LAST_BRAKING = 1.5;

    private final Setup setup;
    private final TrafficRule traffic;
    private Optional<Orders.Band> side = Optional.empty();
    private double eased = Double.POSITIVE_INFINITY;
    private double easedAt;
    private double chosenAt;

    PullOver(Setup setup, TrafficRule traffic) {
        this.setup = setup;
        this.traffic = traffic;
    }

    /** The limit to give the planner. It comes down to the wanted one at the usual braking, if a follower needs that. */
    double speedLimit(double ordered, boolean mayEase, CarState car, RoadPoint place) {
        double wanted = Math.max(ordered, rollsToSide(car, place) ? Math.min(ROLLING, car.speed()) : 0);
        double reachable = Math.min(eased, car.speed()) - braking(car) * (car.time() - easedAt);
        easedAt = car.time();
        boolean followed = traffic.isFollowedClosely() || (car.speed() < ROLLING && traffic.hasCarBehindWithin(QUEUE));
        eased = mayEase && wanted < reachable && followed ? reachable : Double.POSITIVE_INFINITY;
        return Double.isFinite(eased) ? eased : wanted;
    }

    private static double braking(CarState car) {
        return car.speed() < ROLLING ? LAST_BRAKING : TrafficRule.USUAL_BRAKING;
    }

    /** Whether to put the stop off for a moment, since the car would block one behind it. */
    private boolean rollsToSide(CarState car, RoadPoint place) {
        var track = setup.track();
        double across =
                (place.d() + track.rightWidth(place.s())) / (track.leftWidth(place.s()) + track.rightWidth(place.s()));
        return side.filter(band -> band.equals(RIGHT) ? across > ASIDE : across < 1 - ASIDE)
                        .isPresent()
                && car.speed() > ROLLING / 2
                && car.time() < chosenAt + LONGEST_ROLL
                && traffic.hasCarBehindWithin(Double.POSITIVE_INFINITY);
    }

    /** The side of the road to stop on. It is chosen once, when the car has the grip to change its line. */
    Optional<Orders.Band> side(boolean stopping, boolean hasGripToSpare, CarState car, RoadPoint place) {
        if (!stopping) {
            side = Optional.empty();
        } else if (side.isEmpty() && hasGripToSpare) {
            var track = setup.track();
            double distance = car.speed() * car.speed() / (2 * BRAKING);
            double s = place.s() + distance;
            double width = track.leftWidth(s) + track.rightWidth(s);
            boolean nearerRight = place.d() < (track.leftWidth(place.s()) - track.rightWidth(place.s())) / 2;
            double toLine = nearerRight
                    ? setup.line().offset(s) + track.rightWidth(s)
                    : track.leftWidth(s) - setup.line().offset(s);
            // A car that stops while it crosses the road is worse than one on the line, and so is one that crosses in
            // front of another.
            boolean crosses = toLine < width / 2
                    && distance > CROSSING * width
                    && !traffic.hasCarBehindWithin(CROSSING_TIME * car.speed());
            side = Optional.of(nearerRight != crosses ? RIGHT : LEFT);
            chosenAt = car.time();
        }
        return side;
    }
}
