package org.hotlap.sim.internal.navigation;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.world.View;

/** The four wheel speeds, with the tyres' slip and a radius that is not quite the nominal one. */
final class WheelEncoders implements SimulatedSensor {
    private static final Sensor SENSOR = new Sensor("wheels", Sensor.Kind.WHEELS, Pose.ORIGIN, Tick.PERIOD);
    private static final double LATENCY = 0.01;
    /** The deviation of each axle's radius, as a part of it. */
    private static final double RADIUS_ERROR = 0.01;
    /** The deviation of a reading, as a part of the speed. */
    private static final double NOISE = 0.002;
    /** The car's bus carries tenths of a km/h. */
    private static final double RESOLUTION = 0.1 / 3.6;

    private final double frontScale;
    private final double rearScale;
    private final SplittableRandom random;

    WheelEncoders(SplittableRandom random) {
        frontScale = 1 + RADIUS_ERROR * random.nextGaussian();
        rearScale = 1 + RADIUS_ERROR * random.nextGaussian();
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
        var treads = view.own().machine().treads();
        return List.of(new Wheels(
                SENSOR,
                view.time(),
                read(frontScale * treads.frontLeft()),
                read(frontScale * treads.frontRight()),
                read(rearScale * treads.rearLeft()),
                read(rearScale * treads.rearRight())));
    }

    /** An encoder counts teeth, and cannot tell which way they pass. */
    private double read(double speed) {
        return RESOLUTION * Math.rint(Math.abs(speed) * (1 + NOISE * random.nextGaussian()) / RESOLUTION);
    }
}
