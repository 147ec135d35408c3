package org.hotlap.sim.scene;

/** Value noise for textures: pseudo-random numbers that depend only on a place and a seed. All but the hash are from 0 to 1. */
public final class Noise {
    private Noise() {}

    /** A multiplicative hash: far cheaper than a random number for each pixel. */
    public static int hash(int x, int y, int seed) {
        int mixed = x * 0x9E3779B9 + y * 0x7FEB352D + seed * 0x846CA68B;
        mixed = (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
        return mixed ^ (mixed >>> 13);
    }

    /** One value for each cell of the unit grid. */
    public static double ofCell(int x, int y, int seed) {
        return (hash(x, y, seed) >>> 8) / (double) (1 << 24);
    }

    /** The cells' values, interpolated. */
    public static double smooth(double x, double y, int seed) {
        int column = cell(x);
        int row = cell(y);
        double across = ease(x - column);
        double up = ease(y - row);
        double lower = ofCell(column, row, seed) * (1 - across) + ofCell(column + 1, row, seed) * across;
        double upper = ofCell(column, row + 1, seed) * (1 - across) + ofCell(column + 1, row + 1, seed) * across;
        return lower + up * (upper - lower);
    }

    static int cell(double coordinate) {
        return (int) Math.floor(coordinate);
    }

    private static double ease(double part) {
        return part * part * (3 - 2 * part);
    }
}
