package org.hotlap.sim.world;

import java.util.Locale;

/** Something that can be made to go wrong with a simulated car. */
public enum Fault {
    /** Both receivers lose their fix. */
    GNSS_LOSS,
    /** One receiver falls to a poor solution. */
    GNSS_DEGRADED,
    /** One receiver is 5 m out, and still reports a fixed solution. */
    GNSS_JUMP,
    /** The positions of both receivers drift away at 5 cm/s, and both still claim a fixed RTK solution. */
    GNSS_DRIFT,
    IMU_LOSS,
    /** All three LiDARs fall silent. */
    LIDAR_LOSS,
    /** One LiDAR fails, and its third of the merged cloud is empty. */
    LIDAR_FRONT_LOSS,
    LIDAR_LEFT_LOSS,
    LIDAR_RIGHT_LOSS,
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
    LOW_FUEL,
    /** The right rear tyre slowly loses its air. */
    PUNCTURE,
    /** The engine stops, and the clutch opens. */
    ENGINE_STALL,
    /** The gearbox stays in its gear. */
    MISSED_SHIFT,
    /** The throttle still opens, and no longer closes. */
    STUCK_THROTTLE,
    /** The steering motor's zero slips to the right, by a degree at the wheels within four seconds. */
    STEERING_OFFSET,
    /** The rear tyres lose most of their grip, as on the car's own oil. A car that turns or brakes then spins. */
    SPIN;

    /** The name in a profile, such as {@code gnss-loss}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
