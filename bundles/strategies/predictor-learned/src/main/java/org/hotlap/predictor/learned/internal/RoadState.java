package org.hotlap.predictor.learned.internal;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;

/**
 * An opponent in the road frame.
 *
 * @param speed over the ground in m/s; zero for a car that goes the wrong way
 * @param sideways how fast its d grows, in m/s
 * @param alongSpread the standard deviation of its s, in metres, and likewise across
 */
record RoadState(
        int id,
        double s,
        double d,
        double speed,
        double sideways,
        double acceleration,
        double alongSpread,
        double acrossSpread) {
    /** Below this speed in m/s a car stays where it is, unless it gains this many m/s². */
    private static final double AT_REST = 1;

    private static final double PULLING_AWAY = 2;

    static RoadState of(Opponent opponent, Track track) {
        var place = track.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
        double heading = track.heading(place.s());
        double cos = Math.cos(heading);
        double sin = Math.sin(heading);
        var c = opponent.covariance();
        double along = cos * cos * c.xx() + 2 * cos * sin * c.xy() + sin * sin * c.yy();
        return new RoadState(
                opponent.id(),
                place.s(),
                place.d(),
                opponent.vx() * cos + opponent.vy() * sin > 0 ? opponent.speed() : 0,
                opponent.vy() * cos - opponent.vx() * sin,
                opponent.acceleration(),
                Math.sqrt(Math.max(0, along)),
                Math.sqrt(Math.max(0, c.xx() + c.yy() - along)));
    }

    boolean isAtRest() {
        return speed < AT_REST && acceleration < PULLING_AWAY;
    }
}
