package org.hotlap.sim.internal.physics;

import java.util.Arrays;
import org.hotlap.car.Maths;
import org.hotlap.sim.plant.Plant;

/** A dead time, then a first-order lag with a limited rate. */
final class Actuator {
    private final double[] waiting;
    private final double lag;
    private final double maxStep;
    private double response;
    private int next;
    private double value;

    Actuator(double delay, double lag, double maxRate) {
        waiting = new double[(int) Math.round(delay / Plant.STEP) + 1];
        this.lag = lag;
        maxStep = maxRate * Plant.STEP;
        slowBy(1);
    }

    /** As if it had long been at a value. */
    void settle(double at) {
        value = at;
        Arrays.fill(waiting, at);
    }

    /** Scales the time constant. */
    void slowBy(double factor) {
        response = Maths.lagStep(Plant.STEP, factor * lag);
    }

    void step(double wanted) {
        waiting[next] = wanted;
        next = next + 1 == waiting.length ? 0 : next + 1;
        value += Maths.clamp(response * (waiting[next] - value), -maxStep, maxStep);
    }

    double value() {
        return value;
    }
}
