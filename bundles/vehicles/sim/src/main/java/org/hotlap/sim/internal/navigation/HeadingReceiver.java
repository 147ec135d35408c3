package org.hotlap.sim.internal.navigation;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;

/** The yaw from the upper receiver's two antennas, once a second. */
final class HeadingReceiver implements SimulatedSensor {
    private static final Sensor SENSOR = new Sensor("heading", Sensor.Kind.HEADING, Pose.ORIGIN, 1);
    private static final double LATENCY = 0.04;
    /** Deviations, in radians. */
    private static final double ERROR = Math.toRadians(0.15);

    private static final double DEGRADED_ERROR = Math.toRadians(2);

    private final SplittableRandom random;

    HeadingReceiver(SplittableRandom random) {
        this.random = random;
    }

    @Override
    public Sensor sensor() {
        return SENSOR;
    }

    @Override
    public double latency() {
        return LATENCY;
    }

    @Override
    public List<Reading> measure(View view) {
        if (view.faults().contains(Fault.GNSS_LOSS)) {
            return List.of();
        }
        double error = view.faults().contains(Fault.GNSS_DEGRADED) ? DEGRADED_ERROR : ERROR;
        double yaw = Angles.wrap(view.own().state().pose().yaw() + error * random.nextGaussian());
        return List.of(new Heading(SENSOR, view.time(), yaw, error));
    }
}
