package org.hotlap.can.dbc;

import org.hotlap.vehicle.link.CanFrame;

/**
 * Where a signal lies in a frame's eight bytes, which are held with the first byte lowest.
 *
 * @param start as a DBC counts: of the lowest bit if little-endian, and of the highest if big-endian
 */
public record Bits(int start, int length, boolean bigEndian) {
    /** The bits, as an unsigned number. */
    public long read(long data) {
        return (ordered(data) >>> shift()) & mask();
    }

    /** The data with the low bits of {@code raw} in this place. */
    public long write(long data, long raw) {
        return ordered((ordered(data) & ~(mask() << shift())) | ((raw & mask()) << shift()));
    }

    /** Whether all of it lies within a frame of so many bytes, up to eight. */
    public boolean fits(int bytes) {
        int end = bigEndian ? Long.SIZE - shift() : start + length;
        return end <= Byte.SIZE * Math.min(bytes, CanFrame.MAX_LENGTH);
    }

    private long ordered(long data) {
        return bigEndian ? Long.reverseBytes(data) : data;
    }

    /** Of the lowest bit, in the bytes read as one number in the signal's order. */
    private int shift() {
        return bigEndian ? Byte.SIZE * (7 - start / Byte.SIZE) + start % Byte.SIZE - length + 1 : start;
    }

    private long mask() {
        return -1L >>> (Long.SIZE - length);
    }
}
