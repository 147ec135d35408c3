package org.hotlap.track.survey;

import java.util.List;
import java.util.function.IntFunction;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;

/**
 * A surveyed line in the world frame.
 *
 * @param source the file, as messages call it
 * @param places what follows the file's name in a message about each point, such as its line
 */
public record SurveyLine(String source, List<Vector> points, IntFunction<String> places) {
    private static final double MAX_COORDINATE_M = 1e8;

    public SurveyLine {
        for (int i = 0; i < points.size(); i++) {
            var point = points.get(i);
            if (Math.abs(point.x()) + Math.abs(point.y()) + Math.abs(point.z()) > MAX_COORDINATE_M) {
                throw new BadInputException(
                        source + places.apply(i) + ": this is no place on Earth. Correct the point.");
            }
        }
    }

    public int size() {
        return points.size();
    }

    /** The distance between two of the points in plan view, in metres. */
    public double distance(int from, int to) {
        return points.get(from).planDistance(points.get(to));
    }

    /** The direction from one of the points to another, as a yaw. */
    public double heading(int from, int to) {
        var start = points.get(from);
        var end = points.get(to);
        return Math.atan2(end.y() - start.y(), end.x() - start.x());
    }

    /** The pose at one of the points that faces another. */
    public Pose pose(int at, int towards) {
        return Pose.level(points.get(at).x(), points.get(at).y(), heading(at, towards));
    }

    /** An error about the whole line, to be thrown. */
    public BadInputException error(String message) {
        return new BadInputException(source + ": " + message);
    }

    /** The file and the place in it of a point. */
    public String place(int point) {
        return source + places.apply(point);
    }

    /** An error about a point, to be thrown. */
    public BadInputException error(int point, String message) {
        return new BadInputException(place(point) + ": " + message);
    }
}
