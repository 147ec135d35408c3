package org.hotlap.api.perception;

import java.util.List;
import org.hotlap.api.sensing.Sensor;

/** The objects that a sensor has found by itself, in the sensor's frame. */
public record ObjectList(Sensor sensor, double time, List<Detection> objects) implements Scan {
    public ObjectList {
        objects = List.copyOf(objects);
    }
}
