package org.hotlap.car.dynamics;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Engine;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;

/** Keeps braking and throttle inside the grip that cornering leaves. */
public final class PedalEnvelope {
    /** The pedals' force fades to nothing between these multiples of the rear slip angle at which grip peaks. */
    private static final double FADE_FROM = 0.85;

    private static final double FADE_TO = 1.25;

    /** Under braking the rear's slip counts this many times over, so that the brakes ease before it has no grip left. */
    private static final double SLIP_CAUTION = 1.25;

    /** And it counts as it will be in this many seconds, by when the brakes can have eased. */
    private static final double LOOK_AHEAD = 0.08;

    /** Cornering counts as no more than this part of the grip, which leaves a little for braking. */
    private static final double MOST_USE = 0.95;

    /** Past this rear slip angle the car has spun, and the brakes can only help. */
    private static final double SPUN = 0.6;

    /** Below this speed in m/s, the slip angle is unreliable. */
    private static final double SLOW = 5;

    /** From this speed in m/s the engine turns with the wheels. Past this slip ratio the drive fades, to nothing at twice it. */
    private static final double CLUTCH_CLOSED = 5;

    private static final double MOST_SPIN = 0.05;

    /** From a command to the engine's torque, in seconds. */
    private static final double THROTTLE_LEAD = 0.09;

    private final Envelope envelope;
    private final CarModel model;
    private final Engine engine;

    public PedalEnvelope(Car car) {
        envelope = Envelope.forDriving(car);
        model = envelope.model();
        engine = model.engine();
    }

    /**
     * The same command if the tyres can take it, or else one with less of a pedal.
     *
     * @param grip as a part of the car file's
     */
    public Command limit(Command command, CarState state, double grip) {
        double speed = state.speed();
        int gear = engine.nearestGear(command.gear());
        double engineForce = engine.force(speed, gear, command.throttle());
        double force = engineForce - command.brake() * model.car().brakes().maxForce();
        double allowed = limit(force, state, grip, gear);
        return allowed == force ? command : pedals(command.steer(), allowed, speed, gear);
    }

    /** The nearest force along the road to the one wanted, in newtons, that the tyres can take in a gear. */
    public double limit(double force, CarState state, double grip, int gear) {
        double speed = state.speed();
        var demand = Demand.of(speed, state.ay(), -state.pose().roll());
        double forward = Math.max(state.vx(), SLOW);
        double slip = (model.car().body().toRearAxle() * state.yawRate() - state.vy()) / forward;
        double rearSlip = Math.abs(slip);
        if (rearSlip > SPUN || state.vx() < -1) {
            return Math.min(force, 0);
        }
        double peakSlip = model.rear(demand, 0).peakSlipAngle(grip);
        double fade = speed < SLOW ? 1 : Maths.clamp((FADE_TO - rearSlip / peakSlip) / (FADE_TO - FADE_FROM), 0, 1);
        var limits = envelope.withGrip(grip);
        // Only the air's drag: the rest of the resistance changes the answer by a few newtons, and is expensive to
        // compute.
        double drag = model.drag(speed);
        if (force >= 0) {
            return Math.min(force, fade * limits.maxDrive(demand, drag));
        }
        double engineDrag = -engine.force(speed, gear, 0);
        double predictedSlip =
                Math.max(rearSlip, Math.abs(slip + LOOK_AHEAD * (state.yawRate() - state.ay() / forward)));
        var effective = speed < SLOW
                ? demand
                : withRearUse(withinGrip(demand, grip), SLIP_CAUTION * predictedSlip / peakSlip, grip, force);
        return fade == 1 && limits.holds(effective, drag, engineDrag, -force)
                ? force
                : Math.max(force, -fade * limits.maxRetardation(effective, drag, engineDrag));
    }

    /** A car that turns harder than the grip should allow has more grip than that. Unless its rear slips, it must be able to slow down. */
    private Demand withinGrip(Demand demand, double grip) {
        double use = Math.max(
                Math.abs(model.frontForce(demand))
                        / (grip * model.front(demand, 0).lateralPeak() + 1),
                Math.abs(model.rearForce(demand))
                        / (grip * model.rear(demand, 0).lateralPeak() + 1));
        return use > MOST_USE ? new Demand(demand.speed(), demand.lateral() * MOST_USE / use, demand.normal()) : demand;
    }

    /**
     * At the limit, a tyre's slip angle is the same part of its peak as its lateral force is. A rear that steps out
     * under braking shows it in the slip alone, since its force no longer grows; so the larger of the two counts.
     */
    private Demand withRearUse(Demand demand, double use, double grip, double force) {
        double perLateral = model.rearForce(new Demand(demand.speed(), 1, demand.normal()));
        double lateral = use * grip * model.rear(demand, force).lateralPeak() / perLateral;
        return lateral > Math.abs(demand.lateral())
                ? new Demand(demand.speed(), Math.copySign(lateral, demand.lateral()), demand.normal())
                : demand;
    }

    /** The command for a force along the road, with less throttle while the wheels spin. */
    public Command pedals(double steer, double force, Tick tick, int gear) {
        double speed = tick.car().speed();
        if (force <= 0 || speed < CLUTCH_CLOSED) {
            return pedals(steer, force, speed, gear);
        }
        var chassis = tick.chassis();
        double spin = Maths.clamp(
                chassis.engineSpeed() / engine.engineSpeed(speed, engine.nearestGear(chassis.gear())) - 1, 0, 1);
        double left = force * Maths.clamp(2 - spin / MOST_SPIN, 0, 1);
        // Where torque climbs with engine speed, wheel spin feeds itself. So the wheels' own speed counts too.
        double soon = speed * (1 + spin) + Math.max(0, tick.car().ax()) * THROTTLE_LEAD;
        return new Command(
                steer, Math.min(engine.throttle(speed, gear, left), engine.throttle(soon, gear, left)), 0, gear);
    }

    /** The command whose pedals give a force along the road, or come nearest to it. Only one pedal is ever down. */
    public Command pedals(double steer, double force, double speed, int gear) {
        double coasting = engine.force(speed, gear, 0);
        return force >= coasting
                ? new Command(steer, engine.throttle(speed, gear, force), 0, gear)
                : new Command(
                        steer,
                        0,
                        Math.min(1, (coasting - force) / model.car().brakes().maxForce()),
                        gear);
    }

    public Envelope envelope() {
        return envelope;
    }
}
