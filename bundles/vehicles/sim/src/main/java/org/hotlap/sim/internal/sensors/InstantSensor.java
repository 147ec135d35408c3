package org.hotlap.sim.internal.sensors;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Sensor;

/** A sensor at the car's origin whose readings arrive at once. */
abstract class InstantSensor implements SimulatedSensor {
    private final Sensor sensor;

    InstantSensor(String name, Sensor.Kind kind, double period) {
        sensor = new Sensor(name, kind, Pose.ORIGIN, period);
    }

    @Override
    public final Sensor sensor() {
        return sensor;
    }

    @Override
    public final double latency() {
        return 0;
    }
}
