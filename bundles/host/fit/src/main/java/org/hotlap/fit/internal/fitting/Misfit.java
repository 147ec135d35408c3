package org.hotlap.fit.internal.fitting;

import java.util.Arrays;
import java.util.List;
import org.hotlap.fit.internal.log.Window;
import org.hotlap.fit.internal.model.Predictor;
import org.hotlap.fit.internal.model.Tuning;

/** The residuals of a tuning over some windows, each in units of how large its kind usually is. */
final class Misfit {
    /** No model is expected to do better than this, in the order and the units of {@link Miss}. */
    private static final double[] LEAST_SCALE = {0.02, 0.01, 0.002, 0.03, 0.02};

    /** The checks of a window, and those of about this many windows in a row, err together and count as one. */
    private static final double WINDOWS_THAT_ERR_TOGETHER = 4;

    /** The mean size of a normal error over its σ. */
    private static final double MEAN_PER_SIGMA = 0.8;

    private final List<Window> windows;
    private final double[] scale = new double[LEAST_SCALE.length];

    /** Takes its scales from the misses of a tuning. */
    Misfit(List<Window> windows, Tuning tuning) {
        this.windows = windows;
        double[] misses = misses(tuning);
        for (int i = 0; i < misses.length; i++) {
            scale[i % scale.length] += Math.abs(misses[i]) * scale.length / misses.length / MEAN_PER_SIGMA;
        }
        Arrays.setAll(scale, kind -> Math.max(scale[kind], LEAST_SCALE[kind]));
    }

    /** Their squares sum to a pseudo-Huber loss, so a kerb or a glitch does not pull the fit. */
    double[] residuals(Tuning tuning) {
        double[] residuals = misses(tuning);
        double weight = 1 / Math.sqrt(Window.CHECKS * WINDOWS_THAT_ERR_TOGETHER);
        for (int i = 0; i < residuals.length; i++) {
            double miss = residuals[i] / scale[i % scale.length];
            residuals[i] = weight * miss * Math.sqrt(2 / (1 + Math.sqrt(1 + miss * miss)));
        }
        return residuals;
    }

    /** The residuals' squares, and those of the parameters' distances from the base car. */
    double cost(Tuning tuning) {
        return Arrays.stream(residuals(tuning)).map(r -> r * r).sum()
                + tuning.spreads().values().stream()
                        .mapToDouble(spreads -> spreads * spreads)
                        .sum();
    }

    /** What was not logged is never missed. */
    private double[] misses(Tuning tuning) {
        return Miss.of(Predictor.dynamic(tuning), windows).stream()
                .flatMap(List::stream)
                .flatMapToDouble(miss -> Arrays.stream(miss.all()))
                .map(miss -> Double.isNaN(miss) ? 0 : miss)
                .toArray();
    }
}
