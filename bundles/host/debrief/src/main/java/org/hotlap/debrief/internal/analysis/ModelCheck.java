package org.hotlap.debrief.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.debrief.internal.runs.Signals;

/**
 * One quantity as the car had it, against what its file predicts.
 *
 * @param ratio of the measured to the predicted, over all the places where it applies
 * @param rmsError between them
 */
public record ModelCheck(
        String quantity, String unit, double measured, double predicted, double ratio, double rmsError) {
    private static final double TURNING_G = 0.3;
    private static final double DRIVING_G = 0.1;
    private static final double BRAKING_PCT = 5;
    private static final int FEWEST_STATIONS = 20;

    /** Those that a lap's signals allow. */
    public static List<ModelCheck> of(LapTrace lap) {
        return Stream.of(
                        of(
                                lap,
                                "Steering in turns",
                                "°",
                                Signals.STEER,
                                Signals.MODEL_STEER,
                                i -> Math.abs(lap.get(Signals.LATERAL)[i]) > TURNING_G),
                        of(
                                lap,
                                "Acceleration on the throttle",
                                "g",
                                Signals.LONGITUDINAL,
                                Signals.MODEL_LONGITUDINAL,
                                i -> lap.get(Signals.MODEL_LONGITUDINAL)[i] > DRIVING_G),
                        of(
                                lap,
                                "Deceleration on the brakes",
                                "g",
                                Signals.LONGITUDINAL,
                                Signals.MODEL_LONGITUDINAL,
                                i -> lap.get(Signals.BRAKE)[i] > BRAKING_PCT))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<ModelCheck> of(
            LapTrace lap, String quantity, String unit, String signal, String model, IntPredicate applies) {
        int[] stations = lap.has(model)
                ? IntStream.range(0, lap.get(model).length).filter(applies).toArray()
                : new int[0];
        if (stations.length < FEWEST_STATIONS) {
            return Optional.empty();
        }
        double[] car = lap.get(signal);
        double[] file = lap.get(model);
        ToDoubleFunction<IntToDoubleFunction> mean =
                term -> IntStream.of(stations).mapToDouble(term).average().orElseThrow();
        return Optional.of(new ModelCheck(
                quantity,
                unit,
                CornerFigures.rounded(mean.applyAsDouble(i -> Math.abs(car[i])), 3),
                CornerFigures.rounded(mean.applyAsDouble(i -> Math.abs(file[i])), 3),
                CornerFigures.rounded(
                        mean.applyAsDouble(i -> car[i] * Math.signum(file[i]))
                                / mean.applyAsDouble(i -> Math.abs(file[i])),
                        3),
                CornerFigures.rounded(Math.sqrt(mean.applyAsDouble(i -> Math.pow(car[i] - file[i], 2))), 3)));
    }
}
