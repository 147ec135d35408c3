package org.hotlap.sim.scene;

import java.util.List;
import java.util.SplittableRandom;

/**
 * How a triangle looks.
 *
 * @param reflectance of a laser beam that meets it squarely, from 0 to 1
 * @param gloss how much of the sky and the sun it mirrors, from 0 to 1
 * @param openness the share of the rays that pass through it, as through a fence or leaves
 */
public record Material(Colour colour, double reflectance, Texture texture, double gloss, double openness) {
    private static final List<Texture.Kind> PRINTS = List.of(
            Texture.Kind.LETTERING,
            Texture.Kind.LETTERING,
            Texture.Kind.SHAPES,
            Texture.Kind.PATCHES,
            Texture.Kind.STRIPES);

    /** A plain, matt and solid surface. */
    public Material(Colour colour, double reflectance) {
        this(colour, reflectance, Texture.NONE, 0, 0);
    }

    /** Smooth paint of any colour. */
    static Material paint(SplittableRandom random) {
        return new Material(Colour.any(random), random.nextDouble(0.1, 0.8), Texture.NONE, random.nextDouble(), 0);
    }

    /** Paint with lettering, logos or stripes of about this size in metres. */
    static Material print(double size, SplittableRandom random) {
        return paint(random).printed(size, random);
    }

    static Material rubber(SplittableRandom random) {
        return new Material(
                Colour.grey(random.nextDouble(0.02, 0.16)),
                random.nextDouble(0.03, 0.12),
                Texture.NONE,
                random.nextDouble(0.25),
                0);
    }

    Material printed(double size, SplittableRandom random) {
        var kind = PRINTS.get(random.nextInt(PRINTS.size()));
        return with(Texture.of(kind, Colour.any(random), size * random.nextDouble(0.5, 1.5), random));
    }

    /** Darker in blotches of this size in metres, at most by this share. */
    Material mottled(double size, double share, SplittableRandom random) {
        return with(Texture.of(Texture.Kind.MOTTLED, colour.times(1 - share), size, random));
    }

    Material with(Texture other) {
        return new Material(colour, reflectance, other, gloss, openness);
    }

    Material open(double share) {
        return new Material(colour, reflectance, texture, gloss, share);
    }
}
