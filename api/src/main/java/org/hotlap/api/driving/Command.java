package org.hotlap.api.driving;

/**
 * What the actuators are asked for.
 *
 * @param steer the road-wheel angle in radians, positive to the left
 * @param throttle from 0 to 1
 * @param brake from 0 to 1
 * @param gear from 1
 * @param engineOff whether the ignition is cut; that is the host's to decide, and a controller's value is ignored
 * @param pushToPass whether push-to-pass is asked for; the host decides that too, from the plan
 */
public record Command(double steer, double throttle, double brake, int gear, boolean engineOff, boolean pushToPass) {
    /** Without push-to-pass. */
    public Command(double steer, double throttle, double brake, int gear, boolean engineOff) {
        this(steer, throttle, brake, gear, engineOff, false);
    }

    /** With the engine running. */
    public Command(double steer, double throttle, double brake, int gear) {
        this(steer, throttle, brake, gear, false);
    }

    /** The same with the ignition cut. */
    public Command withEngineOff() {
        return new Command(steer, throttle, brake, gear, true);
    }

    /** The same with push-to-pass asked for, or not. */
    public Command withPushToPass(boolean wanted) {
        return new Command(steer, throttle, brake, gear, engineOff, wanted);
    }
}
