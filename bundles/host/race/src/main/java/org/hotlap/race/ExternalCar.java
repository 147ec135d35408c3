package org.hotlap.race;

import org.hotlap.vehicle.link.WireFault;

/** The first car on the grid, when a stack in another process drives it. */
public interface ExternalCar {
    /** Exchanges readings and commands before a step. It may wait for the clock. */
    void exchange(Race race);

    /** When it was released, which is when the profile's events count from. Infinite until then. */
    double startTime();

    /** Injects a fault of the link for so many seconds. */
    void inject(WireFault fault, double duration);

    /** Whether it has left, which ends the race. */
    boolean left();
}
