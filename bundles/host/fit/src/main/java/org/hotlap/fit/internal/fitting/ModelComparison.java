package org.hotlap.fit.internal.fitting;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hotlap.fit.internal.log.Log;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.model.OpenLoopPredictor;
import org.hotlap.fit.internal.model.ParameterSet;

/** The fitted model, the unfitted one and a kinematic one, each predicting the same windows. */
public record ModelComparison(
        ParameterSet parameters,
        List<LogWindow> windows,
        List<List<PredictionError>> fitted,
        List<List<PredictionError>> unfitted,
        List<List<PredictionError>> kinematic) {
    /** A mean error of each model. */
    public record Errors(double fitted, double unfitted, double kinematic) {}

    /** On the log that was fitted, or on a part of it that was held out. */
    public static ModelComparison of(ParameterSet parameters, List<LogWindow> windows) {
        return new ModelComparison(
                parameters,
                windows,
                PredictionError.of(OpenLoopPredictor.dynamic(parameters), windows),
                PredictionError.of(OpenLoopPredictor.dynamic(parameters.unfitted()), windows),
                PredictionError.of(OpenLoopPredictor.kinematic(parameters.unfitted()), windows));
    }

    /** On another log, whose sensors and road are its own. Each model is given the calibration that suits it best. */
    public static ModelComparison onAnotherLog(ParameterSet parameters, Log log, List<LogWindow> windows) {
        var base = ParameterSet.of(parameters.base());
        var fitted = Fit.calibrated(parameters, OpenLoopPredictor::dynamic, log, windows);
        var unfitted = Fit.calibrated(base, OpenLoopPredictor::dynamic, log, windows);
        var kinematic = Fit.calibrated(base, OpenLoopPredictor::kinematic, log, windows);

        return new ModelComparison(
                fitted,
                windows,
                PredictionError.of(OpenLoopPredictor.dynamic(fitted), windows),
                PredictionError.of(OpenLoopPredictor.dynamic(unfitted), windows),
                PredictionError.of(OpenLoopPredictor.kinematic(kinematic), windows));
    }

    /** The mean absolute error at a check, counted from 1. */
    public Errors errors(ToDoubleFunction<PredictionError> kind, int check) {
        ToDoubleFunction<List<List<PredictionError>>> mean = errors -> errors.stream()
                .mapToDouble(window -> Math.abs(kind.applyAsDouble(window.get(check - 1))))
                .average()
                .orElseThrow();
        return new Errors(mean.applyAsDouble(fitted), mean.applyAsDouble(unfitted), mean.applyAsDouble(kinematic));
    }

    /** The same after the whole second. */
    public Errors errors(ToDoubleFunction<PredictionError> kind) {
        return errors(kind, LogWindow.CHECKS);
    }
}
