package org.hotlap.track.survey;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Origin;

/**
 * The world frame on WGS84, for surveys and GNSS fixes alike. Distance and bearing along the geodesic are east and north
 * on the tangent plane to 1 mm within 5 km.
 */
public record TangentPlane(Origin origin) {
    private static final double EARTH_RADIUS_M = 6_371_000;

    /** In degrees, and metres above the ellipsoid. */
    public record Place(double latitude, double longitude, double height) {}

    public Vector toWorld(Place place) {
        var geodesic = Geodesic.WGS84.Inverse(
                Math.toDegrees(origin.latitude()),
                Math.toDegrees(origin.longitude()),
                place.latitude(),
                place.longitude(),
                GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
        double distance = geodesic.s12 * stretch(place.height());
        double bearing = Math.toRadians(geodesic.azi1);
        return new Vector(distance * Math.sin(bearing), distance * Math.cos(bearing), place.height() - origin.height());
    }

    public Place toPlace(Vector point) {
        double height = origin.height() + point.z();
        var geodesic = Geodesic.WGS84.Direct(
                Math.toDegrees(origin.latitude()),
                Math.toDegrees(origin.longitude()),
                Math.toDegrees(Math.atan2(point.x(), point.y())),
                Math.hypot(point.x(), point.y()) / stretch(height));
        return new Place(geodesic.lat2, geodesic.lon2, height);
    }

    /** How much longer a distance is at a height than on the ellipsoid. */
    private static double stretch(double height) {
        return 1 + height / EARTH_RADIUS_M;
    }
}
