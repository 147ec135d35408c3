package org.hotlap.api.perception;

/**
 * Another car, moving or parked, in the world frame.
 *
 * @param id the same for as long as the tracker follows it
 * @param x of its outline's centre, in metres
 * @param y of its outline's centre, in metres
 * @param yaw where it points, in radians
 * @param vx its velocity towards east, in m/s
 * @param vy its velocity towards north, in m/s
 * @param yawRate in rad/s
 * @param acceleration how fast its speed grows, in m/s²
 * @param covariance of its position
 */
public record Opponent(
        int id,
        double x,
        double y,
        double yaw,
        double vx,
        double vy,
        double yawRate,
        double acceleration,
        Covariance covariance) {
    /** The speed over the ground, in m/s. */
    public double speed() {
        return Math.sqrt(vx * vx + vy * vy);
    }
}
