package org.hotlap.driver.internal.pits;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.Lane;

/** A pit lane as the driver uses it. Places on it are metres of s past its entry. */
final class PitRoad {
    /** In m/s²: the braking that is planned with, and the most that is asked sideways. */
    static final double BRAKING = 3;

    private static final double LATERAL = 4;

    /** No part of the lane is driven faster than this, and a speed limit is undercut by this, in m/s. */
    private static final double FASTEST = 32;

    private static final double UNDER_LIMIT = 0.5;

    /** A limit is kept for this many metres before its zone and after. */
    private static final int EARLY = 8;

    /** The track is joined at no more than this part of the race line's least speed over so many metres. */
    private static final double JOINING_PACE = 0.7;

    private static final int JOINING_LOOK_AHEAD = 100;

    /** A car whose centre is this many metres past the track's edge is clear of the racing. */
    private static final double CLEAR = 3;

    /** A car within this many metres of the paving is on it. */
    private static final double KERB = 1;

    /** The span over which a path's derivatives are taken, in metres. */
    private static final double SPAN = 0.5;

    private final Track track;
    private final PitLane lane;
    private final double[] ceiling;
    private final double holdLine;

    PitRoad(Track track, Line line, PitLane lane) {
        this.track = track;
        this.lane = lane;
        ceiling = new double[(int) lane.length() + 1];
        double speed = JOINING_PACE
                * IntStream.range(0, JOINING_LOOK_AHEAD)
                        .mapToDouble(ahead -> line.speed(s(lane.length() + ahead)))
                        .min()
                        .orElseThrow();
        for (int along = ceiling.length - 1; along >= 0; along--) {
            double turn =
                    Math.sqrt(LATERAL / Math.abs(waypoint(along, this::middle).curvature()));
            speed = Math.min(Math.min(FASTEST, before(speed, 1)), Math.min(turn, limitAround(along)));
            ceiling[along] = speed;
        }
        holdLine = IntStream.range(0, ceiling.length)
                .filter(along -> isClear(new RoadPoint(s(along), middle(along))))
                .max()
                .orElse(0);
    }

    /** The speed in m/s from which the car slows to another within a distance. */
    static double before(double speed, double distance) {
        return GripTable.reach(speed, distance, BRAKING);
    }

    double length() {
        return lane.length();
    }

    /** The last place at which a car can wait clear of the track. */
    double holdLine() {
        return holdLine;
    }

    /** From a quarter of a lap before the entry, which is negative. */
    double along(double s) {
        return track.wrap(s - lane.entry() + track.length() / 4) - track.length() / 4;
    }

    /** How far the entry is ahead, from 0 up to a lap. */
    double toEntry(double s) {
        return track.wrap(lane.entry() - s);
    }

    /** The d of the lane's middle. */
    double middle(double along) {
        return lane.offset(s(along));
    }

    /** The most speed, for the limits and turns that follow. */
    double ceiling(double along) {
        return ceiling[(int) Maths.clamp(along, 0, ceiling.length - 1)];
    }

    /** Whether a place is in the pits, and out of the way of cars on the track. */
    boolean isClear(RoadPoint place) {
        return track.pastEdge(place) > CLEAR && track.pastPaving(place) < KERB;
    }

    /** Whether a place is past the track's edge, in the pits. */
    boolean holds(RoadPoint place) {
        return track.pastEdge(place) > 0
                && lane.apron(place.s()) > 0
                && place.d() * lane.side() > 0
                && track.pastPaving(place) < KERB;
    }

    /** The point of a path that is given by its d, with no time or speed yet. */
    Waypoint waypoint(double along, DoubleUnaryOperator path) {
        double s = s(along);
        double d = path.applyAsDouble(along);
        double behind = path.applyAsDouble(along - SPAN);
        double ahead = path.applyAsDouble(along + SPAN);
        double rate = (ahead - behind) / (2 * SPAN);
        double road = track.curvature(s);
        var point = track.toWorld(s, d);
        return new Waypoint(
                0,
                point.x(),
                point.y(),
                track.heading(s) + Lane.angle(road, d, rate),
                Lane.curvature(road, 0, d, rate, (ahead - 2 * d + behind) / (SPAN * SPAN)),
                0,
                0);
    }

    private double s(double along) {
        return track.wrap(lane.entry() + along);
    }

    private double limitAround(int along) {
        return IntStream.rangeClosed(along - EARLY, along + EARLY)
                        .mapToDouble(near -> lane.speedLimit(s(near)))
                        .min()
                        .orElseThrow()
                - UNDER_LIMIT;
    }
}
