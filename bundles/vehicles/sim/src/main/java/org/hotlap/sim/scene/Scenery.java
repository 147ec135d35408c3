package org.hotlap.sim.scene;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.road.Track;

/** All of a scene that stays the same through a race. */
public record Scenery(List<Mesh> circuit, List<Dust> dust, Light light) {
    /** The dust of an ordinary day, in clouds per kilometre. */
    public static final double USUAL_DUST = 4;

    /** The surroundings of a track on the day that the seed picks. */
    public static Scenery of(Track track, double dustCloudsPerKilometre, long seed) {
        var seeds = new SplittableRandom(seed);
        return new Scenery(
                SceneryBuilder.of(track, seeds.nextLong()),
                Dust.over(track, dustCloudsPerKilometre, seeds.nextLong()),
                Light.of(seeds.nextLong()));
    }
}
