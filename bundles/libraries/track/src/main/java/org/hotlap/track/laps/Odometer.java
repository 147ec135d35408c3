package org.hotlap.track.laps;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.jspecify.annotations.Nullable;

/** Follows a car round a track. Lap 1 begins when it first crosses the line, unless that is on its way out of its box. */
public final class Odometer {
    /** After a longer step in metres, the car is looked for on the whole track. */
    private static final double LONGEST_STEP_M = 30;

    private final Track track;
    private @Nullable Pose last;
    private RoadPoint place = new RoadPoint(0, 0);
    private double distance;

    public Odometer(Track track) {
        this.track = track;
    }

    /** Takes the next pose, and returns its place. */
    public RoadPoint advance(Pose pose) {
        var before = place;
        boolean near = last != null
                && Math.abs(pose.x() - last.x()) + Math.abs(pose.y() - last.y()) < LONGEST_STEP_M
                && track.pastPaving(before) < LONGEST_STEP_M;
        place = near ? track.toRoad(pose.x(), pose.y(), before.s()) : track.toRoad(pose);
        distance = last == null ? start() : distance + track.ahead(before.s(), place.s());
        last = pose;
        return place;
    }

    /** Past the start line in metres, counting all laps; negative before lap 1. */
    public double distance() {
        return distance;
    }

    /** From 1, and 0 before that. */
    public int lap() {
        return Math.max(0, 1 + (int) Math.floor(distance / track.length()));
    }

    private double start() {
        double toExit = track.pitLane()
                .filter(lane -> track.pastEdge(place) > 0 && track.pastPaving(place) < 0)
                .map(lane -> track.wrap(lane.entry() + lane.length() - place.s()))
                .orElse(0.0);
        return track.wrap(place.s() + toExit) - toExit - track.length();
    }
}
