package org.hotlap.api;

import org.hotlap.api.driving.Observations;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.sensing.Sensor;
import org.osgi.annotation.versioning.ConsumerType;

/** Learns how the car differs from its file, and the grip by place, 25 times a second. */
@ConsumerType
public interface Estimator extends Stage {
    /** Whether it needs a sensor. The chassis and the wheels are always read. */
    default boolean reads(Sensor sensor) {
        return false;
    }

    /** The estimate after these observations. */
    Estimate estimate(Observations observations);
}
