package org.hotlap.sim;

import java.util.List;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.sim.world.Environment;

/**
 * A race to simulate.
 *
 * @param line where a flying start puts the cars
 * @param entrants in grid order
 * @param obstacles parked cars
 * @param seed varies the grid and the sensors' noise
 * @param gridAt the s behind which the grid forms, in metres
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
        double gridAt) {
    /** With the grid behind the start line. */
    public RaceSetup(
            Track track,
            Line line,
            List<Entrant> entrants,
            List<RoadPoint> obstacles,
            Start start,
            int laps,
            long seed,
            Environment environment) {
        this(track, line, entrants, obstacles, start, laps, seed, environment, 0);
    }

    /** On an even road in still air. */
    public RaceSetup(
            Track track,
            Line line,
            List<Entrant> entrants,
            List<RoadPoint> obstacles,
            Start start,
            int laps,
            long seed) {
        this(track, line, entrants, obstacles, start, laps, seed, Environment.CALM);
    }
}
