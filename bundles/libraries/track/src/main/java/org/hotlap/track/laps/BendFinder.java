package org.hotlap.track.laps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Track;

/** Finds where a track turns. Its measures are parts of the lap, so a kart track is treated as a speedway is. */
final class BendFinder {
    private static final int STATIONS = 2000;

    /** The curvature is averaged over so many stations to each side. */
    private static final int SMOOTHING = 5;

    /** The road turns where it has this part of the curvature of a circle that is as long as the lap. */
    private static final double TURNING = 0.6;

    /** A smaller angle is a kink in a straight. */
    private static final double LEAST_ANGLE = Math.toRadians(15);

    /** A bend is two where its curvature falls to this part of the peaks before and after. */
    private static final double DIP = 0.35;

    /** Places are values of s within the lap. */
    record Bend(double entry, double apex, double exit, double angle) {}

    private final double step;
    private final double length;
    private final double[] curvature = new double[STATIONS];
    private final List<Bend> bends = new ArrayList<>();

    BendFinder(Track track) {
        length = track.length();
        step = length / STATIONS;
        double reach = SMOOTHING * step;
        Arrays.setAll(
                curvature,
                i -> Angles.between(track.heading(i * step - reach), track.heading(i * step + reach)) / (2 * reach));
        // Beginning at the straightest place cuts no bend in two.
        int first = IntStream.range(0, STATIONS)
                .boxed()
                .min(Comparator.comparingDouble(this::tightness))
                .orElseThrow();
        for (int from = first, to = first + 1; to <= first + STATIONS; to++) {
            if (to == first + STATIONS || side(to) != side(from)) {
                if (side(from) != 0) {
                    add(from, to);
                }
                from = to;
            }
        }
    }

    /** In order, and at least one. */
    List<Bend> bends() {
        return bends.isEmpty()
                ? List.of(new Bend(0, length / 2, length, angle(0, STATIONS)))
                : bends.stream().sorted(Comparator.comparingDouble(Bend::apex)).toList();
    }

    private void add(int from, int to) {
        double angle = angle(from, to);
        if (Math.abs(angle) < LEAST_ANGLE) {
            return;
        }
        var dip = IntStream.range(from + 1, to - 1)
                .boxed()
                .filter(i -> tightness(i) <= tightness(i - 1) && tightness(i) < tightness(i + 1))
                .filter(i -> tightness(i) < DIP * Math.min(peak(from, i), peak(i, to)))
                .filter(i -> Math.min(Math.abs(angle(from, i)), Math.abs(angle(i, to))) >= LEAST_ANGLE)
                .min(Comparator.comparingDouble(this::tightness));
        if (dip.isPresent()) {
            add(from, dip.get());
            add(dip.get(), to);
            return;
        }
        if (to - from == STATIONS) {
            return;
        }
        int apex = from;
        while (Math.abs(angle(from, apex + 1)) < Math.abs(angle) / 2) {
            apex++;
        }
        // A bend that the start line crosses keeps the side that has its apex.
        int lap = apex / STATIONS * STATIONS;
        bends.add(new Bend(
                Math.max(0, from - lap) * step, (apex - lap) * step, Math.min(length, (to - lap) * step), angle));
    }

    private double side(int station) {
        return tightness(station) > TURNING * 2 * Math.PI / length ? Math.signum(curvature[station % STATIONS]) : 0;
    }

    private double tightness(int station) {
        return Math.abs(curvature[station % STATIONS]);
    }

    private double peak(int from, int to) {
        return IntStream.range(from, to).mapToDouble(this::tightness).max().orElse(0);
    }

    private double angle(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += curvature[i % STATIONS];
        }
        return sum * step;
    }
}
