package org.hotlap.planner.nmpc.internal;

/** Where the car means to be when it meets an opponent. */
enum Side {
    LEFT(1),
    RIGHT(-1),
    BEHIND(0);

    /** The sign of the offset from the opponent. */
    final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    static Side of(double offset) {
        return offset >= 0 ? LEFT : RIGHT;
    }
}
