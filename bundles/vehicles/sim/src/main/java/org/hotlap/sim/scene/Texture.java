package org.hotlap.sim.scene;

import java.util.SplittableRandom;

/**
 * A generated pattern on a surface.
 *
 * @param ink the second colour
 * @param size of the pattern's cell, in metres
 */
public record Texture(Kind kind, Colour ink, double size, int seed) {
    public static final Texture NONE = new Texture(Kind.PLAIN, Colour.grey(0), 1, 0);

    private static final Colour RUBBER = Colour.grey(0.05);
    private static final int LETTERS_PER_WORD = 6;
    private static final int SHAPE_LAYERS = 3;

    /** The patterns. */
    public enum Kind {
        PLAIN,
        /** Grass, leaves, gravel and stained concrete. */
        MOTTLED,
        /** With tyre marks along the first coordinate, repairs and painted marks. */
        ASPHALT,
        LETTERING,
        CROWD,
        STRIPES,
        WINDOWS,
        /** Rounded areas of ink, as in a livery. */
        PATCHES,
        /** Overlapping discs and rectangles of many sizes and colours, as in logos and pictures. */
        SHAPES
    }

    static Texture of(Kind kind, Colour ink, double size, SplittableRandom random) {
        return new Texture(kind, ink, size, random.nextInt());
    }

    /** The colour at a place on a surface, in metres along it and up or across it. */
    public Colour at(Colour ground, double along, double up) {
        double u = along / size;
        double v = up / size;
        return switch (kind) {
            case PLAIN -> ground;
            case MOTTLED -> ground.towards(ink, 0.6 * Noise.smooth(u, v, seed) + 0.4 * speck(5 * u, 5 * v));
            case ASPHALT -> asphalt(ground, u, v);
            case LETTERING -> isLetter(u + 0.1 * (seed & 3) * v, v) ? ink : ground;
            case CROWD -> crowd(ground, u, v);
            case STRIPES -> (Noise.cell(u + (seed & 1) * v) & 1) == 0 ? ground : ink;
            case WINDOWS -> u - Noise.cell(u) > 0.25 && v - Noise.cell(v) > 0.5 ? ink.times(0.4 + speck(u, v)) : ground;
            case PATCHES -> Noise.smooth(u / 2, v, seed) > 0.55 ? ink : ground;
            case SHAPES -> shapes(ground, u, v);
        };
    }

    private double speck(double u, double v) {
        return Noise.ofCell(Noise.cell(u), Noise.cell(v), seed + 1);
    }

    private Colour asphalt(Colour ground, double u, double v) {
        double wear = Noise.smooth(u / 30, v / 1.5, seed);
        var colour = ground.times(0.72 + 0.44 * wear + 0.12 * speck(12 * u, 12 * v));
        // A tyre mark is a contour line of a field that changes slowly along the road.
        double contour = 3 * Noise.smooth(u / 14, v / 4, seed + 2) + v / 3;
        if (contour - Noise.cell(contour) < 0.1) {
            colour = colour.towards(RUBBER, Math.max(0, 0.95 - 1.5 * wear));
        }
        if (speck(u / 7, v / 1.7) < 0.04) {
            colour = colour.times(0.45 + speck(u / 7 + 9, v / 1.7));
        }
        return speck(u / 1.5, 2.5 * v) > 0.996 ? ink : colour;
    }

    /** Each cell has a few of the strokes that letters are made of. Words differ in height. */
    private boolean isLetter(double u, double v) {
        int word = Noise.hash(Noise.cell(u / LETTERS_PER_WORD), Noise.cell(v / 1.6), seed);
        double scale = word < 0 ? 2 : 1;
        double across = u * scale;
        double up = v / 1.6 * scale;
        int strokes = Noise.hash(Noise.cell(across), Noise.cell(up), word);
        double x = 1.25 * (across - Noise.cell(across));
        double y = 1.4 * (up - Noise.cell(up)) - 0.2;
        double weight = 0.16 + 0.05 * (word & 3);
        if ((word & 0x70) < 0x20 || (strokes & 0x700) == 0 || x > 1 || y < 0 || y > 1) {
            return false;
        }
        double fromMiddle = Math.sqrt((x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5));
        if ((strokes & 0x3000) == 0) {
            return fromMiddle < 0.52 && fromMiddle > 0.52 - weight;
        }
        return ((strokes & 3) != 0 && x < weight)
                || ((strokes & 4) != 0 && x > 1 - weight)
                || ((strokes & 8) != 0 && y < 0.7 * weight)
                || ((strokes & 16) != 0 && y > 1 - 0.7 * weight)
                || ((strokes & 32) != 0 && Math.abs(y - 0.5) < 0.35 * weight)
                || ((strokes & 192) == 0 && Math.abs(x + y - 1) < 0.7 * weight);
    }

    /** Rows of seats between aisles, of which a share that follows from the seed is taken. */
    private Colour crowd(Colour ground, double u, double v) {
        int seat = Noise.cell(u);
        int row = Noise.cell(v / 2);
        if (seat % 24 == 0) {
            return ink;
        }
        if (Noise.ofCell(seat, row, seed) < (seed & 7) / 7.0) {
            return anyColour(Noise.hash(seat, Noise.cell(v), seed + 1));
        }
        return v / 2 - row < 0.35 ? ground.times(0.35) : ground;
    }

    private Colour shapes(Colour ground, double u, double v) {
        for (int layer = SHAPE_LAYERS - 1; layer >= 0; layer--) {
            double across = u * (1 << layer) + 0.37 * layer;
            double up = v * (1 << layer) * 1.3 + 0.61 * layer;
            int shape = Noise.hash(Noise.cell(across), Noise.cell(up), seed + layer);
            double x = Math.abs(across - Noise.cell(across) - 0.5) / (0.15 + 0.05 * (shape & 7));
            double y = Math.abs(up - Noise.cell(up) - 0.5) / (0.15 + 0.05 * (shape >> 3 & 7));
            if ((shape >> 6 & 3) > layer && ((shape & 256) == 0 ? Math.max(x, y) : x * x + y * y) < 1) {
                return (shape & 512) == 0 ? ink : anyColour(shape * 0x2545F491);
            }
        }
        return ground;
    }

    /** A quarter are nearly black, and a quarter white. */
    private static Colour anyColour(int bits) {
        return switch (bits >>> 30) {
            case 0 -> RUBBER;
            case 1 -> Colour.grey(0.9);
            default -> new Colour((bits & 255) / 255.0, (bits >> 8 & 255) / 255.0, (bits >> 16 & 255) / 255.0);
        };
    }
}
