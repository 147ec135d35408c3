package org.hotlap.gym.internal;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.Engine;
import org.hotlap.car.Maths;

/** Turns actions, whose parts are from −1 to 1, into commands and orders. */
final class Actions {
    /** The largest corrections: in radians, and as a part of a pedal's travel. */
    private static final double STEER_CORRECTION = 0.02;

    private static final double PEDAL_CORRECTION = 0.3;

    /** A gear is kept while it would pull hardest at a speed that is this near. */
    private static final double SHIFT_MARGIN = 0.03;

    private Actions() {}

    /** The Python package's {@code Agent.command} does the same, for a policy that races. */
    static Command pedals(double steer, double pedal, Tick tick, Car car, Engine engine) {
        double speed = tick.car().speed();
        int engaged = tick.chassis().gear();
        int lowest = engine.strongestGear(speed * (1 - SHIFT_MARGIN));
        int gear = engaged <= lowest ? lowest : Math.min(engaged, engine.strongestGear(speed * (1 + SHIFT_MARGIN)));
        return command(steer * car.steering().maxAngle(), pedal, gear);
    }

    static Command corrected(double steer, double pedal, Command command) {
        return command(
                command.steer() + STEER_CORRECTION * steer,
                command.throttle() - command.brake() + PEDAL_CORRECTION * pedal,
                command.gear());
    }

    /** The lane is from the right edge to the left, and the speed from rest to the redline in top gear. */
    static Orders lane(double lane, double speed, Orders standing, Engine engine) {
        double across = (lane + 1) / 2;
        return standing.withBand(new Orders.Band(across, across))
                .withSpeedLimit(Math.min(standing.speedLimit(), engine.redlineSpeed() * (speed + 1) / 2));
    }

    private static Command command(double steer, double pedal, int gear) {
        return new Command(steer, Maths.clamp(pedal, 0, 1), Maths.clamp(-pedal, 0, 1), gear);
    }
}
