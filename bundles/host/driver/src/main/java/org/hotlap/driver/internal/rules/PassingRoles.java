package org.hotlap.driver.internal.rules;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;

/**
 * The passing competition, and the blue flag. The defender keeps to the inside at the round's speed. The attacker
 * follows there until the green flag waves, passes on the outside, and closes the door once it is well ahead.
 */
final class PassingRoles {
    /** From the attacker's tail to the defender's nose, in metres: the pass that counts, and a little in hand. */
    private static final double CLEAR = 30 + 3;

    /** What the attacker keeps while it waits, in metres. */
    private static final double WAITING_GAP = 25;

    /** How much faster than the defender the attacker goes at most, in m/s. */
    private static final double ADVANTAGE = 9;

    /** The part of the road's width that each lane's centre may use, from the inside edge. */
    private static final double INSIDE_UNTIL = 0.3;

    private static final double OUTSIDE_FROM = 0.55;

    /** A car that is slower than this part of the round's speed is no defender, but an obstacle. */
    private static final double LEAST_PACE = 0.3;

    /** Points at which the track's turning is summed. */
    private static final int SAMPLES = 500;

    private final Track track;
    private final double carLength;
    private final Orders.Band inside;
    private final Orders.Band outside;
    private double lead = Double.NEGATIVE_INFINITY;
    private double leadAt;
    private boolean clear;

    PassingRoles(Setup setup) {
        track = setup.track();
        carLength = setup.car().body().length();
        boolean turnsLeft = IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> track.curvature(i * track.length() / SAMPLES))
                        .sum()
                >= 0;
        inside = turnsLeft ? new Orders.Band(1 - INSIDE_UNTIL, 1) : new Orders.Band(0, INSIDE_UNTIL);
        outside = turnsLeft ? new Orders.Band(0, 1 - OUTSIDE_FROM) : new Orders.Band(OUTSIDE_FROM, 1);
    }

    Orders orders(FlagRules flags, CarState car, RoadPoint place, List<Opponent> opponents) {
        if (flags.vehicle() != VehicleFlag.ATTACKER) {
            clear = false;
            lead = Double.NEGATIVE_INFINITY;
        }
        return switch (flags.vehicle()) {
            case BLUE -> Orders.RACE.withBand(inside);
            case DEFENDER ->
                Orders.RACE.withSpeedLimit(flags.roundSpeed()).withBand(inside).following(WAITING_GAP);
            case ATTACKER -> attack(flags, car, place, opponents);
            default -> Orders.RACE;
        };
    }

    private Orders attack(FlagRules flags, CarState car, RoadPoint place, List<Opponent> opponents) {
        measureLead(flags.roundSpeed(), car, place, opponents);
        // The door, once closed, stays so unless the defender draws level again.
        clear = lead > (clear ? carLength : CLEAR + carLength);
        var orders = Orders.RACE.withSpeedLimit(flags.roundSpeed() + ADVANTAGE);
        if (clear) {
            return orders.withBand(inside);
        }
        // A pass that is under way when the flag stops waving is finished, since no lane is safer than this one.
        boolean underWay = lead > -carLength;
        return flags.track() == TrackFlag.WAVING_GREEN || underWay
                ? orders.withBand(outside)
                : orders.withBand(inside).following(WAITING_GAP);
    }

    /** From centre to centre. A defender that is out of sight is taken to keep the round's speed. */
    private void measureLead(double roundSpeed, CarState car, RoadPoint place, List<Opponent> opponents) {
        double pace = Double.isFinite(roundSpeed) ? roundSpeed : car.speed();
        double reckoned = lead + (car.speed() - pace) * (car.time() - leadAt);
        leadAt = car.time();
        lead = opponents.stream()
                .filter(other -> other.speed() > LEAST_PACE * Math.min(pace, car.speed()))
                .map(other -> track.ahead(
                        track.toRoad(Pose.level(other.x(), other.y(), other.yaw()))
                                .s(),
                        place.s()))
                .min(Comparator.comparingDouble(Math::abs))
                .orElse(reckoned);
    }
}
