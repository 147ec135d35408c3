package org.hotlap.link.handshake;

import java.util.stream.Stream;

/** The drive-by-wire unit's part of the handshake, with its code in {@code sys_state}. */
public enum UnitState {
    DEFAULT(255),
    POWERED(1),
    CONNECTED(2),
    ACTUATOR_TEST(3),
    TEST_DONE(4),
    READY_TO_CRANK(5),
    PRE_CRANK_CHECK(6),
    STANDBY(19),
    CRANK_CHECK(13),
    CRANKING(7),
    ENGINE_RUNNING(8),
    DRIVING(9),
    ENGINE_SHUTDOWN(10),
    POWER_OFF(11),
    EMERGENCY(16),
    UNKNOWN(0);

    private final int code;

    UnitState(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public boolean engineRuns() {
        return this == ENGINE_RUNNING || this == DRIVING;
    }

    /** Whether it is going through what it does by itself after power-on. */
    public boolean booting() {
        return compareTo(STANDBY) < 0;
    }

    public static UnitState of(int code) {
        return Stream.of(values())
                .filter(state -> state.code == code)
                .findFirst()
                .orElse(UNKNOWN);
    }
}
