package org.hotlap.track.survey;

import java.util.List;
import java.util.function.IntFunction;
import org.hotlap.api.BadInputException;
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
        double dx = points.get(to).x() - points.get(from).x();
        double dy = points.get(to).y() - points.get(from).y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** A complaint about the whole line, to be thrown. */
    public BadInputException error(String message) {
        return new BadInputException(source + ": " + message);
    }

    /** The file and the place in it of a point. */
    public String place(int point) {
        return source + places.apply(point);
    }

    /** A complaint about a point, to be thrown. */
    public BadInputException error(int point, String message) {
        return new BadInputException(place(point) + ": " + message);
    }
}
