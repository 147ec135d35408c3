package org.hotlap.car;

/**
 * What a steady turn asks of the car, in the plane of the road.
 *
 * @param lateral the tyres' force to the left per unit of mass, in m/s²
 * @param normal the road's push per unit of mass, without downforce, in m/s²
 */
public record Demand(double speed, double lateral, double normal) {
    /** For a horizontal acceleration to the left on a banked road. */
    public static Demand of(double speed, double acceleration, double banking) {
        return of(speed, acceleration, banking, Maths.GRAVITY);
    }

    /** The same where a crest or a dip changes the apparent gravity, in m/s². */
    public static Demand of(double speed, double acceleration, double banking, double gravity) {
        // A road's banking is under 0.6 rad, where these series are good to 1e-4 and far quicker than sin and cos.
        double square = banking * banking;
        double sin = banking * (1 - square / 6 * (1 - square / 20));
        double cos = 1 - square / 2 * (1 - square / 12);
        return new Demand(speed, acceleration * cos - gravity * sin, gravity * cos + acceleration * sin);
    }

    /** For a path of a given curvature. */
    public static Demand turning(double speed, double curvature, double banking) {
        return of(speed, speed * speed * curvature, banking);
    }
}
