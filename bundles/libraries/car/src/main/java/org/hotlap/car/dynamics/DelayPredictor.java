package org.hotlap.car.dynamics;

import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;

/** Predicts the car through part of its steering's dead time, from the commands that are already on their way. */
public final class DelayPredictor {
    private static final int HISTORY = 64;

    /** The last commands, the newest at {@link #newest}. */
    private final double[] sent = new double[HISTORY];

    private int newest;
    private double lastTime = Double.NEGATIVE_INFINITY;

    /** The tick as it will be so many ticks on, which must be within the dead time. Call it for every tick that there is. */
    public Tick predict(Tick tick, int ticks, CarModel model, SlipObserver errors) {
        var car = tick.car();
        // Ticks that the caller did not see are taken to have had the same command.
        for (double missed = Math.min(HISTORY, Math.rint((car.time() - lastTime) / Tick.PERIOD));
                missed > 0;
                missed--) {
            newest = (newest + 1) % HISTORY;
            sent[newest] = tick.applied().steer();
        }
        lastTime = car.time();
        // The model does not hold for a car that has spun.
        return ticks > 0 && Math.abs(car.vy()) <= car.vx() ? advance(tick, ticks, model, errors) : tick;
    }

    private Tick advance(Tick tick, int ticks, CarModel model, SlipObserver errors) {
        var car = tick.car();
        var pose = car.pose();
        var steering = model.car().steering();
        var singleTrack = new SingleTrackModel(model, tick.grip());
        int delay = (int) Math.min(HISTORY, Math.round(steering.delay() / Tick.PERIOD));
        var actuator = new ActuatorModel(0, steering.lag(), steering.maxRate());
        actuator.settle(tick.chassis().steer());
        double push = model.car().body().mass() * car.ax() + model.drag(car.vx());
        double x = pose.x();
        double y = pose.y();
        double yaw = pose.yaw();
        double vx = car.vx();
        // The model runs without the slip that it cannot explain, which is added again to what comes out.
        double sideways = errors.rear() * vx;
        var state = new SingleTrackModel.State(car.vy() + sideways, car.yawRate(), car.ay());
        for (int i = 0; i < ticks; i++) {
            actuator.step(sent[Math.floorMod(newest - delay + 1 + i, HISTORY)]);
            state = singleTrack.advance(
                    state, vx, actuator.value() - errors.front() + errors.rear(), push, -pose.roll(), Tick.PERIOD);
            double vy = state.vy() - sideways;
            double midway = yaw + state.yawRate() * Tick.PERIOD / 2;
            x += Tick.PERIOD * (vx * Math.cos(midway) - vy * Math.sin(midway));
            y += Tick.PERIOD * (vx * Math.sin(midway) + vy * Math.cos(midway));
            yaw += Tick.PERIOD * state.yawRate();
            vx = Math.max(0, vx + Tick.PERIOD * (car.ax() + state.yawRate() * vy));
        }
        var later = new CarState(
                car.time() + ticks * Tick.PERIOD,
                new Pose(x, y, pose.z(), pose.roll(), pose.pitch(), Angles.wrap(yaw)),
                vx,
                state.vy() - sideways,
                state.yawRate(),
                car.ax(),
                state.ay(),
                car.positionError(),
                car.yawError());
        return new Tick(later, tick.grip(), tick.chassis(), tick.plan(), tick.applied(), tick.estimate());
    }
}
