package org.hotlap.fit.internal.fitting;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.fit.internal.log.Log;
import org.hotlap.fit.internal.log.LogChannel;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.model.Parameter;
import org.hotlap.fit.internal.model.ParameterSet;

/**
 * The tuning that predicts a log best.
 *
 * @param doubts the σ of each fitted parameter, in spreads
 * @param unidentified why each of the other parameters keeps its base value
 */
public record Fit(
        ParameterSet tuning, Map<Parameter, Double> doubts, Map<Parameter, String> unidentified, Coverage coverage) {
    /** A longer log is thinned to this many windows, which bounds the time that a fit takes. */
    private static final int MOST_WINDOWS = 400;

    /** A parameter of the car is identified if the log cuts its σ to this part of its spread. */
    private static final double MOST_DOUBT = 0.5;

    /** Or if it is this many σ from its base value, which the others could then only make up for by being wrong. */
    private static final double SIGNIFICANT = 2;

    private static final int SHIFT_POINTS = 20;
    private static final double LOWEST_SHIFT_POINT = 0.4;

    /** Fits everything that the log might identify, then again without what it turned out not to. */
    public static Fit of(Log log, List<LogWindow> all, Car base) {
        int count = Math.min(MOST_WINDOWS, all.size());
        var windows = IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
        var coverage = Coverage.of(all, base);
        var unidentified = new EnumMap<Parameter, String>(Parameter.class);
        for (var parameter : Parameter.values()) {
            coverage.objection(parameter, log, base).ifPresent(reason -> unidentified.put(parameter, reason));
        }
        var fit = new Fit(ParameterSet.of(base), Map.of(), unidentified, coverage);
        // The misses' scales are those of the unfitted car in the first round, and settle in the second.
        var everything = fit.refined(log, windows).refined(log, windows);
        return everything.withoutDoubtful().refined(log, windows).noSurerThan(everything);
    }

    /** Whether the fit has to guess the gear from the speed. */
    public static boolean guessesGears(Log log) {
        return log.hasPedals() && !log.has(LogChannel.GEAR);
    }

    private Fit refined(Log log, List<LogWindow> windows) {
        var misfit = new Residuals(windows, tuning);
        var free = Stream.of(Parameter.values())
                .filter(parameter -> !unidentified.containsKey(parameter))
                .toList();
        var search = new LeastSquares(misfit, free, guessesGears(log) ? withBestShiftPoint(tuning, misfit) : tuning);
        return new Fit(search.solve(), search.doubts(), unidentified, coverage);
    }

    /** Returns to its base value each parameter of the car that the log neither pins down nor shows to differ. */
    private Fit withoutDoubtful() {
        var reasons = new EnumMap<Parameter, String>(Parameter.class);
        reasons.putAll(unidentified);
        var reset = tuning;
        for (var doubt : doubts.entrySet()) {
            var parameter = doubt.getKey();
            boolean differs = Math.abs(tuning.spreads().getOrDefault(parameter, 0.0)) > SIGNIFICANT * doubt.getValue();
            if (parameter.kind() == Parameter.Kind.CAR && doubt.getValue() > MOST_DOUBT && !differs) {
                reasons.put(parameter, "other parameters explain the log as well");
                reset = reset.with(parameter, 0);
            }
        }
        return new Fit(reset, doubts, reasons, coverage);
    }

    /** Fixing a parameter at its base value makes the others look surer than they are. */
    private Fit noSurerThan(Fit freer) {
        var widest = new EnumMap<>(doubts);
        widest.replaceAll((parameter, doubt) -> Math.max(doubt, freer.doubts.getOrDefault(parameter, 0.0)));
        return new Fit(tuning, widest, unidentified, coverage);
    }

    private static ParameterSet withBestShiftPoint(ParameterSet tuning, Residuals misfit) {
        return IntStream.range(0, SHIFT_POINTS)
                .mapToObj(i -> tuning.withShiftPoint(LOWEST_SHIFT_POINT + (1 - LOWEST_SHIFT_POINT) * i / SHIFT_POINTS))
                .map(candidate -> Map.entry(candidate, misfit.cost(candidate)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
