package org.hotlap.fit.internal.fitting;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.fit.internal.log.Channel;
import org.hotlap.fit.internal.log.Log;
import org.hotlap.fit.internal.log.Window;
import org.hotlap.fit.internal.model.Parameter;
import org.hotlap.fit.internal.model.Tuning;

/**
 * The tuning that predicts a log best.
 *
 * @param doubts the σ of each fitted parameter, in spreads
 * @param unidentified why each of the car's other parameters keeps its base value
 */
public record Fit(
        Tuning tuning, Map<Parameter, Double> doubts, Map<Parameter, String> unidentified, Coverage coverage) {
    /** A longer log is thinned to this many windows, which bounds the time that a fit takes. */
    private static final int MOST_WINDOWS = 400;

    /** A parameter of the car is identified if the log cuts its σ to this part of its spread. */
    private static final double MOST_DOUBT = 0.5;

    private static final int SHIFT_POINTS = 20;
    private static final double LOWEST_SHIFT_POINT = 0.4;

    /** Fits everything that the log might identify, then again without what it turned out not to. */
    public static Fit of(Log log, List<Window> all, Car base) {
        int count = Math.min(MOST_WINDOWS, all.size());
        var windows = IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
        var coverage = Coverage.of(all, base);
        var unidentified = new EnumMap<Parameter, String>(Parameter.class);
        for (var parameter : Parameter.values()) {
            coverage.objection(parameter, log, base).ifPresent(reason -> unidentified.put(parameter, reason));
        }
        var tuning = Tuning.of(base);
        Map<Parameter, Double> doubts = Map.of();
        for (int round = 0; round < 3; round++) {
            for (var parameter : round == 2 ? doubtful(doubts) : List.<Parameter>of()) {
                unidentified.put(parameter, "other parameters explain the log as well");
                tuning = tuning.with(parameter, 0);
            }
            var misfit = new Misfit(windows, tuning);
            var free = Stream.of(Parameter.values())
                    .filter(parameter -> !unidentified.containsKey(parameter))
                    .toList();
            var search =
                    new LeastSquares(misfit, free, guessesGears(log) ? withBestShiftPoint(tuning, misfit) : tuning);
            tuning = search.solve();
            doubts = widest(doubts, search.doubts(), round == 2);
        }
        unidentified.keySet().removeIf(parameter -> parameter.kind() != Parameter.Kind.CAR);
        return new Fit(tuning, doubts, unidentified, coverage);
    }

    /** Whether the fit has to guess the gear from the speed. */
    public static boolean guessesGears(Log log) {
        return log.hasPedals() && !log.has(Channel.GEAR);
    }

    private static List<Parameter> doubtful(Map<Parameter, Double> doubts) {
        return doubts.entrySet().stream()
                .filter(doubt -> doubt.getKey().kind() == Parameter.Kind.CAR && doubt.getValue() > MOST_DOUBT)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Fixing a parameter at its base value makes the others look surer than they are. */
    private static Map<Parameter, Double> widest(
            Map<Parameter, Double> before, Map<Parameter, Double> now, boolean someFixed) {
        if (someFixed) {
            now.replaceAll((parameter, doubt) -> Math.max(doubt, before.getOrDefault(parameter, 0.0)));
        }
        return now;
    }

    private static Tuning withBestShiftPoint(Tuning tuning, Misfit misfit) {
        return IntStream.range(0, SHIFT_POINTS)
                .mapToObj(i -> tuning.withShiftPoint(LOWEST_SHIFT_POINT + (1 - LOWEST_SHIFT_POINT) * i / SHIFT_POINTS))
                .map(candidate -> Map.entry(candidate, misfit.cost(candidate)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
