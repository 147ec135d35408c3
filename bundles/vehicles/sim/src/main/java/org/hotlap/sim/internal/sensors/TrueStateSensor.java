package org.hotlap.sim.internal.sensors;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.TrueState;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.sim.world.View;

/** The car's own state, with white noise. */
public final class TrueStateSensor extends InstantSensor {
    /** Standard deviations, in SI units. */
    private static final double POSITION = 0.02;

    private static final double YAW = Math.toRadians(0.03);
    private static final double VELOCITY = 0.02;
    private static final double YAW_RATE = Math.toRadians(0.1);
    private static final double ACCELERATION = 0.1;

    private final double scale;
    private final SplittableRandom random;

    public TrueStateSensor(SensorNoise noise, SplittableRandom random) {
        super("true-state", Sensor.Kind.TRUE_STATE, Tick.PERIOD);
        scale = noise.state();
        this.random = random;
    }

    @Override
    public List<Reading> measure(View view) {
        var state = view.own().state();
        var pose = state.pose();
        var noisy = new Pose(
                noisy(pose.x(), POSITION),
                noisy(pose.y(), POSITION),
                pose.z(),
                pose.roll(),
                pose.pitch(),
                noisy(pose.yaw(), YAW));
        return List.of(new TrueState(
                sensor(),
                new CarState(
                        view.time(),
                        noisy,
                        noisy(state.vx(), VELOCITY),
                        noisy(state.vy(), VELOCITY),
                        noisy(state.yawRate(), YAW_RATE),
                        noisy(state.ax(), ACCELERATION),
                        noisy(state.ay(), ACCELERATION),
                        scale * POSITION,
                        scale * YAW)));
    }

    private double noisy(double value, double deviation) {
        return value + scale * deviation * random.nextGaussian();
    }
}
