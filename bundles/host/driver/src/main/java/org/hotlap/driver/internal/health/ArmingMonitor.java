package org.hotlap.driver.internal.health;

import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.vehicle.LinkHealth;

/** Asks the gate to keep a car on a link from being driven off while it is not armed and through its handshake. */
final class ArmingMonitor {
    /** Below this wheel speed in m/s the car is at rest. */
    private static final double AT_REST = 1;

    private boolean locked;
    private boolean everFree;
    private boolean atRest = true;

    void accept(Reading reading) {
        if (reading instanceof LinkHealth link && link.applied()) {
            locked = !link.stops().isEmpty();
            everFree |= !locked;
        } else if (reading instanceof Wheels wheels) {
            // Wheels may lock or spin, but all four only stand still when the car does.
            atRest = Math.max(
                            Math.max(wheels.frontLeft(), wheels.frontRight()),
                            Math.max(wheels.rearLeft(), wheels.rearRight()))
                    < AT_REST;
        }
    }

    /** A car that is disarmed at speed keeps its throttle, which it may need to stop in a turn. */
    boolean throttleLocked() {
        return locked && (atRest || !everFree);
    }

    boolean hold() {
        return locked && atRest;
    }
}
