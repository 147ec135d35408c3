package org.hotlap.car;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The fastest speeds round a closed path that an envelope allows. */
public final class SpeedProfile {
    /** In m/s. A path that the car cannot climb still gets a finite time. */
    private static final double CRAWL = 1;

    /** The speed at the end of one lap is that at the start of the next; on an oval this takes a few laps to settle. */
    private static final int MAX_LAPS = 6;

    private static final double SETTLED = 1e-3;

    private final double[] step;
    private final double[] speeds;

    private SpeedProfile(double[] step, double[] speeds) {
        this.step = step;
        this.speeds = speeds;
    }

    /** For points of which each is {@code step} metres before the next, and the last before the first. */
    public static SpeedProfile ofLap(
            Envelope envelope, double[] step, double[] curvature, double[] banking, double[] slope) {
        int n = step.length;
        var local = new Envelope[n];
        boolean crests = envelope.model().car().effects().crests();
        Arrays.setAll(
                local, i -> crests ? envelope.withVerticalCurvature(verticalCurvature(step, slope, i)) : envelope);
        double[] speeds = new double[n];
        Arrays.setAll(speeds, i -> local[i].maxSpeed(curvature[i], banking[i]));
        int slowest = IntStream.range(0, n)
                .boxed()
                .min(Comparator.comparingDouble(i -> speeds[i]))
                .orElseThrow();
        for (int k = 1; k < n; k++) {
            int i = Math.floorMod(slowest - k, n);
            double after = speeds[(i + 1) % n];
            if (speeds[i] > after) {
                speeds[i] = Math.min(
                        speeds[i], reach(after, step[i], local[i].braking(after, curvature[i], banking[i], slope[i])));
            }
        }
        double[] ceiling = speeds.clone();
        for (int k = 0; k < MAX_LAPS * n; k++) {
            int i = (slowest + k) % n;
            int next = (i + 1) % n;
            double speed = Math.min(
                    ceiling[next],
                    reach(speeds[i], step[i], local[i].acceleration(speeds[i], curvature[i], banking[i], slope[i])));
            if (k >= n && Math.abs(speed - speeds[next]) < SETTLED) {
                break;
            }
            speeds[next] = speed;
        }
        return new SpeedProfile(step.clone(), speeds);
    }

    /** The speed at each point, in m/s. */
    public double[] speeds() {
        return speeds.clone();
    }

    /** The time for a lap, in seconds. */
    public double time() {
        return IntStream.range(0, step.length)
                .mapToDouble(i -> 2 * step[i] / (speeds[i] + speeds[(i + 1) % step.length]))
                .sum();
    }

    private static double verticalCurvature(double[] step, double[] slope, int at) {
        int n = step.length;
        int reach = 0;
        double distance = 0;
        while (distance < 2 * Envelope.CREST_REACH && reach < n) {
            distance += step[(at + reach) % n] + step[Math.floorMod(at - reach - 1, n)];
            reach++;
        }
        return (slope[(at + reach) % n] - slope[Math.floorMod(at - reach, n)]) / distance;
    }

    /** v² = u² + 2 a s */
    private static double reach(double speed, double distance, double acceleration) {
        return Math.sqrt(Math.max(CRAWL * CRAWL, speed * speed + 2 * acceleration * distance));
    }
}
