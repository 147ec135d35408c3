package org.hotlap.api.geometry;

/**
 * A frame inside another: moved by x, y and z in metres, then turned by yaw, pitch and roll in radians, in that order and
 * each right-handed. Positive pitch lowers the nose and positive roll lifts the left side, so a car in a banked left turn
 * has negative roll.
 */
public record Pose(double x, double y, double z, double roll, double pitch, double yaw) {
    /** The outer frame itself. */
    public static final Pose ORIGIN = new Pose(0, 0, 0, 0, 0, 0);

    /** A pose on level ground. */
    public static Pose level(double x, double y, double yaw) {
        return new Pose(x, y, 0, 0, 0, yaw);
    }

    /** Works out the rotation once, for many points. */
    public Transform transform() {
        return new Transform(this);
    }
}
