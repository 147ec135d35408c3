package org.hotlap.driving;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.dynamics.PedalEnvelope;

/** Keeps braking and throttle inside the grip that cornering leaves. */
public final class PedalLimits {
    private final PedalEnvelope envelope;

    public PedalLimits(Car car) {
        envelope = new PedalEnvelope(car);
    }

    /**
     * The same command if the tyres can take it, or else one with less of a pedal.
     *
     * @param grip as a part of what the car's parameters promise
     */
    public Command limit(Command command, CarState state, double grip) {
        return envelope.limit(command, state, grip);
    }

    /** The nearest force along the road to the one wanted, in newtons, that the tyres can take in a gear. */
    public double limit(double force, CarState state, double grip, int gear) {
        return envelope.limit(force, state, grip, gear);
    }

    /** The command for a force along the road, with less throttle while the wheels spin. */
    public Command pedals(double steer, double force, Tick tick, int gear) {
        return envelope.pedals(steer, force, tick, gear);
    }

    /** The command whose pedals give a force along the road, or come nearest to it. Only one pedal is ever down. */
    public Command pedals(double steer, double force, double speed, int gear) {
        return envelope.pedals(steer, force, speed, gear);
    }
}
