package org.hotlap.tracker.kf.internal;

import java.util.List;
import org.hotlap.api.sensing.CarState;

/**
 * The cars that one detector found in one scan.
 *
 * @param car our own state at the time of the scan
 */
record Sweep(String sensor, CarState car, List<Fix> fixes) {
    double time() {
        return car.time();
    }
}
