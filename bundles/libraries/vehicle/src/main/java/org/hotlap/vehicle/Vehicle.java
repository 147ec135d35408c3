package org.hotlap.vehicle;

import java.util.List;
import java.util.Set;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;

/** What a driver drives: a simulated car, a recording or the real one. Each tick reads once, then sends once. */
public interface Vehicle {
    /** All the sensors that it carries. */
    List<Sensor> sensors();

    /** Names the sensors that somebody reads from now on. The others may stay silent, but the chassis always reports. */
    void listenTo(Set<Sensor> sensors);

    /** The time, and what has arrived since the last call. It never waits. */
    Readings read();

    /** Sets the actuators until the next command. It never waits. */
    void send(Command command);
}
