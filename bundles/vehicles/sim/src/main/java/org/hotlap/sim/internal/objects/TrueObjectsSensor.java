package org.hotlap.sim.internal.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.sim.world.View;

/**
 * The other cars within 200 m, 25 times a second, as the 2021 simulation race supplied them. With misses and false
 * cars, it is a cheap stand-in for perception.
 */
public final class TrueObjectsSensor implements SimulatedSensor {
    private static final Sensor SENSOR = new Sensor("true-objects", Sensor.Kind.TRUE_OBJECTS, Pose.ORIGIN, 0.04);
    private static final double RANGE = 200;
    private static final double HEIGHT = 1.1;

    /** Standard deviations, in SI units. */
    private static final double POSITION = 0.05;

    private static final double YAW = Math.toRadians(0.3);
    private static final double VELOCITY = 0.05;
    private static final double YAW_RATE = Math.toRadians(0.3);

    private final double scale;
    private final double misses;
    private final SplittableRandom random;
    private final FalseObjects falseObjects;

    public TrueObjectsSensor(SensorNoise noise, SplittableRandom random) {
        scale = noise.objects();
        misses = noise.misses();
        this.random = random;
        falseObjects = new FalseObjects(SENSOR.period(), noise.falseCars(), random);
    }

    @Override
    public Sensor sensor() {
        return SENSOR;
    }

    @Override
    public double latency() {
        return 0;
    }

    @Override
    public List<Reading> measure(View view) {
        var own = view.own().state().pose();
        var frame = own.transform();
        var objects = new ArrayList<Detection>();
        for (int i = 0; i < view.cars().size(); i++) {
            var pose = view.cars().get(i).state().pose();
            double dx = pose.x() - own.x();
            double dy = pose.y() - own.y();
            if (i != view.self()
                    && dx * dx + dy * dy <= RANGE * RANGE
                    && (misses == 0 || random.nextDouble() >= misses)) {
                objects.add(describe(view.cars().get(i), own, frame).withId(i));
            }
        }
        falseObjects
                .next(view)
                .forEach(
                        ghost -> objects.add(describe(ghost.truth(), own, frame).withId(ghost.id())));
        return List.of(new ObjectList(sensor(), view.time(), objects));
    }

    private Detection describe(GroundTruth other, Pose own, Transform frame) {
        var state = other.state();
        var pose = state.pose();
        double cos = Math.cos(pose.yaw());
        double sin = Math.sin(pose.yaw());
        var foot = frame.toInner(new Vector(noisy(pose.x(), POSITION), noisy(pose.y(), POSITION), pose.z()));
        var centre = new Vector(foot.x(), foot.y(), foot.z() + HEIGHT / 2);
        var velocity = new Vector(
                noisy(state.vx() * cos - state.vy() * sin, VELOCITY),
                noisy(state.vx() * sin + state.vy() * cos, VELOCITY),
                0);
        return Detection.of(Detection.CAR, 1, centre, Covariance.round(scale * POSITION))
                .withBox(
                        Angles.between(own.yaw(), noisy(pose.yaw(), YAW)),
                        new Vector(other.body().length(), other.body().width(), HEIGHT))
                .withMotion(new Detection.Motion(
                        frame.directionToInner(velocity),
                        Covariance.round(scale * VELOCITY),
                        OptionalDouble.of(noisy(state.yawRate(), YAW_RATE))));
    }

    private double noisy(double value, double deviation) {
        return value + scale * deviation * random.nextGaussian();
    }
}
