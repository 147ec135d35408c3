package org.hotlap.driver.internal.rules;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.car.Engine;

/** Compares the pedals and the gear with their feedback, and cuts the engine against a throttle that does not close. */
final class DrivetrainWatch {
    /** What the way to the car and back may add to an actuator's dead time, in seconds. */
    private static final double ROUND_TRIP = 0.04;

    /** How far a pedal may be from anything that it was lately asked for, as a part of its travel. */
    private static final double THROTTLE_PLAY = 0.1;

    private static final double BRAKE_PLAY = 0.06;

    /** How long that may last, in seconds. A throttle that is stuck shows only at the braking point, with no time to lose. */
    private static final double STUCK_PATIENCE = 0.05;

    private static final double PEDAL_PATIENCE = 0.25;

    /** A shift is missed after the first time, and the gearbox is stuck after the second. In seconds. */
    private static final double SHIFT_PATIENCE = 0.4;

    private static final double GEARBOX_PATIENCE = 3;

    /** An engine under this speed in rad/s for so many seconds has stalled, if the car is rolling. */
    private static final double STALLED = 200 * Engine.RPM;

    private static final double STALL_PATIENCE = 0.5;

    /** At rest, it has if the throttle has been open for this long. */
    private static final double START_PATIENCE = 3;

    /** How long a part that has failed to follow is mistrusted, in seconds. */
    private static final double QUIET = 10;

    private static final Concern THROTTLE_STUCK = Concern.stop("the throttle is stuck open: cutting the engine");
    private static final Concern THROTTLE_SHORT = Concern.warning("the throttle opens less than it is told to");
    private static final Concern BRAKES_WEAK = Concern.stop("the brakes give less pressure than they are told to");
    private static final Concern BRAKES_DRAG = Concern.stop("the brakes do not release");
    private static final Concern SHIFT_MISSED = Concern.slowDown("the gearbox has missed a shift");
    private static final Concern GEARBOX_STUCK = Concern.stop("the gearbox is stuck in gear");
    private static final Concern ENGINE_STALLED = Concern.stop("the engine has stalled");

    private final Concerns concerns;

    private final int topGear;
    private final Corridor throttle;
    private final Corridor brake;
    private final Spell throttleStuck = new Spell(STUCK_PATIENCE);
    private final Spell throttleShort = new Spell(PEDAL_PATIENCE);
    private final Spell brakesWeak = new Spell(PEDAL_PATIENCE);
    private final Spell brakesDrag = new Spell(PEDAL_PATIENCE);
    private final Spell shiftMissed;
    private final Spell gearboxStuck = new Spell(GEARBOX_PATIENCE);
    private final Spell stalled = new Spell(STALL_PATIENCE);
    private final Spell stalledAtRest = new Spell(START_PATIENCE);
    private int lastGear;

    DrivetrainWatch(Car car, Concerns concerns) {
        this.concerns = concerns;

        topGear = car.powertrain().gears().size();
        shiftMissed = new Spell(car.powertrain().shiftTime() + SHIFT_PATIENCE);
        throttle = new Corridor(ROUND_TRIP, car.powertrain().lag());
        brake = new Corridor(ROUND_TRIP + car.brakes().delay(), car.brakes().lag());
    }

    /**
     * Takes the command of the last tick, and what the actuators now report.
     *
     * @param driving whether the car is rolling under these commands; if not, nothing is expected of it
     */
    void observe(Command sent, Chassis chassis, boolean driving, double time) {
        throttle.follow(sent.throttle());
        brake.follow(sent.brake());
        if (!driving) {
            throttle.include(chassis.throttle());
            brake.include(chassis.brake());
        }
        double open = throttle.excess(chassis.throttle());
        double pressed = brake.excess(chassis.brake());
        boolean unanswered = driving && sent.gear() != chassis.gear() && chassis.gear() == lastGear;
        lastGear = chassis.gear();

        holdIf(throttleStuck.lasts(open > THROTTLE_PLAY, time), THROTTLE_STUCK);
        holdIf(brakesWeak.lasts(pressed < -BRAKE_PLAY, time), BRAKES_WEAK);
        holdIf(brakesDrag.lasts(pressed > BRAKE_PLAY, time), BRAKES_DRAG);
        holdIf(gearboxStuck.lasts(unanswered, time), GEARBOX_STUCK);
        // Wheels that lock under braking stop the engine too, for a moment.
        boolean still = chassis.engineSpeed() < STALLED && !sent.engineOff() && chassis.brake() < BRAKE_PLAY;
        holdIf(stalled.lasts(still && driving, time), ENGINE_STALLED);
        holdIf(stalledAtRest.lasts(still && chassis.throttle() > THROTTLE_PLAY, time), ENGINE_STALLED);
        if (throttleShort.lasts(open < -THROTTLE_PLAY, time)) {
            concerns.raise(THROTTLE_SHORT, QUIET);
        }
        if (shiftMissed.lasts(unanswered, time)) {
            concerns.raise(SHIFT_MISSED, QUIET);
        }
    }

    /**
     * The brakes alone will not do: to take up the engine's push, they would lock the front wheels. A dead
     * engine's drag cannot be eased with the throttle, so the gears go up to where it is least.
     */
    Command amend(Command command) {
        return concerns.holds(THROTTLE_STUCK)
                ? new Command(command.steer(), 0, command.brake(), Math.min(lastGear + 1, topGear), true)
                : command;
    }

    private void holdIf(boolean failed, Concern concern) {
        if (failed) {
            concerns.hold(concern);
        }
    }
}
