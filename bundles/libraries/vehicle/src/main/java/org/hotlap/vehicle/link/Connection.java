package org.hotlap.vehicle.link;

import java.util.List;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.api.sensing.Sensor;

/** A link whose settings have been read. Opening an end throws {@link MissingLibraryException} if a library is absent. */
public interface Connection {
    /** Those of the car's sensors that it can carry. Where two links can, the earlier one is asked to. */
    List<Sensor> sensors();

    /** Opens the stack's end. It sends nothing, and subscribes to no sensor, until it is told to. */
    StackEnd openStack(ReadingSink sink);

    /** Opens the end of a simulated car. */
    CarEnd openCar(CarEnd.Listener listener);
}
