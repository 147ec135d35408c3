package org.hotlap.planner.nmpc.internal;

import java.util.Arrays;
import org.hotlap.car.Envelope;
import org.hotlap.optimal.racing.LineFrame;

/** The highest speed at each place of the line from which the car can still brake for every turn ahead. */
final class SpeedCeiling {
    private static final double SPACING = 4;

    private final double step;
    private final double[] speeds;

    SpeedCeiling(LineFrame frame, Envelope envelope) {
        int count = (int) Math.ceil(frame.length() / SPACING);
        step = frame.length() / count;
        speeds = new double[count];
        Arrays.setAll(speeds, i -> envelope.maxSpeed(frame.curvature(i * step), frame.banking(i * step)));
        for (int k = 2 * count - 1; k >= 0; k--) {
            int i = k % count;
            double after = speeds[(i + 1) % count];
            if (speeds[i] > after) {
                double s = i * step;
                double braking = envelope.braking(after, frame.curvature(s), frame.banking(s), frame.climb(s));
                speeds[i] = Math.min(speeds[i], Math.sqrt(after * after + 2 * Math.max(braking, 0) * step));
            }
        }
    }

    double at(double s) {
        double position = s / step;
        int i = Math.floorMod((long) Math.floor(position), speeds.length);
        return speeds[i] + (position - Math.floor(position)) * (speeds[(i + 1) % speeds.length] - speeds[i]);
    }
}
