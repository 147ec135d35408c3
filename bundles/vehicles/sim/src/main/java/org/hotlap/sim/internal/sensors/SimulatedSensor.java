package org.hotlap.sim.internal.sensors;

import java.util.List;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.world.View;

/** A sensor in the simulator. It is asked once in each of its periods, and only while somebody listens to it. */
public interface SimulatedSensor {
    Sensor sensor();

    /** From measurement to arrival, in seconds. */
    double latency();

    /** What it has measured since it was last asked: nothing if it has failed, and several readings if it is quicker than the tick. */
    List<Reading> measure(View view);
}
