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
 * The parameters that predict a log best.
 *
 * @param sigmas the σ of each fitted parameter, in spreads
 * @param unidentified why each of the other parameters keeps its base value
 */
public record Fit(
        ParameterSet parameters,
        Map<Parameter, Double> sigmas,
        Map<Parameter, String> unidentified,
        Coverage coverage) {
    /** A longer log is thinned to this many windows, which bounds the time that a fit takes. */
    private static final int MOST_WINDOWS = 400;

    /** A parameter of the car is identified if the log cuts its σ to this part of its spread. */
    private static final double MOST_SIGMA = 0.5;

    /** Or if it is this many σ from its base value, which the others could then only make up for by being wrong. */
    private static final double SIGNIFICANT = 2;

    private static final int SHIFT_POINTS = 20;
    private static final double LOWEST_SHIFT_POINT = 0.4;

    /** Of so many other shift points, those that cost at most this factor more explain a log as well. */
    private static final int OTHER_SHIFT_POINTS = 6;

    private static final double SIMILAR_COST = 1.1;

    private static final List<Parameter> TORQUES =
            List.of(Parameter.CLOSED_THROTTLE, Parameter.HALF_THROTTLE, Parameter.FULL_THROTTLE);

    /** Fits everything that the log might identify, then again without what it turned out not to. */
    public static Fit of(Log log, List<LogWindow> all, Car base) {
        var windows = thinned(all);
        var fit = unfitted(log, all, ParameterSet.of(base));
        // The errors' scales are those of the unfitted car in the first round, and settle in the second.
        var everything =
                fit.refined(log, windows, OpenLoopPredictor::dynamic).refined(log, windows, OpenLoopPredictor::dynamic);
        everything = guessesGears(log) ? everything.withGearUncertainty(windows) : everything;
        return everything
                .withoutUnidentified()
                .refined(log, windows, OpenLoopPredictor::dynamic)
                .withSigmasAtLeast(everything);
    }

    /** Leaves a car as it is, and fits only how another log relates to it: that log's sensors, gears and banking. */
    static ParameterSet calibrated(
            ParameterSet car, Function<ParameterSet, OpenLoopPredictor> model, Log log, List<LogWindow> all) {
        var windows = thinned(all);
        var fit = unfitted(log, all, car.carAlone());
        Stream.of(Parameter.values())
                .filter(parameter -> parameter.kind() == Parameter.Kind.CAR)
                .forEach(parameter -> fit.unidentified.put(parameter, "it is given"));
        return fit.refined(log, windows, model).refined(log, windows, model).parameters;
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
            coverage.whyUnidentifiable(parameter, log, start.base())
                    .ifPresent(reason -> unidentified.put(parameter, reason));
        }
        return new Fit(start, Map.of(), unidentified, coverage);
    }

    private Fit refined(Log log, List<LogWindow> windows, Function<ParameterSet, OpenLoopPredictor> model) {
        var residuals = new Residuals(windows, model, parameters);
        var free = Stream.of(Parameter.values())
                .filter(parameter -> !unidentified.containsKey(parameter))
                .toList();
        var search = new LeastSquares(
                residuals, free, guessesGears(log) ? withBestShiftPoint(parameters, residuals) : parameters);
        return new Fit(search.solve(), search.sigmas(), unidentified, coverage);
    }

    /** A weak engine in a low gear drives like a strong one in a high gear, so the torques' σ must span both. */
    private Fit withGearUncertainty(List<LogWindow> windows) {
        var residuals = new Residuals(windows, OpenLoopPredictor::dynamic, parameters);
        var free = TORQUES.stream().filter(sigmas::containsKey).toList();
        double most = SIMILAR_COST * residuals.cost(parameters);
        var alternatives = Stream.concat(
                        Stream.of(parameters),
                        shiftPoints(parameters, OTHER_SHIFT_POINTS)
                                .map(start -> new LeastSquares(residuals, free, start).solve()))
                .filter(alternative -> residuals.cost(alternative) <= most)
                .toList();
        var widened = new EnumMap<>(sigmas);
        for (var torque : free) {
            var range = alternatives.stream()
                    .mapToDouble(alternative -> alternative.spreads().getOrDefault(torque, 0.0))
                    .summaryStatistics();
            widened.merge(torque, (range.getMax() - range.getMin()) / 2, Math::max);
        }
        return new Fit(parameters, widened, unidentified, coverage);
    }

    /** Returns to its base value each parameter of the car that the log neither pins down nor shows to differ. */
    private Fit withoutUnidentified() {
        var reasons = new EnumMap<Parameter, String>(Parameter.class);
        reasons.putAll(unidentified);
        var reset = parameters;
        for (var sigma : sigmas.entrySet()) {
            var parameter = sigma.getKey();
            boolean differs =
                    Math.abs(parameters.spreads().getOrDefault(parameter, 0.0)) > SIGNIFICANT * sigma.getValue();
            if (parameter.kind() == Parameter.Kind.CAR && sigma.getValue() > MOST_SIGMA && !differs) {
                reasons.put(parameter, "other parameters explain the log as well");
                reset = reset.with(parameter, 0);
            }
        }
        return new Fit(reset, sigmas, reasons, coverage);
    }

    /** Fixing a parameter at its base value understates the others' σ. */
    private Fit withSigmasAtLeast(Fit freer) {
        var widest = new EnumMap<>(sigmas);
        widest.replaceAll((parameter, sigma) -> Math.max(sigma, freer.sigmas.getOrDefault(parameter, 0.0)));
        return new Fit(parameters, widest, unidentified, coverage);
    }

    private static Stream<ParameterSet> shiftPoints(ParameterSet parameters, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> parameters.withShiftPoint(LOWEST_SHIFT_POINT + (1 - LOWEST_SHIFT_POINT) * i / count));
    }

    private static ParameterSet withBestShiftPoint(ParameterSet parameters, Residuals residuals) {
        return shiftPoints(parameters, SHIFT_POINTS)
                .map(candidate -> Map.entry(candidate, residuals.cost(candidate)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
