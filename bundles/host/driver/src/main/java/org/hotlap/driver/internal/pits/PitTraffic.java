package org.hotlap.driver.internal.pits;

import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;

/** The other cars, as one in the pit lane has to heed them. */
final class PitTraffic {
    /** A car whose centre is within this many metres to the side of the path is in the way. */
    private static final double IN_THE_WAY = 2.6;

    /** Kept behind a car, from centre to centre: in metres, and in seconds more. */
    private static final double DISTANCE = 9;

    private static final double HEADWAY = 0.8;

    /** From this speed in m/s, a car has left its box or has not yet reached it. */
    private static final double MOVING = 1;

    /** A car that comes from behind is let by if it is this near: in metres, and in seconds at its closing speed. */
    private static final double NEAR = 15;

    private static final double NEAR_IN_LANE = 6;
    private static final double NEAR_ON_TRACK = 8;

    private record Other(double along, double d, double speed, boolean inPits) {}

    private final List<Other> others;

    PitTraffic(Track track, PitRoad road, List<Opponent> opponents) {
        others = opponents.stream()
                .map(other -> {
                    var place = track.toRoad(Pose.level(other.x(), other.y(), other.yaw()));
                    return new Other(road.along(place.s()), place.d(), other.speed(), road.holds(place));
                })
                .toList();
    }

    /** The furthest along a leg that the car could stop, were the cars ahead of it to brake now. */
    double roomUntil(PitLeg leg, double along, double speed) {
        double until = Double.POSITIVE_INFINITY;
        for (var other : others) {
            boolean inTheWay =
                    Math.abs(other.d - leg.offset(other.along)) < IN_THE_WAY || (other.inPits && other.speed > MOVING);
            if (inTheWay && other.along > along) {
                double stops = other.along + other.speed * other.speed / (2 * PitRoad.BRAKING);
                until = Math.min(until, stops - DISTANCE - HEADWAY * Math.min(speed, other.speed));
            }
        }
        return until;
    }

    /** Whether a car may pull out of a box without hindering one that is coming down the lane. */
    boolean laneIsFree(double along) {
        return others.stream()
                .noneMatch(other -> other.inPits && other.speed > MOVING && comes(other, along, 0, NEAR_IN_LANE));
    }

    /** Whether a car may join the track without hindering one that is racing on it. */
    boolean trackIsFree(double along, double speed) {
        return others.stream()
                .noneMatch(other -> !other.inPits && other.speed > MOVING && comes(other, along, speed, NEAR_ON_TRACK));
    }

    private static boolean comes(Other other, double along, double speed, double seconds) {
        double behind = along - other.along;
        return behind > -DISTANCE && behind < NEAR + seconds * Math.max(0, other.speed - speed);
    }
}
