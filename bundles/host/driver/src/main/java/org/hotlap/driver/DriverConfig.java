package org.hotlap.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.Setup;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.Zone;
import org.hotlap.vehicle.RacingRules;
import org.hotlap.vehicle.calibration.FirstMetres;

/**
 * The configuration of one car's driver.
 *
 * @param car the name of the entry
 * @param setup what its strategies are given
 * @param box its pit box, from 0; a car that starts in another takes that one
 * @param speedLimit the operator's speed at the start, in m/s; infinite for none
 * @param lineSpeed the speed in m/s that a line file asks for at an s; infinite for none
 */
public record DriverConfig(
        String car,
        int box,
        Setup setup,
        Lineup lineup,
        double speedLimit,
        Latency latency,
        Optional<FirstMetres> firstMetres,
        Pace pace,
        Sight sight,
        List<Zone> zones,
        DoubleUnaryOperator lineSpeed,
        RacingRules rules) {
    /** For a car whose calibration needs no proof, and whose file is trusted. */
    public DriverConfig(String car, int box, Setup setup, Lineup lineup, double speedLimit, Latency latency) {
        this(
                car,
                box,
                setup,
                lineup,
                speedLimit,
                latency,
                Optional.empty(),
                Pace.TRUST,
                Sight.STEER,
                List.of(),
                s -> Double.POSITIVE_INFINITY,
                RacingRules.USUAL);
    }
}
