package org.hotlap.tracktools.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;

/** A line as points that are evenly spaced along itself, about a metre apart. */
final class LinePath {
    private static final double SPACING_M = 1;

    /** The line's length is summed over chords this long in s, in metres. */
    private static final double CHORD_M = 0.25;

    private final Track track;
    private final Line line;
    private final double[] reached;

    /**
     * One point of the line.
     *
     * @param distance along the line from the start line
     * @param road its place in the track's frame
     * @param acceleration from here to the next point
     */
    record Point(
            double distance,
            RoadPoint road,
            Vector world,
            double heading,
            double curvature,
            double speed,
            double acceleration) {}

    LinePath(Track track, Line line) {
        this.track = track;
        this.line = line;
        reached = new double[(int) Math.ceil(track.length() / CHORD_M) + 1];
        var from = world(0);
        for (int i = 1; i < reached.length; i++) {
            var to = world(i * track.length() / (reached.length - 1));
            reached[i] = reached[i - 1] + Math.hypot(to.x() - from.x(), to.y() - from.y());
            from = to;
        }
    }

    Track track() {
        return track;
    }

    Line line() {
        return line;
    }

    double length() {
        return reached[reached.length - 1];
    }

    /** The points of a lap; with {@code closed}, the first comes again at its end. */
    List<Point> points(boolean closed) {
        int count = (int) Math.ceil(length() / SPACING_M);
        double spacing = length() / count;
        return IntStream.range(0, closed ? count + 1 : count)
                .mapToObj(i -> {
                    double s = station(i % count * spacing);
                    double speed = line.speed(s);
                    double next = line.speed(station((i + 1) % count * spacing));
                    return new Point(
                            i * spacing,
                            new RoadPoint(s, line.offset(s)),
                            world(s),
                            line.heading(s),
                            line.curvature(s),
                            speed,
                            (next * next - speed * speed) / (2 * spacing));
                })
                .toList();
    }

    private double station(double distance) {
        int found = Arrays.binarySearch(reached, distance);
        int before = found >= 0 ? found : -found - 2;
        double part = (distance - reached[before]) / (reached[before + 1] - reached[before]);
        return (before + part) * track.length() / (reached.length - 1);
    }

    private Vector world(double s) {
        return track.toWorld(s, line.offset(s));
    }
}
