package org.hotlap.tracker.kf.internal;

import org.hotlap.api.sensing.CarState;
import java.util.List;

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
