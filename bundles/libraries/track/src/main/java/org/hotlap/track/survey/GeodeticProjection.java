package org.hotlap.track.survey;

import java.util.ArrayList;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Origin;
import org.hotlap.files.Numerals;

/** Takes places on WGS84 into the world frame. Unless an origin is given, the first place becomes it. */
final class GeodeticProjection {
    private static final double MAX_DISTANCE_M = 100_000;

    private Optional<Origin> origin;

    GeodeticProjection(Optional<Origin> origin) {
        this.origin = origin;
    }

    /** Whether these degrees can be a latitude and a longitude. */
    static boolean holds(double latitude, double longitude) {
        return Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360;
    }

    Optional<Origin> origin() {
        return origin;
    }

    /** The line through places in degrees, with heights in metres that are NaN where the survey has none. */
    SurveyLine trace(
            String source, double[] latitude, double[] longitude, double[] height, IntFunction<String> places) {
        var points = new ArrayList<Vector>();
        for (int i = 0; i < latitude.length; i++) {
            if (!holds(latitude[i], longitude[i])) {
                throw new BadInputException(source + places.apply(i) + ": latitude " + Numerals.show(latitude[i])
                        + ", longitude " + Numerals.show(longitude[i]) + " is no place on Earth. Use degrees on WGS84,"
                        + " and check their order.");
            }
            var point = toWorld(latitude[i], longitude[i], height[i]);
            if (Math.hypot(point.x(), point.y()) > MAX_DISTANCE_M) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "%s%s: this point is %.0f km from the track's origin. Correct it, or the order of latitude and"
                                + " longitude.",
                        source,
                        places.apply(i),
                        Math.hypot(point.x(), point.y()) / 1000));
            }
            points.add(point);
        }
        return new SurveyLine(source, points, places);
    }

    private Vector toWorld(double latitude, double longitude, double height) {
        var from = origin.orElseGet(() ->
                new Origin(Math.toRadians(latitude), Math.toRadians(longitude), Double.isNaN(height) ? 0 : height));
        origin = Optional.of(from);
        return new TangentPlane(from)
                .toWorld(new TangentPlane.Place(latitude, longitude, Double.isNaN(height) ? from.height() : height));
    }
}
