package org.hotlap.fit.internal.fitting;

import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.fit.internal.log.LogWindow;
import org.hotlap.fit.internal.log.LoggedMotion;
import org.hotlap.fit.internal.model.OpenLoopPredictor;

/** How far a predicted motion is from the logged one; the position along and across the car. */
public record PredictionError(double speed, double lateralVelocity, double yawRate, double along, double across) {
    public static PredictionError between(LoggedMotion logged, LoggedMotion predicted) {
        double dx = predicted.x() - logged.x();
        double dy = predicted.y() - logged.y();
        double cos = Math.cos(logged.yaw());
        double sin = Math.sin(logged.yaw());
        return new PredictionError(
                predicted.vx() - logged.vx(),
                predicted.vy() - logged.vy(),
                predicted.yawRate() - logged.yawRate(),
                dx * cos + dy * sin,
                dy * cos - dx * sin);
    }

    /** The error of each window at each of its checks after the start. */
    public static List<List<PredictionError>> of(OpenLoopPredictor predictor, List<LogWindow> windows) {
        return windows.stream()
                .map(window -> {
                    var predicted = predictor.predict(window);
                    return IntStream.rangeClosed(1, LogWindow.CHECKS)
                            .mapToObj(i -> between(window.logged().get(i), predicted.get(i)))
                            .toList();
                })
                .toList();
    }

    public double position() {
        return Math.hypot(along, across);
    }

    double[] all() {
        return new double[] {speed, lateralVelocity, yawRate, along, across};
    }
}
