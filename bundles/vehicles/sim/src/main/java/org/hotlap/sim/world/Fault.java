package org.hotlap.sim.world;

import java.util.Locale;

/** Something that can be made to go wrong with a simulated car. */
public enum Fault {
    /** Both receivers lose their fix. */
    GNSS_LOSS,
    /** One receiver falls to a poor solution. */
    GNSS_DEGRADED,
    /** One receiver is 5 m out, and says nothing of it. */
    GNSS_JUMP,
    IMU_LOSS,
    LIDAR_LOSS,
    /** The LiDAR sweeps five times a second. */
    LIDAR_SLOW,
    CAMERA_LOSS,
    /** Cars are reported where there are none. */
    GHOST_DETECTIONS,
    /** Nothing comes from race control or the pit wall. */
    RADIO_LOSS,
    /** The steering's time constant triples. */
    STEERING_LAG,
    /** The tyres are cold: at once before the start, and otherwise within some twenty seconds. */
    COLD_TYRES,
    /** The tank is down to its last litres. */
    LOW_FUEL;

    /** The name in a profile, such as {@code gnss-loss}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
