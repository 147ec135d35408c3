package org.hotlap.link.handshake;

import java.util.stream.Stream;

/** The stack's part of the handshake, with its code in {@code ct_state}. */
public enum StackState {
    DEFAULT(255),
    POWERED(1),
    INITIALISED(2),
    ACTUATOR_TEST(3),
    READY_TO_CRANK(4),
    CRANKING(5),
    RACE_READY(6),
    STARTING_TO_DRIVE(7),
    CAUTION(8),
    RACING(9),
    COORDINATED_STOP(10),
    SHUTDOWN(11),
    EMERGENCY_SHUTDOWN(12);

    private final int code;

    StackState(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** Whether the handshake is complete, and the flags decide. */
    public boolean underWay() {
        return this == CAUTION || this == RACING || this == COORDINATED_STOP;
    }

    public static StackState of(int code) {
        return Stream.of(values())
                .filter(state -> state.code == code)
                .findFirst()
                .orElse(DEFAULT);
    }
}
