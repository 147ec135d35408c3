package org.hotlap.sim.internal.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.Maths;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;
import org.jspecify.annotations.Nullable;

/**
 * A MEMS unit at 125 Hz, with a bias from switching on, a slow drift, and the car's vibration. Like a real one it
 * reports the mean over each period. Its periods end between the simulator's ticks, so the motion is interpolated.
 */
final class InertialUnit implements SimulatedSensor {
    private static final double PERIOD = 0.008;
    private static final Vector GRAVITY = new Vector(0, 0, -Maths.GRAVITY);
    /** In seconds. */
    private static final double DRIFT_CORRELATION_TIME = 100;

    /** Three accelerometers or three gyros, with the deviations of their bias, drift and noise. */
    private static final class Triad {
        private final Vector bias;
        private final GaussMarkov driftProcess;
        private final double drift;
        private final double noise;
        private final SplittableRandom random;

        Triad(double bias, double drift, double noise, SplittableRandom random) {
            this.bias = VectorSums.noisy(VectorSums.ZERO, bias, random);
            driftProcess = new GaussMarkov(PERIOD, DRIFT_CORRELATION_TIME, random);
            this.drift = drift;
            this.noise = noise;
            this.random = random;
        }

        Vector read(Vector truth) {
            return VectorSums.noisy(
                    VectorSums.of(1, truth, 1, VectorSums.of(1, bias, drift, driftProcess.next())), noise, random);
        }
    }

    private record Motion(double time, Pose pose, Vector velocity) {
        Motion towards(Motion later, double at) {
            double share = (at - time) / (later.time - time);
            double roll = pose.roll() + share * (later.pose.roll() - pose.roll());
            double pitch = pose.pitch() + share * (later.pose.pitch() - pose.pitch());
            double yaw = pose.yaw() + share * Angles.between(pose.yaw(), later.pose.yaw());
            return new Motion(
                    at, new Pose(0, 0, 0, roll, pitch, yaw), VectorSums.of(1 - share, velocity, share, later.velocity));
        }
    }

    private final Sensor sensor;
    private final Triad accelerometers;
    private final Triad gyros;
    private @Nullable Motion lastTick;
    private @Nullable Motion lastSample;

    /** The mount's axes must be the car's. */
    InertialUnit(Pose mount, SplittableRandom random) {
        sensor = new Sensor("imu", Sensor.Kind.IMU, mount, PERIOD);
        accelerometers = new Triad(0.08, 0.01, 0.35, random);
        gyros = new Triad(Math.toRadians(0.15), Math.toRadians(0.01), Math.toRadians(0.2), random);
    }

    @Override
    public Sensor sensor() {
        return sensor;
    }

    @Override
    public double latency() {
        return 0;
    }

    @Override
    public List<Reading> measure(View view) {
        var now = new Motion(
                view.time(),
                view.own().state().pose(),
                MountPoint.on(view, sensor.mount()).velocity());
        var tick = lastTick;
        var sample = lastSample;
        var readings = new ArrayList<Reading>();
        if (tick == null || sample == null || now.time() - tick.time() > 2 * Tick.PERIOD) {
            sample = now;
        } else {
            while (sample.time() + PERIOD <= now.time() + 1e-9) {
                var next = tick.towards(now, Math.min(now.time(), sample.time() + PERIOD));
                readings.add(between(sample, next));
                sample = next;
            }
        }
        lastTick = now;
        lastSample = sample;
        return view.faults().contains(Fault.IMU_LOSS) ? List.of() : readings;
    }

    private Imu between(Motion from, Motion to) {
        var middle = from.towards(to, from.time() + PERIOD / 2).pose();
        var acceleration = VectorSums.of(1 / PERIOD, to.velocity(), -1 / PERIOD, from.velocity());
        var force = middle.transform().directionToInner(VectorSums.of(1, acceleration, -1, GRAVITY));
        double roll = (to.pose().roll() - from.pose().roll()) / PERIOD;
        double pitch = (to.pose().pitch() - from.pose().pitch()) / PERIOD;
        double yaw = Angles.between(from.pose().yaw(), to.pose().yaw()) / PERIOD;
        // From the rates of the three angles to the rates about the car's axes.
        double upright = yaw * Math.cos(middle.pitch());
        var rate = new Vector(
                roll - yaw * Math.sin(middle.pitch()),
                pitch * Math.cos(middle.roll()) + upright * Math.sin(middle.roll()),
                upright * Math.cos(middle.roll()) - pitch * Math.sin(middle.roll()));
        return new Imu(sensor, to.time(), accelerometers.read(force), gyros.read(rate));
    }
}
