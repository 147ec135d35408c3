package org.hotlap.driver.internal.health;

import org.hotlap.api.car.Car;
import org.hotlap.api.car.Steering;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.ActuatorModel;

/**
 * Compares the steering with a model of the healthy actuator, which runs on the same commands.
 *
 * <p>An extra lag Δτ leaves the wheels Δτ times the model's rate behind it, and Δτ is the slope of a fitted line. An
 * offset puts them where no lag could, and is then trimmed out of the commands.
 */
final class SteeringMonitor {
    /** Time constants, in seconds: of the filter on both signals, of their means, of the fit's memory, and of the trim. */
    private static final double SMOOTHING = 0.2;

    private static final double CENTRING = 1.5;
    private static final double MEMORY = 1.5;
    private static final double TRIMMING = 0.15;

    /** Steering that moves more slowly than this, in rad/s, says nothing. */
    private static final double LEAST_RATE = 0.001;

    /** A reported angle may be this far out, in radians: one step of the drive-by-wire unit's, and a little. */
    private static final double RESOLUTION = 0.0007;

    /** The part of the error's variance that a lag has to explain. */
    private static final double LEAST_FIT = 0.6;

    /** In seconds: the extra lag that counts as a fault, and the most that is not mistaken for an offset. */
    private static final double MOST_EXTRA_LAG = 0.05;

    private static final double SLOWEST = 0.15;

    /** How long an offset must last, and how long steering that has lagged is mistrusted, in seconds. */
    private static final double DEBOUNCE_TIME = 0.1;

    private static final double HOLD_TIME = 15;

    /** The deviation in seconds below which a delay has been learned. */
    private static final double KNOWN_DELAY = 0.015;

    /** An offset that shows within so many seconds of first rolling is taken to be constant. */
    private static final double LEARNING = 1;

    private static final Diagnostic CONSTANT_OFFSET =
            Diagnostic.warning("the steering has a constant offset, which is corrected for");
    private static final Diagnostic LAGS = Diagnostic.slowDown("the steering lags");

    private final double mostTrim;
    private final double warnedOffset;
    private final Diagnostics diagnostics;
    private final Thresholds offset;
    private final Debouncer displaced = new Debouncer(DEBOUNCE_TIME);
    private final Steering steering;
    private ActuatorBounds bounds;

    private boolean started;

    private ActuatorModel model;
    private boolean delayKnown;
    private double drivenFor;
    private double learnedOffset;
    private double behind;
    private double rate;
    private double meanBehind;
    private double meanRate;
    private double behindSquared;
    private double behindByRate;
    private double rateSquared;
    private boolean trimming;
    private double trim;

    SteeringMonitor(Car car, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        steering = car.steering();
        var offsetLimits = car.limits().steeringOffset();
        warnedOffset = offsetLimits.warn();
        mostTrim = 2 * offsetLimits.stop();
        offset = new Thresholds(diagnostics, offsetLimits, "the steering has an offset of", "rad", DEBOUNCE_TIME);
        bounds = new ActuatorBounds(steering.delay() + SLOWEST, steering.lag() + SLOWEST);
        model = ActuatorModel.steering(car);
    }

    /**
     * Takes the command of the last tick, and the angle that the wheels now report.
     *
     * @param driving whether the car is rolling under these commands; if not, nothing is expected of it
     */
    void observe(double commanded, double reported, boolean driving, double time) {
        if (!started) {
            started = true;
            model.settle(reported);
            bounds.include(reported);
        }
        double step = model.step(commanded);
        bounds.follow(commanded);
        if (!driving) {
            model.correct(reported - trim);
            bounds.include(model.value());
        } else {
            double excess = bounds.excess(reported - trim);
            findOffset(excess, time);
            findLag(reported - trim, step / Tick.PERIOD, Math.abs(excess) > RESOLUTION);
        }
    }

    /** The delay that is first learned is the healthy one. Until then, no lag counts as a fault. */
    void follow(Uncertain extraDelay) {
        if (!delayKnown && extraDelay.deviation() < KNOWN_DELAY) {
            delayKnown = true;
            double delay = Math.max(0, steering.delay() + extraDelay.value());
            model = new ActuatorModel(delay, steering.lag(), steering.maxRate());
            bounds = new ActuatorBounds(delay, steering.lag() + SLOWEST);
            started = false;
            behind = 0;
            meanBehind = 0;
            behindByRate = 0;
        }
    }

    /** How far the wheels stand to the left of what is commanded, in radians. */
    double offset() {
        return trim;
    }

    private void findOffset(double excess, double time) {
        drivenFor += Tick.PERIOD;
        trimming |= displaced.lasts(Math.abs(excess) > RESOLUTION, time);
        if (trimming) {
            trim = Maths.clamp(trim + excess * Tick.PERIOD / TRIMMING, -mostTrim, mostTrim);
            learnedOffset = drivenFor < LEARNING ? Maths.clamp(trim, -mostTrim / 2, mostTrim / 2) : learnedOffset;
            offset.judge(Math.abs(trim - learnedOffset), time);
            if (Math.abs(learnedOffset) > warnedOffset) {
                diagnostics.raise(CONSTANT_OFFSET, HOLD_TIME);
            }
        }
    }

    private void findLag(double angle, double modelRate, boolean beyondAnyLag) {
        behind += (model.value() - angle - behind) * Tick.PERIOD / SMOOTHING;
        rate += (modelRate - rate) * Tick.PERIOD / SMOOTHING;
        meanBehind += (behind - meanBehind) * Tick.PERIOD / CENTRING;
        meanRate += (rate - meanRate) * Tick.PERIOD / CENTRING;
        double swing = rate - meanRate;
        double trail = behind - meanBehind;
        behindSquared += (trail * trail - behindSquared) * Tick.PERIOD / MEMORY;
        behindByRate = beyondAnyLag ? 0 : behindByRate + (trail * swing - behindByRate) * Tick.PERIOD / MEMORY;
        rateSquared += (swing * swing - rateSquared) * Tick.PERIOD / MEMORY;
        boolean steep = behindByRate > MOST_EXTRA_LAG * (rateSquared + LEAST_RATE * LEAST_RATE);
        boolean fits = behindByRate * behindByRate > LEAST_FIT * behindSquared * rateSquared;
        if (steep && fits && delayKnown) {
            diagnostics.raise(LAGS, HOLD_TIME);
        }
    }
}
