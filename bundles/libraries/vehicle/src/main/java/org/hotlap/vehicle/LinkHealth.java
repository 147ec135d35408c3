package org.hotlap.vehicle;

import java.util.List;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;

/**
 * The health of the links to a real car, at every tick. As a reading it is recorded, and so replayed.
 *
 * @param systemState the drive-by-wire unit's part of the start-up handshake, as its code
 * @param stackState the stack's part
 * @param applied whether the commands reach the car, which they do not when the stack only listens
 * @param stops every reason that the link has for the car to be at rest
 * @param warnings what is wrong and lets it carry on
 */
public record LinkHealth(
        Sensor sensor,
        double time,
        int systemState,
        int stackState,
        boolean applied,
        List<String> stops,
        List<String> warnings)
        implements Reading {
    private static final int DRIVING = 9;

    public LinkHealth {
        stops = List.copyOf(stops);
        warnings = List.copyOf(warnings);
    }

    /** Whether the actuators ought to follow the commands. */
    public boolean obeyed() {
        return applied && systemState == DRIVING;
    }
}
