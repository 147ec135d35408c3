package org.hotlap.localization.map;

/** Numbers the occupied cells of an unbounded grid from zero, in the order in which they are added. */
final class CellIndex {
    static final int ABSENT = -1;

    /** Where in a cell the height zero should lie. Many tracks are level there, and a boundary would split their road. */
    static final double LEVEL = 0.5;

    /** Each coordinate has so many bits of a key. Cells two million apart share one. */
    private static final int BITS = 21;

    private static final long MASK = (1L << BITS) - 1;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[1 << 10];

    /** One more than each cell's number, so that zero marks a free place. */
    private int[] numbers = new int[keys.length];

    private int size;

    /** The key of the cell that holds a point, given in cell sizes. */
    static long key(double x, double y, double z) {
        return ((long) Math.floor(x) & MASK) << (2 * BITS)
                | ((long) Math.floor(y) & MASK) << BITS
                | ((long) Math.floor(z) & MASK);
    }

    int size() {
        return size;
    }

    int find(long key) {
        return numbers[place(key)] - 1;
    }

    /** The cell's number, which for a new one is the size before. */
    int add(long key) {
        int place = place(key);
        if (numbers[place] != 0) {
            return numbers[place] - 1;
        }
        keys[place] = key;
        numbers[place] = ++size;
        if (2 * size > keys.length) {
            grow();
        }
        return size - 1;
    }

    private int place(long key) {
        int last = keys.length - 1;
        int place = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(last));
        while (numbers[place] != 0 && keys[place] != key) {
            place = (place + 1) & last;
        }
        return place;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldNumbers = numbers;
        keys = new long[4 * oldKeys.length];
        numbers = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldNumbers[i] != 0) {
                int place = place(oldKeys[i]);
                keys[place] = oldKeys[i];
                numbers[place] = oldNumbers[i];
            }
        }
    }
}
