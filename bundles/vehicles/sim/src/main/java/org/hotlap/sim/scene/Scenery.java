package org.hotlap.sim.scene;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.road.Track;

/**
 * All of a scene that stays the same through a race.
 *
 * @param circuit the ground, the walls and the fences, in the world frame
 */
public record Scenery(List<Mesh> circuit, List<Prop> props, List<Dust> dust, Light light) {
    /** The dust of an ordinary day, in clouds per kilometre. */
    public static final double USUAL_DUST = 4;

    /** The surroundings of a track on the day that the seed picks. What is built there is the same on every day. */
    public static Scenery of(Track track, double dustCloudsPerKilometre, long seed) {
        return of(track, dustCloudsPerKilometre, seed, new SplittableRandom(Math.round(track.length())), false);
    }

    /** The same road among other walls and buildings, which the seed picks too. */
    public static Scenery varied(Track track, double dustCloudsPerKilometre, long seed) {
        return of(track, dustCloudsPerKilometre, seed, new SplittableRandom(~seed), true);
    }

    /** The same, with more things in it. */
    public Scenery with(List<Prop> more) {
        return new Scenery(circuit, Stream.concat(props.stream(), more.stream()).toList(), dust, light);
    }

    private static Scenery of(Track track, double dust, long seed, SplittableRandom layout, boolean varied) {
        var day = new SplittableRandom(seed);
        var builder = new SceneryBuilder(track, layout, day.split(), varied);
        return new Scenery(
                builder.circuit(), builder.props(), Dust.over(track, dust, day.nextLong()), Light.of(day.nextLong()));
    }
}
