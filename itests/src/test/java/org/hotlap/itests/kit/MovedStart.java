package org.hotlap.itests.kit;

import java.util.Optional;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Origin;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;

/** The same track with its start line at another place, so that a trial need not drive there first. */
public record MovedStart(Track track, double by) implements Track {
    /** A line of the original track, on this one. */
    public Line carry(Line line) {
        return new Line() {
            @Override
            public double offset(double s) {
                return line.offset(s + by);
            }

            @Override
            public double heading(double s) {
                return line.heading(s + by);
            }

            @Override
            public double curvature(double s) {
                return line.curvature(s + by);
            }

            @Override
            public double speed(double s) {
                return line.speed(s + by);
            }

            @Override
            public double lapTime() {
                return line.lapTime();
            }
        };
    }

    @Override
    public String name() {
        return track.name();
    }

    @Override
    public double length() {
        return track.length();
    }

    @Override
    public double heading(double s) {
        return track.heading(s + by);
    }

    @Override
    public double curvature(double s) {
        return track.curvature(s + by);
    }

    @Override
    public double leftWidth(double s) {
        return track.leftWidth(s + by);
    }

    @Override
    public double rightWidth(double s) {
        return track.rightWidth(s + by);
    }

    @Override
    public double banking(double s) {
        return track.banking(s + by);
    }

    @Override
    public double slope(double s) {
        return track.slope(s + by);
    }

    @Override
    public Vector toWorld(double s, double d) {
        return track.toWorld(s + by, d);
    }

    @Override
    public RoadPoint toRoad(double x, double y, double nearS) {
        return moved(track.toRoad(x, y, nearS + by));
    }

    @Override
    public RoadPoint toRoad(Pose pose) {
        return moved(track.toRoad(pose));
    }

    @Override
    public Optional<Origin> origin() {
        return track.origin();
    }

    private RoadPoint moved(RoadPoint place) {
        return new RoadPoint(wrap(place.s() - by), place.d());
    }
}
