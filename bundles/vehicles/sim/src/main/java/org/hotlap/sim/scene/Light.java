package org.hotlap.sim.scene;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.geometry.Vector;

/**
 * The light of one day.
 *
 * @param sun the unit vector towards it
 * @param direct the strength of sunlight on a surface that faces it
 * @param ambient the strength of the light from all round
 * @param land the colour of the distance below the horizon
 * @param skyline the pattern of the woods and towns on the horizon, by degrees
 * @param visibility the distance in metres at which haze has half hidden a thing
 */
public record Light(
        Vector sun,
        double direct,
        double ambient,
        Colour tint,
        Colour zenith,
        Colour horizon,
        Colour land,
        Texture skyline,
        double visibility) {
    private static final List<Texture.Kind> SKYLINES =
            List.of(Texture.Kind.MOTTLED, Texture.Kind.PATCHES, Texture.Kind.SHAPES, Texture.Kind.WINDOWS);
    private static final Colour WHITE = Colour.grey(1);
    private static final Colour EVENING = new Colour(1, 0.78, 0.58);
    private static final Colour BLUE_SKY = new Colour(0.3, 0.52, 0.92);
    private static final Colour CLOUD = Colour.grey(0.7);

    /** Anything from a clear noon to an overcast evening. */
    public static Light of(long seed) {
        var random = new SplittableRandom(seed);
        double azimuth = random.nextDouble(2 * Math.PI);
        double elevation = random.nextDouble(0.1, 1.3);
        double overcast = random.nextDouble();
        double exposure = random.nextDouble(0.8, 1.4);
        var tint = WHITE.towards(EVENING, random.nextDouble() * Math.cos(elevation));
        var horizon = BLUE_SKY.towards(WHITE, 0.7).towards(CLOUD, overcast).under(tint, exposure);
        return new Light(
                new Vector(
                        Math.cos(elevation) * Math.cos(azimuth),
                        Math.cos(elevation) * Math.sin(azimuth),
                        Math.sin(elevation)),
                exposure * 0.8 * (1 - overcast),
                exposure * (0.45 + 0.35 * overcast),
                tint,
                BLUE_SKY.towards(CLOUD, overcast).under(tint, exposure),
                horizon,
                new Colour(0.3, random.nextDouble(0.28, 0.42), 0.22).towards(horizon, 0.3),
                Texture.of(
                        SKYLINES.get(random.nextInt(SKYLINES.size())),
                        Colour.grey(random.nextDouble(0.25)),
                        random.nextDouble(0.3, 2.5),
                        random),
                random.nextDouble(500, 3000));
    }
}
