package org.hotlap.can.dbc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One value in a message: physical = offset + factor × raw.
 *
 * @param max of the physical value; a range from 0 to 0 means that none is given
 * @param page the condition under which a multiplexed signal is in the frame
 */
public record DbcSignal(
        String name,
        Bits bits,
        Type type,
        double factor,
        double offset,
        double min,
        double max,
        String unit,
        Optional<Page> page) {

    private static final int DOUBLE_BITS = 53;

    /** How the bits spell the raw value. */
    public enum Type {
        UNSIGNED,
        SIGNED,
        FLOAT,
        DOUBLE
    }

    /** The raw values of another signal of the message that put this one in the frame. */
    public record Page(String selector, List<Range> values) {
        boolean has(long raw) {
            return values.stream().anyMatch(range -> range.first() <= raw && raw <= range.last());
        }
    }

    public record Range(long first, long last) {}

    /** The physical value in a frame's data. */
    public double read(long data) {
        long raw = bits.read(data);
        int spare = Long.SIZE - bits.length();
        double number = switch (type) {
            case UNSIGNED -> raw >= 0 ? (double) raw : 0x1p64 + (double) raw;
            case SIGNED -> (double) ((raw << spare) >> spare);
            case FLOAT -> Float.intBitsToFloat((int) raw);
            case DOUBLE -> Double.longBitsToDouble(raw);
        };
        return offset + factor * number;
    }

    /** The same with all its digits, for a whole number of more bits than a double has. */
    public Number readExactly(long data) {
        if (bits.length() <= DOUBLE_BITS || type == Type.DOUBLE) {
            return read(data);
        }
        long raw = bits.read(data);
        int spare = Long.SIZE - bits.length();
        var number = new BigDecimal(
                type == Type.SIGNED ? String.valueOf((raw << spare) >> spare) : Long.toUnsignedString(raw));
        return number.multiply(BigDecimal.valueOf(factor))
                .add(BigDecimal.valueOf(offset))
                .stripTrailingZeros();
    }

    /** The data with the nearest value that the bits can hold. One that is too large never wraps round. */
    public long write(long data, double physical) {
        double number = (physical - offset) / factor;
        long raw = switch (type) {
            case UNSIGNED -> unsigned(Math.rint(number));
            case SIGNED -> {
                long most = (1L << (bits.length() - 1)) - 1;
                yield Math.max(-most - 1, Math.min(most, (long) Math.rint(number)));
            }
            case FLOAT -> Float.floatToIntBits((float) number);
            case DOUBLE -> Double.doubleToLongBits(number);
        };
        return bits.write(data, raw);
    }

    /** Whether a value is within the stated range, and comes through the bits as itself. */
    public boolean holds(double physical) {
        boolean inRange = min >= max || (min <= physical && physical <= max);
        return inRange && Math.abs(read(write(0, physical)) - physical) <= Math.abs(factor) * 0.501;
    }

    DbcSignal with(Type newType, Optional<Page> newPage) {
        return new DbcSignal(name, bits, newType, factor, offset, min, max, unit, newPage);
    }

    private long unsigned(double number) {
        if (number >= Math.scalb(1.0, bits.length())) {
            return -1;
        }
        return number >= 0x1p63 ? (long) (number - 0x1p64) : Math.max(0, (long) number);
    }
}
