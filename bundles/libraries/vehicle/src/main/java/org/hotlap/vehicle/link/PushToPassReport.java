package org.hotlap.vehicle.link;

import static org.hotlap.vehicle.link.DriveByWire.PER_CENT;

import org.hotlap.api.sensing.Chassis;

/**
 * Push-to-pass as the drive-by-wire unit reports it, on CAN and on ROS 2 alike.
 *
 * @param status its code
 * @param budget the whole seconds that are left
 * @param pedalLimit the most throttle that the unit passes on, in per cent; zero for no limit
 */
public record PushToPassReport(int status, int budget, int pedalLimit) {
    /** Of a unit that reports nothing. */
    public static final PushToPassReport ABSENT = new PushToPassReport(0, 0, 0);

    private static final int NOT_PERMITTED = 1;
    private static final int PERMITTED = 2;
    private static final int ACTIVE = 3;
    private static final int UNLIMITED = 5;

    /** The most that the budget's ten bits hold. */
    private static final int LONGEST = 1023;

    /** What a simulated car reports. */
    public static PushToPassReport of(Chassis chassis) {
        int budget = (int) Math.min(LONGEST, Math.ceil(chassis.pushToPassLeft()));
        return new PushToPassReport(
                chassis.pushToPass() ? ACTIVE : budget > 0 ? PERMITTED : NOT_PERMITTED, budget, (int) PER_CENT);
    }

    /** Adds this to a report of the actuators. Under any status that is not known to allow it, none is left. */
    public Chassis addTo(Chassis chassis) {
        double left = switch (status) {
            case PERMITTED -> budget;
            // The unit ends it when the last second is used up.
            case ACTIVE -> Math.max(1, budget);
            case UNLIMITED -> LONGEST;
            default -> 0;
        };
        return chassis.withPushToPass(status == ACTIVE, left, pedalLimit < PER_CENT ? pedalLimit / PER_CENT : 0);
    }
}
