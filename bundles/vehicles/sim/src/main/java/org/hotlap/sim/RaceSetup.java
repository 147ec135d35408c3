package org.hotlap.sim;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.sim.world.Environment;
import org.hotlap.vehicle.RacingRules;

/**
 * A race to simulate.
 *
 * @param line where a flying start puts the cars
 * @param entrants in grid order
 * @param obstacles parked cars
 * @param seed varies the grid and the sensors' noise
 * @param midLap moves the grid from the start line
 * @param rules of racing, if the stewards are to apply any
 */
public record RaceSetup(
        Track track,
        Line line,
        List<Entrant> entrants,
        List<RoadPoint> obstacles,
        Start start,
        int laps,
        long seed,
        Environment environment,
        Optional<MidLapStart> midLap,
        Optional<RacingRules> rules) {
    /**
     * A grid anywhere on the lap.
     *
     * @param s behind which it forms, in metres
     * @param flyingSpeed a safe speed on the free race line by s, in m/s, which saves working one out for each start
     */
    public record MidLapStart(double s, DoubleUnaryOperator flyingSpeed) {}

    /** From behind the start line, on an even road in still air, under the usual rules. */
    public RaceSetup(
            Track track,
            Line line,
            List<Entrant> entrants,
            List<RoadPoint> obstacles,
            Start start,
            int laps,
            long seed) {
        this(
                track,
                line,
                entrants,
                obstacles,
                start,
                laps,
                seed,
                Environment.CALM,
                Optional.empty(),
                Optional.of(RacingRules.USUAL));
    }
}
