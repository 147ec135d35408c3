package org.hotlap.track.laps;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.driving.RightOfWay.Turn;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.car.Shared;

/** A track's corners with their braking points, as the rules of racing refer to them. Safe to share between threads. */
public final class Turns {
    /** The line is read at this spacing, in metres. */
    private static final double STEP = 2;

    /** A car that slows by less than this many m/s² is not braking. */
    private static final double BRAKING = 2;

    private static final Shared<Key, Turns> ALL = new Shared<>(Turns::new);

    private record Key(Track track, Line line) {}

    private final Track track;
    private final List<Turn> turns = new ArrayList<>();

    private Turns(Key key) {
        track = key.track;
        var corners = Corners.of(track).all();
        double exitBefore = corners.get(corners.size() - 1).exit() - track.length();
        for (var corner : corners) {
            double brakingPoint = brakingPoint(key.line, Math.min(exitBefore, corner.entry()), corner);
            turns.add(new Turn(
                    track.wrap(brakingPoint),
                    corner.entry(),
                    corner.apex(),
                    corner.exit(),
                    corner.angle() > 0 ? 1 : -1));
            exitBefore = corner.exit();
        }
    }

    public static Turns of(Track track, Line line) {
        return ALL.of(new Key(track, line));
    }

    /** The turn that an s within the lap is in, or else the next one. */
    public Turn at(double s) {
        for (var turn : turns) {
            if (s < turn.exit()) {
                return turn;
            }
        }
        return turns.get(0);
    }

    /** Whether an s is from a turn's braking point up to its exit. */
    public boolean isIn(Turn turn, double s) {
        double span = track.wrap(turn.exit() - turn.brakingPoint());
        return span == 0 || track.wrap(s - turn.brakingPoint()) < span;
    }

    /** The start of the braking that leads to the entry, and no earlier than the last exit. */
    private static double brakingPoint(Line line, double earliest, Corner corner) {
        double s = corner.entry();
        while (s > earliest && line.speed(s - STEP) > line.speed(s)) {
            s -= STEP;
        }
        // On the way back the line may have slowed gently, as it does uphill.
        while (s < corner.entry() && !brakesBefore(line, s + STEP)) {
            s += STEP;
        }
        return Maths.clamp(s, earliest, corner.entry());
    }

    private static boolean brakesBefore(Line line, double s) {
        double before = line.speed(s - STEP);
        double after = line.speed(s);
        return before * before - after * after > 2 * STEP * BRAKING;
    }
}
