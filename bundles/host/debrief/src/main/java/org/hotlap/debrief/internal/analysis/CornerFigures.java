package org.hotlap.debrief.internal.analysis;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.debrief.internal.runs.Signals;
import org.hotlap.track.laps.Corner;
import org.jspecify.annotations.Nullable;

/**
 * How one lap took one corner. What the run does not tell, or the car did not do, is absent.
 *
 * @param startSpeedMps where the corner's share of the lap begins
 * @param brakeSM where the braking for it began
 * @param throttleSM where the throttle passed half of the most that it reached on the way out
 * @param gripUsed the most, where 1 is the car's limit
 * @param understeerDeg the mean, weighted by the lateral acceleration
 * @param lineErrorM the furthest from the race line
 */
public record CornerFigures(
        double timeS,
        double startSpeedMps,
        @JsonProperty("brake_s_m") @Nullable Double brakeSM,
        double leastSpeedMps,
        @JsonProperty("throttle_s_m") @Nullable Double throttleSM,
        double gripUsed,
        @Nullable Double understeerDeg,
        double lineErrorM) {
    private static final double BRAKING_PCT = 2;

    /** Stands for the brake in a run without pedals. It is more than the air and the engine take at most speeds. */
    private static final double BRAKING_G = 0.4;

    static CornerFigures of(LapTrace trace, Corner corner) {
        int from = trace.station(corner.from());
        int entry = trace.station(corner.entry());
        int exit = trace.station(corner.exit());
        double[] speed = trace.get(Signals.SPEED);
        int slowest = peak(entry, exit, i -> -speed[i]);
        double[] grip = trace.get(Signals.GRIP_USED);
        double[] offset = trace.get(Signals.LINE_OFFSET);
        return new CornerFigures(
                rounded(trace.lap().time(corner), 4),
                rounded(speed[from], 2),
                brakingPoint(trace, from, slowest),
                rounded(speed[slowest], 2),
                throttlePoint(trace, from, slowest, trace.station(corner.to())),
                rounded(grip[peak(entry, exit, i -> grip[i])] / 100, 3),
                understeer(trace, entry, exit),
                rounded(Math.abs(offset[peak(entry, exit, i -> Math.abs(offset[i]))]), 2));
    }

    /** To so many decimals. */
    public static double rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.round(value * scale) / scale;
    }

    /** The start of the hardest braking before the slowest place. */
    private static @Nullable Double brakingPoint(LapTrace trace, int from, int slowest) {
        IntToDoubleFunction excess = trace.has(Signals.BRAKE)
                ? i -> trace.get(Signals.BRAKE)[i] - BRAKING_PCT
                : i -> -trace.get(Signals.LONGITUDINAL)[i] - BRAKING_G;
        int i = peak(from, slowest, excess);
        if (excess.applyAsDouble(i) <= 0) {
            return null;
        }
        while (i > 0 && excess.applyAsDouble(i - 1) > 0) {
            i--;
        }
        return Math.rint(trace.s(i));
    }

    private static @Nullable Double throttlePoint(LapTrace trace, int from, int slowest, int to) {
        double[] drive = trace.get(trace.has(Signals.THROTTLE) ? Signals.THROTTLE : Signals.LONGITUDINAL);
        double half = drive[peak(slowest, to, i -> drive[i])] / 2;
        if (half <= 0) {
            return null;
        }
        int i = slowest;
        while (drive[i] < half) {
            i++;
        }
        while (i > from && drive[i - 1] >= half) {
            i--;
        }
        return i == from ? null : Math.rint(trace.s(i));
    }

    private static @Nullable Double understeer(LapTrace trace, int entry, int exit) {
        double[] lateral = trace.get(Signals.LATERAL);
        double weight = IntStream.rangeClosed(entry, exit)
                .mapToDouble(i -> Math.abs(lateral[i]))
                .sum();
        return trace.has(Signals.UNDERSTEER) && weight > 0
                ? rounded(
                        IntStream.rangeClosed(entry, exit)
                                        .mapToDouble(i -> Math.abs(lateral[i]) * trace.get(Signals.UNDERSTEER)[i])
                                        .sum()
                                / weight,
                        2)
                : null;
    }

    private static int peak(int from, int to, IntToDoubleFunction value) {
        return IntStream.rangeClosed(from, to)
                .reduce((best, i) -> value.applyAsDouble(i) > value.applyAsDouble(best) ? i : best)
                .orElse(from);
    }
}
