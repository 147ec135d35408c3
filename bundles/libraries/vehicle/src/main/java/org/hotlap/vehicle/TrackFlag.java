package org.hotlap.vehicle;

import java.util.Optional;
import java.util.stream.Stream;

/** A flag for the whole track, with its code on the car's bus. */
public enum TrackFlag {
    NONE(0),
    GREEN(1),
    RED(3),
    CHEQUERED(4),
    YELLOW(9),
    WAVING_GREEN(37);

    private final int code;

    TrackFlag(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static Optional<TrackFlag> of(int code) {
        return Stream.of(values()).filter(flag -> flag.code == code).findFirst();
    }
}
