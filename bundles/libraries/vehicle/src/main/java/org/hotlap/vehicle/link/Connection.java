package org.hotlap.vehicle.link;

import java.util.List;
import java.util.Set;
import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.api.sensing.Sensor;

/** A link whose settings have been read. Opening an end throws {@link MissingLibraryException} if a library is absent. */
public interface Connection {
    /** Those of the car's sensors that it can carry. Where two links can, the earlier one is asked to. */
    List<Sensor> sensors();

    /** Opens the stack's end. It sends nothing, and subscribes to no sensor, until it is told to. */
    StackEnd openStack(ReadingSink sink);

    /** Opens the stack's end on a recording. Nothing is sent, and no network is joined. */
    default StackEnd openPlayback(Playback playback, ReadingSink sink) {
        throw new BadInputException("This link cannot be played from a bag.");
    }

    /** Listens for the chassis and for these sensors. */
    default LinkProbe openProbe(Set<Sensor> sensors, ReadingSink sink) {
        throw new BadInputException("This link cannot be examined.");
    }

    /** Whom the simulated car's end is to behave like. */
    default EmulatedPeer peer() {
        return EmulatedPeer.NONE;
    }

    /** Opens the end of a simulated car. */
    CarEnd openCar(CarEnd.Listener listener);
}
