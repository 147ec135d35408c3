package org.hotlap.safety;

import java.util.Arrays;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.EstimatedCar;

/**
 * Keeps the steering from swinging the rear past its grip, be it into a turn or in catching a slide. The steering is
 * too slow to answer a swing once it shows, so the bounds are those of the moment at which a command will act.
 */
final class StabilityControl {
    /** The rear's slip may near its bound at this rate in 1/s, and that bound is this part of the slip at its peak. */
    private static final double APPROACH = 5;

    private static final double MOST_SLIP = 1;

    /** The body may swing at this part of the steering's rate, so that the steering can keep up with it. */
    private static final double MOST_SWING = 0.6;

    /** The swing may near its own bounds at this rate, in 1/s. */
    private static final double SWING_APPROACH = 14;

    /** The time constant with which the model's error in yaw acceleration is learnt, in seconds. */
    private static final double LEARNING = 0.06;

    /** Below this speed in m/s, the car's own damping is enough. */
    private static final double SLOW = 15;

    /** Past this rear slip angle the car has spun. */
    private static final double SPUN = 0.6;

    /** The longest dead time that is looked through, in ticks. */
    private static final int LONGEST_DELAY = 60;

    private final EstimatedCar estimated;

    /** The last commands, oldest first. */
    private final double[] underWay = new double[LONGEST_DELAY];

    private double lastTime = Double.NEGATIVE_INFINITY;
    private double lastYawRate;
    private double expected;
    private double yawBias;

    StabilityControl(EstimatedCar estimated) {
        this.estimated = estimated;
    }

    /** The nearest steering that keeps the car stable. It has to be asked at every tick. */
    double limit(double steer, Feedback feedback) {
        System.arraycopy(underWay, 1, underWay, 0, underWay.length - 1);
        underWay[underWay.length - 1] = feedback.applied().steer();
        var car = feedback.car();
        if (car.vx() < SLOW || Math.abs(car.vy()) > SPUN * car.vx()) {
            return steer;
        }
        var motion = new YawModel(estimated.model(), feedback);
        learn(motion, feedback);
        moveOn(motion, feedback.chassis().steer());
        return Maths.clamp(steer, bound(motion, -1), bound(motion, 1));
    }

    /** Takes up what the model has wrong, such as the steering's zero. */
    private void learn(YawModel motion, Feedback feedback) {
        var car = feedback.car();
        double elapsed = car.time() - lastTime;
        if (elapsed > LEARNING) {
            Arrays.fill(underWay, feedback.applied().steer());
            yawBias = -motion.yawAcceleration();
        } else {
            yawBias += (car.yawRate() - lastYawRate - elapsed * (expected + yawBias)) / LEARNING;
        }
        lastTime = car.time();
        lastYawRate = car.yawRate();
        expected = motion.yawAcceleration();
    }

    private void moveOn(YawModel motion, double wheelsNow) {
        var steering = estimated.car().steering();
        double lagStep = Maths.lagStep(Tick.PERIOD, steering.lag());
        int ticksAhead = (int) Math.round(steering.latency() / Tick.PERIOD);
        int oldest = LONGEST_DELAY - (int) Maths.clamp(Math.rint(steering.delay() / Tick.PERIOD), 1, LONGEST_DELAY);
        double most = steering.maxRate() * Tick.PERIOD;
        double wheels = wheelsNow;
        int brakesAct = (int)
                Math.min(ticksAhead - 1, Math.round(estimated.car().brakes().delay() / Tick.PERIOD));
        for (int i = 0; i < ticksAhead; i++) {
            if (i == brakesAct) {
                motion.applyBrakeCommand();
            }
            wheels +=
                    Maths.clamp(lagStep * (underWay[Math.min(oldest + i, underWay.length - 1)] - wheels), -most, most);
            motion.step(wheels, yawBias);
        }
    }

    /** The furthest steering to the left for side 1, and to the right for side −1. */
    private double bound(YawModel motion, int side) {
        double fastest = MOST_SWING * estimated.car().steering().maxRate();
        double swing = Maths.clamp(
                APPROACH * (side * MOST_SLIP * motion.rearPeakSlip() - motion.rearSlip()), -fastest, fastest);
        return motion.steeringFor(SWING_APPROACH * (swing - motion.swing()) - yawBias, side);
    }
}
