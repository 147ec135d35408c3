package org.hotlap.vehicle.calibration;

import java.util.Optional;
import org.hotlap.api.road.RoadPoint;

/**
 * Asks a driver to check its calibration at rest, and then to prove it at walking pace.
 *
 * @param mark a surveyed place on which the crew has stood the car's centre
 * @param tolerance how far from the mark the car may be found, in metres
 * @param brakeTest whether a car on a link stops once on the way, to measure its brakes
 */
public record FirstMetres(Optional<RoadPoint> mark, double tolerance, boolean brakeTest) {
    /** Without a mark. */
    public static final FirstMetres USUAL = new FirstMetres(Optional.empty(), 0.5);

    /** With the brake test. */
    public FirstMetres(Optional<RoadPoint> mark, double tolerance) {
        this(mark, tolerance, true);
    }
}
