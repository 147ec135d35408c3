package org.hotlap.sim.scene;

import java.util.SplittableRandom;

/**
 * How a triangle looks.
 *
 * @param reflectance of a laser beam that meets it squarely, from 0 to 1
 * @param grain how much its brightness varies from spot to spot, as a ratio
 */
public record Material(Colour colour, double reflectance, double grain) {
    /** Smooth paint of any colour. */
    static Material paint(SplittableRandom random) {
        return new Material(Colour.any(random), random.nextDouble(0.1, 0.8), 0);
    }
}
