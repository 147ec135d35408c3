package org.hotlap.messages.ros;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;

/** The track, a plan and opponents in the standard types that RViz and Foxglove draw. Plans and opponents are given a height. */
public final class ViewerMessages {
    /** The box of an opponent, in metres: the tracker does not measure its size. */
    private static final Geometry.Vector3 CAR_SIZE = new Geometry.Vector3(4.9, 1.9, 1.1);

    private static final Std.ColorRGBA ORANGE = new Std.ColorRGBA(1, 0.5f, 0, 0.8f);
    private static final Std.ColorRGBA GREY = new Std.ColorRGBA(0.7f, 0.7f, 0.7f, 1);
    /** The box of an opponent that is no longer tracked goes after this. */
    private static final Builtin.Duration LIFETIME = new Builtin.Duration(0, 200_000_000);

    private static final double EDGE_STEP_M = 4;
    private static final double EDGE_WIDTH_M = 0.3;

    private ViewerMessages() {}

    /** Its two edges. */
    public static Visualization.MarkerArray track(Std.Header header, Track track) {
        return new Visualization.MarkerArray(
                List.of(edge(header, 0, track, track::leftWidth), edge(header, 1, track, s -> -track.rightWidth(s))));
    }

    public static Nav.Path plan(Std.Header header, List<Waypoint> path, double height) {
        return new Nav.Path(
                header,
                path.stream()
                        .map(point ->
                                new Geometry.PoseStamped(header, pose(point.x(), point.y(), height, point.heading())))
                        .toList());
    }

    public static Visualization.MarkerArray opponents(Std.Header header, List<Opponent> opponents, double height) {
        return new Visualization.MarkerArray(opponents.stream()
                .map(other -> Visualization.Marker.box(
                        header,
                        "opponents",
                        other.id(),
                        pose(other.x(), other.y(), height + CAR_SIZE.z() / 2, other.yaw()),
                        CAR_SIZE,
                        ORANGE,
                        LIFETIME))
                .toList());
    }

    private static Visualization.Marker edge(Std.Header header, int id, Track track, DoubleUnaryOperator offset) {
        int steps = (int) Math.ceil(track.length() / EDGE_STEP_M);
        var points = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> track.length() * (i % steps) / steps)
                .mapToObj(s -> track.toWorld(s, offset.applyAsDouble(s)))
                .map(point -> new Geometry.Point(point.x(), point.y(), point.z()))
                .toList();
        return Visualization.Marker.line(header, "track", id, points, EDGE_WIDTH_M, GREY);
    }

    private static Geometry.Pose pose(double x, double y, double z, double yaw) {
        return Geometry.Pose.of(new Pose(x, y, z, 0, 0, yaw));
    }
}
