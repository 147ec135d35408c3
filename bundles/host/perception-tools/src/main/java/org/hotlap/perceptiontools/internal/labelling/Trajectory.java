package org.hotlap.perceptiontools.internal.labelling;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.hotlap.api.geometry.Vector;

/** Where one opponent's centre was over time, in the world frame. */
final class Trajectory {
    /** No place is given between two that are further apart in time, in seconds. */
    private static final double LONGEST_GAP_S = 1;

    /** The velocity is the mean over this long to either side, in seconds. */
    private static final double VELOCITY_WINDOW_S = 0.1;

    private final NavigableMap<Double, Vector> places = new TreeMap<>();

    void add(double time, double x, double y) {
        places.put(time, new Vector(x, y, 0));
    }

    int size() {
        return places.size();
    }

    double start() {
        return places.firstKey();
    }

    double end() {
        return places.lastKey();
    }

    Optional<Vector> place(double time) {
        var before = places.floorEntry(time);
        var after = places.ceilingEntry(time);
        if (before == null || after == null || after.getKey() - before.getKey() > LONGEST_GAP_S) {
            return Optional.empty();
        }
        double part = before.equals(after) ? 0 : (time - before.getKey()) / (after.getKey() - before.getKey());
        var from = before.getValue();
        var to = after.getValue();
        return Optional.of(new Vector(from.x() + part * (to.x() - from.x()), from.y() + part * (to.y() - from.y()), 0));
    }

    /** At a time that has a place. */
    Vector velocity(double time) {
        double early = place(time - VELOCITY_WINDOW_S).isPresent() ? time - VELOCITY_WINDOW_S : time;
        double late = place(time + VELOCITY_WINDOW_S).isPresent() ? time + VELOCITY_WINDOW_S : time;
        var from = place(early).orElseThrow();
        var to = place(late).orElseThrow();
        double span = Math.max(late - early, VELOCITY_WINDOW_S);
        return new Vector((to.x() - from.x()) / span, (to.y() - from.y()) / span, 0);
    }
}
