package org.hotlap.vehicle.link;

/**
 * A data frame of classic CAN.
 *
 * @param id of 11 bits, or of 29 if it is extended
 * @param length from 0 to 8 bytes
 * @param data the first byte in the lowest bits
 */
public record CanFrame(int id, boolean extended, int length, long data) {
    public static final int MAX_LENGTH = 8;

    /** A frame of the first so many of these bytes. */
    public static CanFrame of(int id, boolean extended, int length, byte[] bytes) {
        long data = 0;
        for (int i = 0; i < length; i++) {
            data |= (bytes[i] & 0xFFL) << (Byte.SIZE * i);
        }
        return new CanFrame(id, extended, length, data);
    }

    /** Always eight, with zeros past its length. */
    public byte[] bytes() {
        byte[] bytes = new byte[MAX_LENGTH];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) (data >>> (Byte.SIZE * i));
        }
        return bytes;
    }
}
