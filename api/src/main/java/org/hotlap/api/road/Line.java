package org.hotlap.api.road;

import org.osgi.annotation.versioning.ProviderType;

/** A closed line round the track with its speeds, looked up by the track's own s. Safe to share between threads. */
@ProviderType
public interface Line {
    /** The line's d, in metres. */
    double offset(double s);

    /** The line's direction, as a yaw in radians. */
    double heading(double s);

    /** The line's curvature in 1/m, positive in a left turn. */
    double curvature(double s);

    /** The speed in m/s at all of the car's grip and power, with no safety factor. */
    double speed(double s);

    /** The time in seconds for a lap at those speeds. */
    double lapTime();
}
