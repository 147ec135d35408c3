package org.hotlap.car.dynamics;

import java.util.Arrays;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.Maths;

/** An actuator, stepped once a tick: a dead time, then a first-order lag with a limited rate. */
public final class ActuatorModel {
    private final double[] pending;
    private final double response;
    private final double maxStep;
    private int next = -1;
    private double value;

    /** Times are in seconds. It starts out settled on its first command. */
    public ActuatorModel(double delay, double lag, double maxRate) {
        pending = new double[(int) Math.round(delay / Tick.PERIOD) + 1];
        response = Maths.lagStep(Tick.PERIOD, lag);
        maxStep = maxRate * Tick.PERIOD;
    }

    public static ActuatorModel steering(Car car) {
        return new ActuatorModel(
                car.steering().delay(), car.steering().lag(), car.steering().maxRate());
    }

    public static ActuatorModel throttle(Car car) {
        return new ActuatorModel(0, car.powertrain().lag(), Double.POSITIVE_INFINITY);
    }

    public static ActuatorModel brakes(Car car) {
        return new ActuatorModel(car.brakes().delay(), car.brakes().lag(), Double.POSITIVE_INFINITY);
    }

    /** As if it had long been commanded to a value. */
    public void settle(double at) {
        Arrays.fill(pending, at);
        value = at;
        next = 0;
    }

    /** Takes one tick's command, and returns by how much the actuator has moved. */
    public double step(double command) {
        if (next < 0) {
            settle(command);
        }
        pending[next] = command;
        next = (next + 1) % pending.length;
        double moved = Maths.clamp(response * (pending[next] - value), -maxStep, maxStep);
        value += moved;
        return moved;
    }

    /** Moves it to a measured value. The commands within the dead time stay. */
    public void correct(double measured) {
        value = measured;
    }

    public double value() {
        return value;
    }
}
