package org.hotlap.control.lqr.internal;

import java.util.Arrays;
import org.hotlap.api.Controller;
import org.hotlap.api.Settings;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.EstimatedCar;
import org.hotlap.driving.FeedForward;
import org.hotlap.driving.PlanCursor;
import org.hotlap.driving.SpeedControl;

/** Steers by the feed-forward, plus linear-quadratic feedback on the car's errors from the plan. */
final class Lqr implements Controller {
    /** Further from the plan than this many metres, the car closes in at a steady angle instead of ever more steeply. */
    private static final double LINEAR_RANGE = 1;

    private final FeedForward feedForward;
    private final SpeedControl speedControl;
    private final Settings settings;
    private final EstimatedCar estimated;
    private GainSchedule gains;

    /** The model's states, then the corrections that have been sent and have not yet acted, newest first. */
    private double[] state = new double[ErrorModel.STATES];

    private double lastTime = Double.NaN;
    private double lastFeedForward;

    Lqr(Car car, Settings settings) {
        feedForward = new FeedForward(car);
        speedControl = new SpeedControl(car, settings);
        this.settings = settings;
        estimated = new EstimatedCar(car);
        gains = design();
        gains.solveAll();
    }

    private GainSchedule design() {
        int delay = (int) Math.max(
                1,
                Math.floor((feedForward.latency() - estimated.car().steering().lag()) / Tick.PERIOD));
        state = Arrays.copyOf(state, ErrorModel.STATES + delay);
        return new GainSchedule(estimated.model(), settings, delay, feedForward.promptness());
    }

    @Override
    public Command control(Tick now) {
        var tick = feedForward.compensate(now);
        var car = tick.car();
        var cursor = new PlanCursor(tick.plan(), car.pose());
        var reference = feedForward.reference(tick, cursor);
        if (estimated.follow(tick.estimate())) {
            gains = design();
        }
        remember(tick, reference.steer());

        double yawError = Angles.between(cursor.here().heading(), car.pose().yaw());
        state[0] = Maths.clamp(cursor.offset(), -LINEAR_RANGE, LINEAR_RANGE);
        state[1] = car.vx() * Math.sin(yawError) + car.vy() * Math.cos(yawError);
        state[2] = yawError + reference.sideslip();
        state[3] = car.yawRate() - reference.yawRate();
        double steer = reference.steer() + gains.feedback(car.speed(), state);
        return speedControl.command(now, new PlanCursor(now.plan(), now.car().pose()), feedForward.useful(steer, tick));
    }

    /** Notes the correction that the car was really sent. Ticks that this controller did not see get the same. */
    private void remember(Tick tick, double feedForwardNow) {
        int delay = state.length - ErrorModel.STATES;
        boolean first = Double.isNaN(lastTime);
        int ticks =
                first ? delay : (int) Maths.clamp(Math.rint((tick.car().time() - lastTime) / Tick.PERIOD), 0, delay);
        double correction = tick.applied().steer() - (ticks == 1 ? lastFeedForward : feedForwardNow);
        if (ticks == 1) {
            double lagStep =
                    Maths.lagStep(Tick.PERIOD, estimated.car().steering().lag());
            state[ErrorModel.WHEELS] += lagStep * (state[state.length - 1] - state[ErrorModel.WHEELS]);
        } else if (ticks > 1) {
            state[ErrorModel.WHEELS] = correction;
        }
        System.arraycopy(state, ErrorModel.STATES, state, ErrorModel.STATES + ticks, delay - ticks);
        Arrays.fill(state, ErrorModel.STATES, ErrorModel.STATES + ticks, correction);
        lastTime = tick.car().time();
        lastFeedForward = feedForwardNow;
    }
}
