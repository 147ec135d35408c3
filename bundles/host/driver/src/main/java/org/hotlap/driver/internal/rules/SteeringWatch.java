package org.hotlap.driver.internal.rules;

import java.util.Arrays;
import org.hotlap.api.car.Steering;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.Maths;

/**
 * Finds steering that answers more slowly than the car's file says. A model of the healthy actuator runs on the same
 * commands. An extra lag Δτ leaves the wheels Δτ times the model's rate behind it, and Δτ is fitted by least squares.
 */
final class SteeringWatch {
    /** Time constants, in seconds: of the filter on both signals, and of the fit's memory. */
    private static final double SMOOTHING = 0.2;

    private static final double MEMORY = 1.5;

    /** Steering that moves more slowly than this, in rad/s, says nothing. */
    private static final double LEAST_RATE = 0.001;

    /** In seconds. */
    private static final double MOST_EXTRA_LAG = 0.05;

    private final double[] waiting;
    private final double response;
    private final double mostStep;
    private boolean started;
    private int next;
    private double model;
    private double behind;
    private double rate;
    private double behindByRate;
    private double rateSquared;

    SteeringWatch(Steering steering) {
        waiting = new double[(int) Math.round(steering.delay() / Tick.PERIOD) + 1];
        response = Maths.lagStep(Tick.PERIOD, steering.lag());
        mostStep = steering.maxRate() * Tick.PERIOD;
    }

    /** Takes the command of the last tick, and the angle that the wheels now report. */
    void observe(double commanded, double reported) {
        if (!started) {
            started = true;
            model = reported;
            Arrays.fill(waiting, reported);
        }
        waiting[next] = commanded;
        next = (next + 1) % waiting.length;
        double step = Maths.clamp(response * (waiting[next] - model), -mostStep, mostStep);
        model += step;
        behind += (model - reported - behind) * Tick.PERIOD / SMOOTHING;
        rate += (step / Tick.PERIOD - rate) * Tick.PERIOD / SMOOTHING;
        behindByRate += (behind * rate - behindByRate) * Tick.PERIOD / MEMORY;
        rateSquared += (rate * rate - rateSquared) * Tick.PERIOD / MEMORY;
    }

    boolean lagging() {
        return behindByRate > MOST_EXTRA_LAG * (rateSquared + LEAST_RATE * LEAST_RATE);
    }
}
