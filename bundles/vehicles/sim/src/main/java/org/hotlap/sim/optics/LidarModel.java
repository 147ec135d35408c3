package org.hotlap.sim.optics;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a LiDAR is like, and how high it is mounted.
 *
 * @param elevationsDeg of its lines, rising
 * @param stepDeg between the beams of a line
 * @param tiltDeg by which each unit looks down
 * @param rangeNoise the standard deviation, in metres
 * @param lostShare of the returns, whatever they are from
 * @param darkReach in metres, at which half of the returns from a surface that gives back a tenth are too faint
 * @param strayShare of the beams, which return early from rain or spray
 * @param intensity whether it measures any; if not, all are 0
 */
public record LidarModel(
        List<Double> elevationsDeg,
        double stepDeg,
        double height,
        double tiltDeg,
        double rangeNoise,
        double lostShare,
        double darkReach,
        double strayShare,
        boolean intensity) {
    /** The AV-21's. Its lines are closest at the horizon, and close above it too, where a banked turn puts the road. */
    public static final LidarModel AV21 = new LidarModel(
            DoubleStream.of(
                            -13, -10.6, -8.5, -6.7, -5.2, -4, -3.1, -2.4, -1.85, -1.4, -1.05, -0.75, -0.5, -0.25, 0,
                            0.25, 0.52, 0.8, 1.1, 1.42, 1.76, 2.12, 2.5, 2.88, 3.27, 3.67, 4.08, 4.5, 4.95, 5.45, 6.1,
                            7)
                    .boxed()
                    .toList(),
            0.2,
            0.85,
            0,
            0.03,
            0.05,
            Double.POSITIVE_INFINITY,
            0,
            true);

    /** By name. Only the first is among those that {@link #any} draws, so the others test a model on what it never had. */
    public static final Map<String, LidarModel> NAMED = Collections.unmodifiableMap(new TreeMap<>(Map.of(
            "av21", AV21,
            "even-64",
                    new LidarModel(lines(64, -12, 8, 1), 0.16, 1.25, 0, 0.02, 0.05, Double.POSITIVE_INFINITY, 0, false),
            "sparse-16", new LidarModel(lines(16, -15, 15, 1), 0.2, 1.2, 0, 0.03, 0.05, 120, 0, true))));

    private static final double AV21_SHARE = 0.2;

    /** Anything from 20 to 128 lines, evenly spaced or closest at the horizon, from nose height to a van's roof. */
    public static LidarModel any(SplittableRandom random) {
        if (random.nextDouble() < AV21_SHARE) {
            return AV21;
        }
        int count = (int) (20 * Math.pow(6.4, random.nextDouble()));
        double crowding = count > 48 && random.nextBoolean() ? 1 : random.nextDouble(1.5, 12);
        return new LidarModel(
                lines(count, random.nextDouble(-22, -5), random.nextDouble(3, 14), crowding),
                Math.max(count / 450.0, 0.08 * Math.pow(4.5, random.nextDouble())),
                0.5 * Math.pow(4, random.nextDouble() * random.nextDouble(0.5, 1)),
                random.nextDouble(-0.7, 0.7),
                random.nextDouble(0.005, 0.05),
                0.35 * Math.pow(random.nextDouble(), 3),
                30 * Math.pow(15, random.nextDouble()),
                random.nextInt(5) == 0 ? random.nextDouble(0.004) : 0,
                random.nextInt(3) > 0);
    }

    /** Lines that are about {@code crowding} times as far apart at the widest end as at the horizon. */
    private static List<Double> lines(int count, double lowest, double highest, double crowding) {
        // Even steps of u, for an elevation of scale × sinh u.
        double scale = Math.max(-lowest, highest) / Math.sqrt(crowding * crowding - 1 + 1e-6);
        double from = inverseSinh(lowest / scale);
        double to = inverseSinh(highest / scale);
        return IntStream.range(0, count)
                .mapToObj(i -> scale * Math.sinh(from + (to - from) * i / (count - 1)))
                .toList();
    }

    private static double inverseSinh(double value) {
        return Math.log(value + Math.sqrt(1 + value * value));
    }
}
