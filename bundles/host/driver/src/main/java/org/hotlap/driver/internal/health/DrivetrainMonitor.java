package org.hotlap.driver.internal.health;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.car.Engine;

/** Compares the pedals and the gear with their feedback, and finds a throttle that does not close. */
final class DrivetrainMonitor {
    /** What the way to the car and back may add to an actuator's dead time, in seconds. */
    private static final double ROUND_TRIP = 0.04;

    /** How far a pedal may be from anything that it was lately asked for, as a part of its travel. */
    private static final double THROTTLE_PLAY = 0.1;

    private static final double BRAKE_PLAY = 0.06;

    /** How long that may last, in seconds. A throttle that is stuck shows only at the braking point, with no time to lose. */
    private static final double STUCK_TIME = 0.05;

    private static final double PEDAL_TIME = 0.25;

    /** A shift is missed after the first time, and the gearbox is stuck after the second. In seconds. */
    private static final double SHIFT_TIME = 0.4;

    private static final double GEARBOX_TIME = 3;

    /** An engine under this speed in rad/s for so many seconds has stalled, if the car is rolling. */
    private static final double STALLED = 200 * Engine.RPM;

    private static final double STALL_TIME = 0.1;

    /** From this speed in m/s, the rear wheels turn a running engine well above that. */
    private static final double TURNING = 5;

    /** At rest, it has if the throttle has been open for this long. */
    private static final double START_TIME = 3;

    /** How long a part that has failed to follow is mistrusted, in seconds. */
    private static final double HOLD_TIME = 10;

    private static final Diagnostic THROTTLE_STUCK = Diagnostic.stop("the throttle is stuck open: cutting the engine");
    private static final Diagnostic THROTTLE_SHORT = Diagnostic.warning("the throttle opens less than it is told to");
    private static final Diagnostic BRAKES_WEAK =
            Diagnostic.stop("the brakes give less pressure than they are told to");
    private static final Diagnostic BRAKES_DRAG = Diagnostic.stop("the brakes do not release");
    private static final Diagnostic SHIFT_MISSED = Diagnostic.slowDown("the gearbox has missed a shift");
    private static final Diagnostic GEARBOX_STUCK = Diagnostic.stop("the gearbox is stuck in gear");
    private static final Diagnostic ENGINE_STALLED = Diagnostic.stop("the engine has stalled");

    private final Diagnostics diagnostics;

    private final ActuatorBounds throttle;
    private final ActuatorBounds brake;
    private final Debouncer throttleStuck = new Debouncer(STUCK_TIME);
    private final Debouncer throttleShort = new Debouncer(PEDAL_TIME);
    private final Debouncer brakesWeak = new Debouncer(PEDAL_TIME);
    private final Debouncer brakesDrag = new Debouncer(PEDAL_TIME);
    private final Debouncer shiftMissed;
    private final Debouncer gearboxStuck = new Debouncer(GEARBOX_TIME);
    private final Debouncer stalled = new Debouncer(STALL_TIME);
    private final Debouncer stalledAtRest = new Debouncer(START_TIME);
    private int lastGear;

    DrivetrainMonitor(Car car, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;

        shiftMissed = new Debouncer(car.powertrain().shiftTime() + SHIFT_TIME);
        throttle = new ActuatorBounds(ROUND_TRIP, car.powertrain().lag());
        brake = new ActuatorBounds(
                ROUND_TRIP + car.brakes().delay(), car.brakes().lag());
    }

    /**
     * Takes the command of the last tick, and what the actuators now report.
     *
     * @param driving whether the car is rolling under these commands; if not, nothing is expected of it
     */
    void observe(Command sent, Chassis chassis, double rearTread, boolean driving, double time) {
        throttle.follow(sent.throttle());
        brake.follow(sent.brake());
        if (!driving) {
            throttle.include(chassis.throttle());
            brake.include(chassis.brake());
        }
        // Some cars keep the last of the throttle's travel for push-to-pass.
        if (chassis.throttleLimit() > 0 && sent.throttle() > chassis.throttleLimit()) {
            throttle.include(chassis.throttleLimit());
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
        boolean still = chassis.engineSpeed() < STALLED
                && !sent.engineOff()
                && (rearTread > TURNING || chassis.brake() < BRAKE_PLAY);
        holdIf(stalled.lasts(still && driving, time), ENGINE_STALLED);
        holdIf(stalledAtRest.lasts(still && chassis.throttle() > THROTTLE_PLAY, time), ENGINE_STALLED);
        if (throttleShort.lasts(open < -THROTTLE_PLAY, time)) {
            diagnostics.raise(THROTTLE_SHORT, HOLD_TIME);
        }
        if (shiftMissed.lasts(unanswered, time)) {
            diagnostics.raise(SHIFT_MISSED, HOLD_TIME);
        }
    }

    boolean throttleStuck() {
        return diagnostics.holds(THROTTLE_STUCK);
    }

    private void holdIf(boolean failed, Diagnostic diagnostic) {
        if (failed) {
            diagnostics.hold(diagnostic);
        }
    }

    boolean stalled() {
        return diagnostics.holds(ENGINE_STALLED);
    }
}
