package org.hotlap.pitwall.radio;

/** Holds a stream of packets to a rate, with bursts of half a second's worth. */
final class RateLimiter {
    private static final double BURST_MS = 500;

    private final double bytesPerMs;
    private double bytes;
    private long filledAt;

    RateLimiter(double kilobitsPerSecond, long now) {
        bytesPerMs = kilobitsPerSecond / Byte.SIZE;
        filledAt = now;
    }

    /** Spends so many bytes if they are there. A packet that is not essential must leave half of the burst. */
    boolean spend(int size, boolean essential, long now) {
        double burst = BURST_MS * bytesPerMs;
        bytes = Math.min(burst, bytes + (double) (now - filledAt) * bytesPerMs);
        filledAt = now;
        boolean granted = bytes - size >= (essential ? 0 : burst / 2);
        bytes -= granted ? size : 0;
        return granted;
    }
}
