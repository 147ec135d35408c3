package org.hotlap.api;

import java.util.Optional;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.LocalizerStatus;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds where the car is and how it moves, 100 times a second. */
@ConsumerType
public interface Localizer extends Stage {
    /** Whether it needs this sensor. One that no strategy reads may send nothing. */
    boolean reads(Sensor sensor);

    /** The state at the time of the readings, or nothing until there are enough readings. */
    Optional<CarState> locate(Readings readings);

    /** More about the last state. It is asked after each {@link #locate}. */
    default LocalizerStatus status() {
        return LocalizerStatus.NONE;
    }
}
