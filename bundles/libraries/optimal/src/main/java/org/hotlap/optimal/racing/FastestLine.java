package org.hotlap.optimal.racing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.track.RaceLines;

/**
 * The line of minimum time. The optimiser holds the margin only at its nodes, so where the line cuts an apex between
 * two of them, the bounds there are drawn in and it runs again.
 *
 * @param dynamicLap the optimiser's own time, in seconds
 */
public record FastestLine(Line line, double dynamicLap) {
    private static final double STATION_SPACING_M = 4;
    private static final int MAX_RERUNS = 2;
    private static final double TOLERATED_CUT_M = 0.1;

    /** A bound is drawn in this many of its points, a metre apart, to either side of a cut. */
    private static final int REACH = 10;

    /**
     * The fastest line that keeps the car's side a margin from the edges, and clear of parked cars.
     *
     * @param start a good line for the same margin and obstacles, from which the search starts
     * @throws MissingLibraryException if IPOPT is not installed
     * @throws BadInputException if no lap is found
     */
    public static FastestLine of(Track track, Line start, Car car, double margin, List<RoadPoint> obstacles) {
        int count = (int) Math.ceil(track.length());
        var corridor = RaceLines.corridor(track, car, margin, obstacles, count);
        double[] low = corridor.low().clone();
        double[] high = corridor.high().clone();
        var fastest = between(track, start, car, low, high);
        for (int rerun = 0; rerun < MAX_RERUNS; rerun++) {
            var line = fastest.line;
            double[] below = cuts(count, i -> corridor.low()[i] - line.offset(i * track.length() / count));
            double[] above = cuts(count, i -> line.offset(i * track.length() / count) - corridor.high()[i]);
            if (IntStream.range(0, count).allMatch(i -> below[i] + above[i] == 0)) {
                break;
            }
            Arrays.setAll(low, i -> low[i] + Math.min(below[i], (high[i] - low[i]) / 2));
            Arrays.setAll(high, i -> high[i] - Math.min(above[i], (high[i] - low[i]) / 2));
            fastest = between(track, start, car, low, high);
        }
        return fastest;
    }

    private static FastestLine between(Track track, Line start, Car car, double[] low, double[] high) {
        Function<double[], DoubleUnaryOperator> bound =
                points -> s -> points[(int) Math.round(track.wrap(s) / track.length() * points.length) % points.length];
        var lap = MinimumTimeLap.between(track, start, car, bound.apply(low), bound.apply(high));
        double[] offsets = new double[(int) Math.ceil(track.length() / STATION_SPACING_M)];
        Arrays.setAll(offsets, i -> lap.offsetAt(i * track.length() / offsets.length));
        return new FastestLine(RaceLines.through(track, car, offsets), lap.time());
    }

    /** The deepest cut within reach of each point; 0 where there is none past the tolerance. */
    private static double[] cuts(int count, IntToDoubleFunction depth) {
        double[] cuts = new double[count];
        Arrays.setAll(
                cuts,
                i -> IntStream.rangeClosed(i - REACH, i + REACH)
                        .mapToDouble(k -> depth.applyAsDouble(Math.floorMod(k, count)))
                        .filter(cut -> cut > TOLERATED_CUT_M)
                        .max()
                        .orElse(0));
        return cuts;
    }
}
