package org.hotlap.driver.internal.control;

import org.hotlap.api.driving.Command;
import org.hotlap.car.Maths;

/** Lets the difference between two controllers fade, so that a takeover makes no step in the command. */
final class TakeoverBlend {
    private static final int TICKS = 25;

    private double steer;
    private double pedal;
    private int left;

    /** Begins at the command that was last sent. */
    void begin(Command applied, Command successor) {
        steer = applied.steer() - successor.steer();
        pedal = pedal(applied) - pedal(successor);
        left = TICKS;
    }

    void cancel() {
        left = 0;
    }

    Command apply(Command command) {
        if (left == 0) {
            return command;
        }
        double part = --left / (double) TICKS;
        double blended = pedal(command) + part * pedal;
        return new Command(command.steer() + part * steer, Math.max(0, blended), Math.max(0, -blended), command.gear());
    }

    /** Both pedals as one: throttle above zero, and brake below. */
    private static double pedal(Command command) {
        return command.brake() > 0 ? -Math.min(1, command.brake()) : Maths.clamp(command.throttle(), 0, 1);
    }
}
