package org.hotlap.link.internal.monitor;

import java.util.Locale;
import java.util.Optional;

/**
 * Finds at rest whether the brake command means what the link takes it to: the front pressure, or that of both axles. The
 * wrong one makes the reported brake about twice or half the commanded one. A unit that ignores commands shows nothing.
 */
public final class BrakePressureCheck {
    /** As parts of the brakes' force: enough to tell from a parking brake, and what still counts as steady. */
    private static final double LEAST_BRAKE = 0.09;

    private static final double STEADY = 0.005;
    private static final double SETTLING_S = 0.5;

    private double commanded;
    private double steadySince;
    private double ratio = 1;

    public void sent(double brake, double time) {
        if (Math.abs(brake - commanded) > STEADY) {
            commanded = brake;
            steadySince = time;
        }
    }

    public void reported(double brake, double time) {
        if (commanded > LEAST_BRAKE && time - steadySince > SETTLING_S) {
            ratio = brake / commanded;
        }
    }

    public Optional<String> problem() {
        boolean doubled = Math.abs(ratio - 2) < 0.6;
        return doubled || Math.abs(ratio - 0.5) < 0.15
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the brakes report %.1f times the pressure that they are sent. Set the link's brake_command to %s",
                        ratio,
                        doubled ? "front" : "total"))
                : Optional.empty();
    }
}
