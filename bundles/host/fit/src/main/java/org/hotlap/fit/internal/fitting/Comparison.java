package org.hotlap.fit.internal.fitting;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hotlap.fit.internal.log.Window;
import org.hotlap.fit.internal.model.Predictor;
import org.hotlap.fit.internal.model.Tuning;

/** The fitted model, the unfitted one and a kinematic one, each predicting the same windows. */
public record Comparison(
        List<Window> windows, List<List<Miss>> fitted, List<List<Miss>> unfitted, List<List<Miss>> kinematic) {
    /** A mean error of each model. */
    public record Errors(double fitted, double unfitted, double kinematic) {}

    public static Comparison of(Tuning tuning, List<Window> windows) {
        return new Comparison(
                windows,
                Miss.of(Predictor.dynamic(tuning), windows),
                Miss.of(Predictor.dynamic(tuning.unfitted()), windows),
                Miss.of(Predictor.kinematic(tuning.unfitted()), windows));
    }

    /** The mean size of a miss at a check, counted from 1. */
    public Errors errors(ToDoubleFunction<Miss> kind, int check) {
        ToDoubleFunction<List<List<Miss>>> mean = misses -> misses.stream()
                .mapToDouble(window -> Math.abs(kind.applyAsDouble(window.get(check - 1))))
                .average()
                .orElseThrow();
        return new Errors(mean.applyAsDouble(fitted), mean.applyAsDouble(unfitted), mean.applyAsDouble(kinematic));
    }

    /** The same after the whole second. */
    public Errors errors(ToDoubleFunction<Miss> kind) {
        return errors(kind, Window.CHECKS);
    }
}
