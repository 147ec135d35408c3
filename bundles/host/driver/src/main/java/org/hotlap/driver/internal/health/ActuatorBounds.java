package org.hotlap.driver.internal.health;

import org.hotlap.api.driving.Tick;
import org.hotlap.car.Maths;

/** The values between which an actuator must be, if it follows its commands with at most some delay and lag. */
final class ActuatorBounds {
    private final double[] recent;
    private final double response;
    private int next;
    private double low;
    private double high;

    /** With a dead time and a time constant, in seconds. */
    ActuatorBounds(double delay, double lag) {
        recent = new double[(int) Math.round(delay / Tick.PERIOD) + 1];
        response = Maths.lagStep(Tick.PERIOD, lag);
    }

    /** Widens it to a value that the actuator has come to by other means. */
    void include(double value) {
        low = Math.min(low, value);
        high = Math.max(high, value);
    }

    /** Takes one tick's command. Each side gives way at once, and closes in no faster than the actuator can. */
    void follow(double command) {
        recent[next] = command;
        next = (next + 1) % recent.length;
        double least = command;
        double most = command;
        for (double value : recent) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        low = Math.min(least, low + response * (least - low));
        high = Math.max(most, high + response * (most - high));
    }

    /** How far a value is above the corridor, or with a minus sign below it; zero inside. */
    double excess(double value) {
        return value - Maths.clamp(value, low, high);
    }
}
