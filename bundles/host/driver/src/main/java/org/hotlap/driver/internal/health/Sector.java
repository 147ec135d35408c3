package org.hotlap.driver.internal.health;

import org.hotlap.api.sensing.Sensor;

/** A third of the car's surroundings, which one of its LiDARs covers. */
enum Sector {
    AHEAD(0, "ahead"),
    LEFT(120, "on the left"),
    RIGHT(-120, "on the right");

    /** Half a sector's width, less a rim that a neighbour's LiDAR may reach into. */
    private static final double COS_HALF_WIDTH = Math.cos(Math.toRadians(50));

    private final double x;
    private final double y;
    private final String where;

    Sector(double degrees, String where) {
        x = Math.cos(Math.toRadians(degrees));
        y = Math.sin(Math.toRadians(degrees));
        this.where = where;
    }

    /** Whether a direction in the car's frame lies well inside it. NaN and zero do not. */
    boolean holds(double forward, double left) {
        return forward * x + left * y > COS_HALF_WIDTH * Math.sqrt(forward * forward + left * left);
    }

    /** Whether a camera or a radar looks into it. The simulator's own list sees all round. */
    boolean seenBy(Sensor sensor) {
        double yaw = sensor.mount().yaw();
        return sensor.kind() == Sensor.Kind.TRUE_OBJECTS
                || (sensor.kind() != Sensor.Kind.LIDAR && holds(Math.cos(yaw), Math.sin(yaw)));
    }

    String where() {
        return where;
    }
}
