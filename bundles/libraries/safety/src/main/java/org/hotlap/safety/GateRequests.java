package org.hotlap.safety;

/**
 * What the host's monitors ask of the gate at one tick.
 *
 * @param throttleLocked the car is not armed, and may not be driven off
 * @param hold the car is at rest or nearly so, and is to be held on its brakes
 * @param engineCut the throttle is stuck open
 * @param steeringOffset how far the road wheels stand to the left of what is commanded, in radians
 * @param weave the angle that the calibration check adds to the steering, in radians
 * @param pushToPass the plan asks for it, and the orders allow it
 */
public record GateRequests(
        boolean throttleLocked,
        boolean hold,
        boolean engineCut,
        double steeringOffset,
        double weave,
        boolean pushToPass) {
    public static final GateRequests NONE = new GateRequests(false, false, false, 0, 0);
    public static final GateRequests HOLD = new GateRequests(true, true, false, 0, 0);

    /** Without push-to-pass. */
    public GateRequests(boolean throttleLocked, boolean hold, boolean engineCut, double steeringOffset, double weave) {
        this(throttleLocked, hold, engineCut, steeringOffset, weave, false);
    }
}
