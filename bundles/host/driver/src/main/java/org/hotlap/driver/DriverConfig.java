package org.hotlap.driver;

import java.util.Optional;
import org.hotlap.api.Setup;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;
import org.hotlap.vehicle.calibration.FirstMetres;

/**
 * The configuration of one car's driver.
 *
 * @param car the name of the entry
 * @param setup what its strategies are given
 * @param box its pit box, from 0; a car that starts in another takes that one
 * @param speedLimit the operator's speed at the start, in m/s; infinite for none
 */
public record DriverConfig(
        String car,
        int box,
        Setup setup,
        Lineup lineup,
        double speedLimit,
        Latency latency,
        Optional<FirstMetres> firstMetres) {
    /** For a car whose calibration needs no proof. */
    public DriverConfig(String car, int box, Setup setup, Lineup lineup, double speedLimit, Latency latency) {
        this(car, box, setup, lineup, speedLimit, latency, Optional.empty());
    }
}
