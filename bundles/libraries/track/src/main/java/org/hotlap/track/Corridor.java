package org.hotlap.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.files.Numerals;
import org.hotlap.track.internal.frame.Folds;

/**
 * Where the centre of a car may go: its sides a margin inside the edges, and clear of parked cars.
 *
 * @param low the least d at each of its evenly spaced stations, the first at s = 0
 * @param high the greatest d there
 */
public record Corridor(double[] low, double[] high) {
    /** The least room to choose a line in, in metres. */
    private static final double LEAST_ROOM_M = 0.02;

    /** The gap kept beside a parked car, and before and behind it, in metres. */
    private static final double OBSTACLE_CLEARANCE_M = 1;

    /** The corridor between the edges at a number of stations; refused if the car does not fit. */
    static Corridor between(Track track, Car car, double margin, int stations) {
        double inset = car.body().width() / 2 + margin;
        var corridor = new Corridor(new double[stations], new double[stations]);
        double spacing = track.length() / stations;
        Arrays.setAll(corridor.low, i -> inside(track, i * spacing, -1, inset));
        Arrays.setAll(corridor.high, i -> inside(track, i * spacing, 1, inset));
        var narrowest = IntStream.range(0, stations)
                .filter(i -> corridor.high[i] - corridor.low[i] < LEAST_ROOM_M)
                .mapToObj(i -> i * spacing)
                .min(Comparator.comparingDouble(s -> track.leftWidth(s) + track.rightWidth(s)));
        if (narrowest.isPresent()) {
            throw tooNarrow(track, car, margin, narrowest.get());
        }
        return corridor;
    }

    /**
     * The same corridor past parked cars of the car's own size. Of the gaps between them and the edges it takes the one
     * nearest to a preferred line, and then stays with that choice for the cars that follow closely.
     */
    Corridor past(List<RoadPoint> obstacles, Track track, Car car, DoubleUnaryOperator preferred) {
        var narrowed = new Corridor(low.clone(), high.clone());
        double beside = car.body().width() + OBSTACLE_CLEARANCE_M;
        double spacing = track.length() / low.length;
        for (var obstacle : obstacles) {
            double stretch = Math.max(Folds.LEAST_STRETCH, 1 - track.curvature(obstacle.s()) * obstacle.d());
            double reach = (car.body().length() + OBSTACLE_CLEARANCE_M) / stretch + spacing;
            var neighbours = obstacles.stream()
                    .filter(other -> Math.abs(track.ahead(obstacle.s(), other.s())) <= 2 * reach)
                    .toList();
            int[] stations = IntStream.range(0, low.length)
                    .filter(i -> Math.abs(track.ahead(obstacle.s(), i * spacing)) <= reach)
                    .toArray();
            double through = narrowed.nearestFree(preferred.applyAsDouble(obstacle.s()), stations, neighbours, beside)
                    .orElseThrow(() -> blocked(track, obstacle));
            for (int i : stations) {
                if (through > obstacle.d()) {
                    narrowed.low[i] = Math.max(narrowed.low[i], obstacle.d() + beside);
                } else {
                    narrowed.high[i] = Math.min(narrowed.high[i], obstacle.d() - beside);
                }
            }
        }
        return narrowed;
    }

    private Optional<Double> nearestFree(double preferred, int[] stations, List<RoadPoint> obstacles, double beside) {
        double least = Arrays.stream(stations).mapToDouble(i -> low[i]).max().orElseThrow() + LEAST_ROOM_M;
        double most = Arrays.stream(stations).mapToDouble(i -> high[i]).min().orElseThrow() - LEAST_ROOM_M;
        var choices = new ArrayList<>(List.of(preferred, least, most));
        for (var obstacle : obstacles) {
            choices.add(obstacle.d() + beside + LEAST_ROOM_M);
            choices.add(obstacle.d() - beside - LEAST_ROOM_M);
        }
        return choices.stream()
                .filter(d -> d >= least && d <= most)
                .filter(d -> obstacles.stream().allMatch(obstacle -> Math.abs(d - obstacle.d()) > beside))
                .min(Comparator.comparingDouble(d -> Math.abs(d - preferred)));
    }

    /** The d that is {@code inset} from the left edge (side 1) or the right (−1), measured square to that edge. */
    private static double inside(Track track, double s, int side, double inset) {
        double bend = side * track.curvature(s);
        double width = track.width(s, side);
        double flare = (track.width(s + 1, side) - track.width(s - 1, side)) / 2 / (1 - bend * (width - inset));
        double reach = width - (inset > 0 ? inset * Math.sqrt(1 + Math.min(1, flare * flare)) : inset);
        return side * (bend > 0 ? Math.min(reach, (1 - Folds.LEAST_STRETCH / 2) / bend) : reach);
    }

    private static BadInputException tooNarrow(Track track, Car car, double margin, double s) {
        double width = track.leftWidth(s) + track.rightWidth(s);
        var place = track.toWorld(s, 0);
        return new BadInputException(String.format(
                Locale.ROOT,
                "%s: the track is %.1f m wide at s = %.0f m (x = %.1f, y = %.1f), too narrow for a car %.2f m wide"
                        + " with a margin of %s m on each side. %s",
                track.name(),
                width,
                s,
                place.x(),
                place.y(),
                car.body().width(),
                Numerals.show(margin),
                width > car.body().width() ? "Use a smaller margin." : "Correct the widths there."));
    }

    private static BadInputException blocked(Track track, RoadPoint obstacle) {
        return new BadInputException(track.name() + ": the obstacle at s = " + Numerals.show(obstacle.s()) + " m, d = "
                + Numerals.show(obstacle.d()) + " m leaves no gap for the car. Move it, or use a smaller margin.");
    }
}
