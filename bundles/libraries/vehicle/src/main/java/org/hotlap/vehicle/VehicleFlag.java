package org.hotlap.vehicle;

import java.util.Optional;
import java.util.stream.Stream;

/** A flag for one car, with its code on the car's bus. */
public enum VehicleFlag {
    NONE(0),
    BLUE(2),
    BLACK(4),
    YELLOW(7),
    ORANGE(25),
    PURPLE(32),
    ENGINE_KILL(33),
    STOP(34),
    DEFENDER(35),
    ATTACKER(36);

    private final int code;

    VehicleFlag(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static Optional<VehicleFlag> of(int code) {
        return Stream.of(values()).filter(flag -> flag.code == code).findFirst();
    }
}
