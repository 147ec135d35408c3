package org.hotlap.sim.internal.sensors;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.world.View;

/** A sensor in the simulator. It is asked once in each of its periods, and only while somebody listens to it. */
public interface SimulatedSensor {
    Sensor sensor();

    /** From measurement to arrival, in seconds. */
    double latency();

    /** What it measures now, or nothing if it has failed. */
    Optional<Reading> measure(View view);

    /** All that it has measured since it was last asked, which is more for a sensor that is quicker than the tick. */
    default List<Reading> measureAll(View view) {
        return measure(view).map(List::of).orElse(List.of());
    }
}
