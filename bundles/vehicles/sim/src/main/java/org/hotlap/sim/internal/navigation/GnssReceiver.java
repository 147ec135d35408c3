package org.hotlap.sim.internal.navigation;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;

/** An RTK receiver that reports the position and velocity of its antenna 20 times a second. */
final class GnssReceiver implements SimulatedSensor {
    private static final double PERIOD = 0.05;
    /** Of the slow part of the position's error, in seconds. */
    private static final double CORRELATION_TIME = 10;
    /** The height is this much worse than the position in plan view. */
    private static final double HEIGHT_FACTOR = 1.7;
    /** How far a wrong fix of the carrier's cycles puts the position out, in metres. */
    private static final double JUMP = 5;
    /** How fast wrong corrections move the position, in m/s. */
    private static final double DRIFT_RATE = 0.05;

    /** What a receiver without a fix claims, in metres. */
    private static final double NO_FIX_ERROR = 1000;

    /** The deviations of the position's slow and white errors in m, and of the velocity in m/s. */
    private record Quality(Gnss.Solution solution, double slow, double white, double velocity) {
        static final Quality RTK = new Quality(Gnss.Solution.RTK_FIXED, 0.012, 0.01, 0.03);
        static final Quality DEGRADED = new Quality(Gnss.Solution.SINGLE, 1.5, 0.2, 0.12);
    }

    private final Sensor sensor;
    private final double latency;
    private final boolean primary;
    private final SplittableRandom random;
    private final GaussMarkov slowError;
    private final Vector jump;
    private final Vector driftDirection;
    private double drift;

    /** Faults of a single receiver affect only the primary one. A drift goes towards the given yaw. */
    GnssReceiver(String name, Pose mount, double latency, boolean primary, double driftYaw, SplittableRandom random) {
        sensor = new Sensor(name, Sensor.Kind.GNSS, mount, PERIOD);
        this.latency = latency;
        this.primary = primary;
        driftDirection = new Vector(Math.cos(driftYaw), Math.sin(driftYaw), 0);
        this.random = random;
        slowError = new GaussMarkov(PERIOD, CORRELATION_TIME, random);
        double direction = random.nextDouble(2 * Math.PI);
        jump = new Vector(JUMP * Math.cos(direction), JUMP * Math.sin(direction), 0);
    }

    @Override
    public Sensor sensor() {
        return sensor;
    }

    @Override
    public double latency() {
        return latency;
    }

    @Override
    public List<Reading> measure(View view) {
        drift = view.faults().contains(Fault.GNSS_DRIFT) ? drift + DRIFT_RATE * PERIOD : 0;
        if (view.faults().contains(Fault.GNSS_LOSS)) {
            return List.of(
                    new Gnss(sensor, view.time(), VectorSums.ZERO, VectorSums.ZERO, Gnss.Solution.NONE, NO_FIX_ERROR));
        }
        var quality = primary && view.faults().contains(Fault.GNSS_DEGRADED) ? Quality.DEGRADED : Quality.RTK;
        boolean jumped = primary && view.faults().contains(Fault.GNSS_JUMP);
        var error = VectorSums.noisy(
                VectorSums.of(quality.slow(), slowError.next(), jumped ? 1 : 0, jump), quality.white(), random);
        error = VectorSums.of(1, error, drift, driftDirection);
        var antenna = MountPoint.on(view, sensor.mount());
        return List.of(new Gnss(
                sensor,
                view.time(),
                VectorSums.of(1, antenna.position(), 1, new Vector(error.x(), error.y(), HEIGHT_FACTOR * error.z())),
                VectorSums.noisy(antenna.velocity(), quality.velocity(), random),
                quality.solution(),
                Math.hypot(quality.slow(), quality.white())));
    }
}
