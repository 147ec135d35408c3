package org.hotlap.fit.internal.fitting;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.fit.internal.log.Log;
import org.hotlap.fit.internal.log.LogChannel;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.model.OpenLoopPredictor;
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

    /** Of so many other shift points, those that cost at most this factor more explain a log as well. */
    private static final int RIVAL_SHIFT_POINTS = 6;

    private static final double RIVAL_COST = 1.1;

    private static final List<Parameter> TORQUES =
            List.of(Parameter.CLOSED_THROTTLE, Parameter.HALF_THROTTLE, Parameter.FULL_THROTTLE);

    /** Fits everything that the log might identify, then again without what it turned out not to. */
    public static Fit of(Log log, List<LogWindow> all, Car base) {
        var windows = thinned(all);
        var fit = unfitted(log, all, ParameterSet.of(base));
        // The misses' scales are those of the unfitted car in the first round, and settle in the second.
        var everything =
                fit.refined(log, windows, OpenLoopPredictor::dynamic).refined(log, windows, OpenLoopPredictor::dynamic);
        everything = guessesGears(log) ? everything.noSurerThanItsGears(windows) : everything;
        return everything
                .withoutDoubtful()
                .refined(log, windows, OpenLoopPredictor::dynamic)
                .noSurerThan(everything);
    }

    /** Leaves a car as it is, and fits only how another log relates to it: that log's sensors, gears and banking. */
    static ParameterSet calibrated(
            ParameterSet car, Function<ParameterSet, OpenLoopPredictor> model, Log log, List<LogWindow> all) {
        var windows = thinned(all);
        var fit = unfitted(log, all, car.carAlone());
        Stream.of(Parameter.values())
                .filter(parameter -> parameter.kind() == Parameter.Kind.CAR)
                .forEach(parameter -> fit.unidentified.put(parameter, "it is given"));
        return fit.refined(log, windows, model).refined(log, windows, model).tuning;
    }

    /** Whether the fit has to guess the gear from the speed. */
    public static boolean guessesGears(Log log) {
        return log.hasPedals() && !log.has(LogChannel.GEAR);
    }

    private static List<LogWindow> thinned(List<LogWindow> all) {
        int count = Math.min(MOST_WINDOWS, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    private static Fit unfitted(Log log, List<LogWindow> windows, ParameterSet start) {
        var coverage = Coverage.of(windows, start.base());
        var unidentified = new EnumMap<Parameter, String>(Parameter.class);
        for (var parameter : Parameter.values()) {
            coverage.objection(parameter, log, start.base()).ifPresent(reason -> unidentified.put(parameter, reason));
        }
        return new Fit(start, Map.of(), unidentified, coverage);
    }

    private Fit refined(Log log, List<LogWindow> windows, Function<ParameterSet, OpenLoopPredictor> model) {
        var misfit = new Residuals(windows, model, tuning);
        var free = Stream.of(Parameter.values())
                .filter(parameter -> !unidentified.containsKey(parameter))
                .toList();
        var search = new LeastSquares(misfit, free, guessesGears(log) ? withBestShiftPoint(tuning, misfit) : tuning);
        return new Fit(search.solve(), search.doubts(), unidentified, coverage);
    }

    /** A weak engine in a low gear drives like a strong one in a high gear, so the torques' σ must span both. */
    private Fit noSurerThanItsGears(List<LogWindow> windows) {
        var misfit = new Residuals(windows, OpenLoopPredictor::dynamic, tuning);
        var free = TORQUES.stream().filter(doubts::containsKey).toList();
        double most = RIVAL_COST * misfit.cost(tuning);
        var rivals = Stream.concat(
                        Stream.of(tuning),
                        shiftPoints(tuning, RIVAL_SHIFT_POINTS)
                                .map(start -> new LeastSquares(misfit, free, start).solve()))
                .filter(rival -> misfit.cost(rival) <= most)
                .toList();
        var widened = new EnumMap<>(doubts);
        for (var torque : free) {
            var range = rivals.stream()
                    .mapToDouble(rival -> rival.spreads().getOrDefault(torque, 0.0))
                    .summaryStatistics();
            widened.merge(torque, (range.getMax() - range.getMin()) / 2, Math::max);
        }
        return new Fit(tuning, widened, unidentified, coverage);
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

    private static Stream<ParameterSet> shiftPoints(ParameterSet tuning, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> tuning.withShiftPoint(LOWEST_SHIFT_POINT + (1 - LOWEST_SHIFT_POINT) * i / count));
    }

    private static ParameterSet withBestShiftPoint(ParameterSet tuning, Residuals misfit) {
        return shiftPoints(tuning, SHIFT_POINTS)
                .map(candidate -> Map.entry(candidate, misfit.cost(candidate)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
