package org.hotlap.sim.world;

import java.util.List;

/**
 * The state of the road and the air, of which no stack is told.
 *
 * @param surface where patches overlap, their factors multiply
 * @param windSpeed in m/s
 * @param windFromDegrees the compass bearing that the wind comes from
 */
public record Environment(List<SurfacePatch> surface, double windSpeed, double windFromDegrees) {
    /** An even road in still air. */
    public static final Environment CALM = new Environment(List.of(), 0, 0);

    public Environment {
        surface = List.copyOf(surface);
    }

    /** The factor on the friction at a place on the lap and a time. */
    public double grip(double s, double d, double time) {
        double grip = 1;
        for (int i = 0; i < surface.size(); i++) {
            grip *= surface.get(i).gripAt(s, d, time);
        }
        return grip;
    }
}
