package org.hotlap.driver.internal.control;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.Engine;
import org.hotlap.car.Maths;
import org.hotlap.driving.FeedForward;
import org.hotlap.driving.PedalLimits;

/** Stands between every finite command and the car, whoever made it. */
final class CommandGate {
    private final Car car;
    private final Engine engine;
    private final FeedForward steering;
    private final StabilityControl stability;
    private final PedalLimits pedals;
    private final double redline;

    CommandGate(Car car) {
        this.car = car;
        engine = new Engine(car);
        steering = new FeedForward(car);
        stability = new StabilityControl(car);
        pedals = new PedalLimits(car);
        redline = engine.engineSpeed(engine.redlineSpeed(), engine.topGear());
    }

    /** The nearest command that is in range, no faster than the steering can turn, and within the tyres' grip. */
    Command limit(Command wanted, Tick tick) {
        double step = car.steering().maxRate() * Tick.PERIOD;
        double before = tick.applied().steer();
        double stable = stability.limit(wanted.steer(), tick);
        double steer = Maths.clamp(steering.useful(stable, tick), before - step, before + step);
        double brake = Maths.clamp(wanted.brake(), 0, 1);
        double throttle = brake > 0 ? 0 : Maths.clamp(wanted.throttle(), 0, 1);
        // The pedals act through the gear that is engaged, whichever is asked for.
        int engaged = engine.nearestGear(tick.chassis().gear());
        var limited = pedals.limit(new Command(steer, throttle, brake, engaged), tick.car(), tick.grip());
        int gear = gear(wanted.gear(), engaged, tick.car().speed());
        return gear == engaged ? limited : new Command(steer, limited.throttle(), limited.brake(), gear);
    }

    /** One step at a time, and never down into the redline, where the engine would lock the rear wheels. */
    private int gear(int wanted, int engaged, double speed) {
        if (wanted > engaged) {
            return Math.min(engaged + 1, engine.topGear());
        }
        return wanted < engaged && engaged > 1 && engine.engineSpeed(speed, engaged - 1) < redline
                ? engaged - 1
                : engaged;
    }
}
