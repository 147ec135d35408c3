package org.hotlap.sim.scene;

import java.util.SplittableRandom;

/** Red, green and blue, each from 0 to 1. */
public record Colour(double red, double green, double blue) {
    private static final double GREY_SHARE = 0.4;

    static Colour grey(double level) {
        return new Colour(level, level, level);
    }

    /** Any colour, with black, white and the greys as common as they are on a grid. */
    static Colour any(SplittableRandom random) {
        return random.nextDouble() < GREY_SHARE
                ? grey(Math.max(0.04, Math.min(1, random.nextDouble(-0.3, 1.4))))
                : new Colour(random.nextDouble(), random.nextDouble(), random.nextDouble());
    }

    /** This colour a part of the way to another. */
    public Colour towards(Colour other, double part) {
        return new Colour(
                red + part * (other.red - red),
                green + part * (other.green - green),
                blue + part * (other.blue - blue));
    }

    /** This colour, brighter or darker. */
    public Colour times(double factor) {
        return new Colour(red * factor, green * factor, blue * factor);
    }

    /** This colour under a light of the given colour and strength. */
    public Colour under(Colour light, double strength) {
        return new Colour(red * light.red * strength, green * light.green * strength, blue * light.blue * strength);
    }
}
