package org.hotlap.api.road;

import java.util.Optional;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.osgi.annotation.versioning.ProviderType;

/** A closed track, safe to share between threads. Every method takes any s in metres and wraps it, in constant time. */
@ProviderType
public interface Track {
    /** The built-in name, or the file's without its ending. */
    String name();

    /** The length of a lap along the reference line, in metres. The start line is at s = 0. */
    double length();

    /** The direction of the reference line, as a yaw in radians. */
    double heading(double s);

    /** The curvature of the reference line in 1/m, positive in a left turn. */
    double curvature(double s);

    /** How far the left edge is to the left of the reference line, in metres. */
    double leftWidth(double s);

    /** How far the right edge is to the right of the reference line, in metres. */
    double rightWidth(double s);

    /** The road's tilt across its width, in radians. Positive banking helps a left turn: the right edge is higher. */
    double banking(double s);

    /** The road's tilt along its length in radians, positive uphill. */
    double slope(double s);

    /** The point of the road's surface, with its height. */
    Vector toWorld(double s, double d);

    /** The place of a point on the stretch of road around {@code nearS}: the quick way to follow a moving car. */
    RoadPoint toRoad(double x, double y, double nearS);

    /** The place of a pose anywhere. Where the track crosses itself, the yaw picks the road. */
    RoadPoint toRoad(Pose pose);

    /** Where on Earth the world frame is, if the survey says so. */
    Optional<Origin> origin();

    /** Its pit lane, if it has one. */
    default Optional<PitLane> pitLane() {
        return Optional.empty();
    }

    /** The left width for side 1, and the right width for side −1. */
    default double width(double s, int side) {
        return side > 0 ? leftWidth(s) : rightWidth(s);
    }

    /** The same, with the pit lane's paving. */
    default double pavedWidth(double s, int side) {
        var pits = pitLane();
        return width(s, side)
                + (pits.isPresent() && pits.get().side() == side ? pits.get().apron(s) : 0);
    }

    /** How far a place is past the nearer edge, in metres; negative on the track. */
    default double pastEdge(RoadPoint place) {
        return Math.max(place.d() - leftWidth(place.s()), -place.d() - rightWidth(place.s()));
    }

    /** The same, but negative in the pit lane too. */
    default double pastPaving(RoadPoint place) {
        return Math.max(place.d() - pavedWidth(place.s(), 1), -place.d() - pavedWidth(place.s(), -1));
    }

    /** The same place, from 0 up to the lap's length. */
    default double wrap(double s) {
        double length = length();
        if (s >= 0 && s < length) {
            return s;
        }
        double wrapped = s - length * Math.floor(s / length);
        return wrapped >= 0 && wrapped < length ? wrapped : 0;
    }

    /** How far {@code to} is ahead of {@code from} in metres, the shorter way round; negative if it is behind. */
    default double ahead(double from, double to) {
        double difference = to - from;
        double length = length();
        return 2 * Math.abs(difference) < length ? difference : difference - length * Math.rint(difference / length);
    }

    /** The pose of something that lies on the road at a place and points towards a yaw. */
    default Pose poseAt(double s, double d, double yaw) {
        var point = toWorld(s, d);
        double across = Angles.between(heading(s), yaw);
        double cos = Math.cos(across);
        double sin = Math.sin(across);
        double pitch = banking(s) * sin - slope(s) * cos;
        double roll = -banking(s) * cos - slope(s) * sin;
        return new Pose(point.x(), point.y(), point.z(), roll, pitch, yaw);
    }
}
