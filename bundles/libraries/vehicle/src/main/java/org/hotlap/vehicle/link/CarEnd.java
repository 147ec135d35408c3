package org.hotlap.vehicle.link;

import java.util.Set;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Sensor;

/** A simulated car's end of a link. Its methods are called from the thread that steps the simulator. */
public interface CarEnd extends AutoCloseable {
    /** The sensors that are worth simulating for it now. LiDAR and cameras are costly: name them only if somebody reads. */
    Set<Sensor> wanted();

    /** A step is about to be taken. A link may hand over what has arrived now. */
    default void poll() {}

    /** Called at every step. */
    void publish(CarReport report);

    /** Adds one report that is cut short to the sound ones: of the chassis, or of a sensor if it carries no chassis. */
    void garble();

    @Override
    void close();

    /** Hears the stack, on any thread. */
    interface Listener extends LinkListener {
        void command(Command command);

        /** The stack's {@code ct_state}. */
        void heartbeat(int state);
    }
}
