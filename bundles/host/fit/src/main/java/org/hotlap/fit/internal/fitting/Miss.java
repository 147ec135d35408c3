package org.hotlap.fit.internal.fitting;

import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.fit.internal.log.Motion;
import org.hotlap.fit.internal.log.Window;
import org.hotlap.fit.internal.model.Predictor;

/** How far a predicted motion is from the logged one; the position along and across the car. */
public record Miss(double speed, double lateralVelocity, double yawRate, double along, double across) {
    public static Miss between(Motion logged, Motion predicted) {
        double dx = predicted.x() - logged.x();
        double dy = predicted.y() - logged.y();
        double cos = Math.cos(logged.yaw());
        double sin = Math.sin(logged.yaw());
        return new Miss(
                predicted.vx() - logged.vx(),
                predicted.vy() - logged.vy(),
                predicted.yawRate() - logged.yawRate(),
                dx * cos + dy * sin,
                dy * cos - dx * sin);
    }

    /** The miss of each window at each of its checks after the start. */
    public static List<List<Miss>> of(Predictor predictor, List<Window> windows) {
        return windows.stream()
                .map(window -> {
                    var predicted = predictor.predict(window);
                    return IntStream.rangeClosed(1, Window.CHECKS)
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
