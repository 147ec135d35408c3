package org.hotlap.fit.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.model.OpenLoopPredictor;
import org.hotlap.fit.internal.model.ParameterSet;

/** The residuals of a parameter set over some windows, each in units of how large its kind usually is. */
final class Residuals {
    /** No model is expected to do better than this, in the order and the units of {@link PredictionError}. */
    private static final double[] LEAST_SCALE = {0.02, 0.01, 0.002, 0.03, 0.02};

    /** The checks of a window, and those of about this many windows in a row, have correlated errors and count as one. */
    private static final double CORRELATED_WINDOWS = 4;

    /** The mean size of a normal error over its σ. */
    private static final double MEAN_PER_SIGMA = 0.8;

    private final List<LogWindow> windows;
    private final Function<ParameterSet, OpenLoopPredictor> model;
    private final double[] scale = new double[LEAST_SCALE.length];

    /** Takes its scales from the errors of a parameter set. */
    Residuals(List<LogWindow> windows, Function<ParameterSet, OpenLoopPredictor> model, ParameterSet parameters) {
        this.model = model;
        this.windows = windows;
        double[] errors = errors(parameters);
        for (int i = 0; i < errors.length; i++) {
            scale[i % scale.length] += Math.abs(errors[i]) * scale.length / errors.length / MEAN_PER_SIGMA;
        }
        Arrays.setAll(scale, kind -> Math.max(scale[kind], LEAST_SCALE[kind]));
    }

    /** Their squares sum to a pseudo-Huber loss, so a kerb or a glitch does not pull the fit. */
    double[] at(ParameterSet parameters) {
        double[] residuals = errors(parameters);
        double weight = 1 / Math.sqrt(LogWindow.CHECKS * CORRELATED_WINDOWS);
        for (int i = 0; i < residuals.length; i++) {
            double error = residuals[i] / scale[i % scale.length];
            residuals[i] = weight * error * Math.sqrt(2 / (1 + Math.sqrt(1 + error * error)));
        }
        return residuals;
    }

    /** The residuals' squares, and those of the parameters' distances from the base car. */
    double cost(ParameterSet parameters) {
        return Arrays.stream(at(parameters)).map(r -> r * r).sum()
                + parameters.spreads().values().stream()
                        .mapToDouble(spreads -> spreads * spreads)
                        .sum();
    }

    /** A quantity that was not logged has no error. */
    private double[] errors(ParameterSet parameters) {
        return PredictionError.of(model.apply(parameters), windows).stream()
                .flatMap(List::stream)
                .flatMapToDouble(error -> Arrays.stream(error.all()))
                .map(error -> Double.isNaN(error) ? 0 : error)
                .toArray();
    }
}
