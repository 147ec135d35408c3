package org.hotlap.localization.map;

import org.hotlap.localization.filter.Vector3;

/**
 * A flat disc of surface, in the world frame.
 *
 * @param normal of length one
 * @param radius in metres
 */
public record Surfel(Vector3 centre, Vector3 normal, double radius) {
    /** Steeper than 45°, as a wall is and no road. */
    public boolean upright() {
        return Math.abs(normal.z()) < Math.sqrt(0.5);
    }

    /** The signed distance of a point from its plane. */
    double distanceTo(Vector3 point) {
        return normal.dot(point.minus(centre));
    }
}
