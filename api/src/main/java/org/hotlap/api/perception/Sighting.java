package org.hotlap.api.perception;

import java.util.List;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;

/**
 * What one detector found in one scan.
 *
 * @param car the state at the time of the scan; the detections are in that pose's frame
 */
public record Sighting(Sensor sensor, CarState car, List<Detection> detections) {
    public Sighting {
        detections = List.copyOf(detections);
    }
}
