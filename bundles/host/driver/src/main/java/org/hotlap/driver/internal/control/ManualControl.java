package org.hotlap.driver.internal.control;

import java.util.concurrent.CompletableFuture;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.slots.DriverLog;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Request;

/**
 * Lets the operator move a car at walking pace. It begins only at rest under the operator's stop, and brakes as soon as
 * the gamepad's samples cease. Its commands pass through the gate like any others.
 */
public final class ManualControl {
    private static final double WALKING_MPS = 1.2;
    private static final double AT_REST_MPS = 0.1;
    private static final double SILENCE_S = 0.15;

    /** The acceleration that is asked for, in m/s² for each m/s that the speed is short. */
    private static final double GAIN = 2;

    private static final double STOPPING_BRAKE = 0.5;

    private enum State {
        OFF,
        REFUSED,
        DRIVING,
        STOPPING
    }

    private final CarModel model;
    private final DriverLog log;
    private State state = State.OFF;
    private boolean stopOrdered;
    private Request.Creep latest = new Request.Creep(0, 0);
    private double heardAt = Double.NEGATIVE_INFINITY;

    public ManualControl(Car car, DriverLog log) {
        model = new CarModel(car);
        this.log = log;
    }

    /** Hears every request, and returns whether it was a sample of the gamepad. */
    public boolean takes(Request request, CompletableFuture<DriverEvent> outcome) {
        if (request instanceof Request.Stop || request instanceof Request.Resume) {
            stopOrdered = request instanceof Request.Stop;
            state = state == State.DRIVING ? State.STOPPING : state;
        }
        if (request instanceof Request.Creep creep) {
            latest = creep;
            heardAt = log.time();
            outcome.complete(new DriverEvent(heardAt, DriverEvent.Kind.OPERATOR, "gamepad"));
        }
        return request instanceof Request.Creep;
    }

    /** Replaces the controller's command while the operator drives, and until the car is at rest again. */
    public void override(TickData tick) {
        advance(tick);
        tick.manual = state == State.DRIVING || state == State.STOPPING;
        if (tick.manual) {
            tick.wanted = state == State.DRIVING && latest.pace() > 0
                    ? driving(tick)
                    : new Command(state == State.DRIVING ? steer() : tick.applied.steer(), 0, STOPPING_BRAKE, 1);
        }
    }

    private void advance(TickData tick) {
        boolean heard = tick.time() - heardAt < SILENCE_S;
        boolean atRest = tick.car != null && tick.speed() < AT_REST_MPS;
        if (state == State.OFF && heard) {
            state = stopOrdered && atRest ? State.DRIVING : State.REFUSED;
            log.report(
                    DriverEvent.Kind.OPERATOR,
                    state == State.DRIVING
                            ? "gamepad: driving at walking pace"
                            : "gamepad refused: give a safe stop, wait until the car is at rest, and press again");
        } else if (state == State.DRIVING && !heard) {
            state = State.STOPPING;
        } else if (state == State.STOPPING && atRest) {
            // A button that is still held must be let go before it moves the car again.
            state = State.REFUSED;
            log.report(DriverEvent.Kind.OPERATOR, "gamepad: at rest");
        } else if (state == State.REFUSED && !heard) {
            state = State.OFF;
        }
    }

    private Command driving(TickData tick) {
        double speed = tick.car == null ? 0 : Math.abs(tick.car.vx());
        // F = m a + resistance, with the hill's pull from the car's pitch.
        double force = model.drivenMass()
                        * (GAIN * (latest.pace() * WALKING_MPS - speed)
                                - Maths.GRAVITY
                                        * (tick.car == null
                                                ? 0
                                                : tick.car.pose().pitch()))
                + model.resistance(Demand.of(speed, 0, 0));
        double brake = Math.max(0, model.engine().force(speed, 1, 0) - force)
                / model.car().brakes().maxForce();
        return new Command(steer(), brake > 0 ? 0 : model.engine().throttle(speed, 1, force), brake, 1);
    }

    private double steer() {
        return latest.steer() * model.car().steering().maxAngle();
    }
}
