package org.hotlap.driver;

import org.hotlap.api.driving.Tick;
import org.hotlap.catalogue.Slot;

/**
 * How long strategies are taken to compute, in seconds, rounded to ticks. In lock-step an answer is held back for that
 * long; in real time it comes when it comes. In both, a slot's deadline is at least its latency. Localizer and
 * controller answer within their tick.
 */
public record Latency(double detector, double tracker, double planner) {
    /** The longest that a profile may state. */
    public static final double MAX = 0.5;

    /** A plan takes one tick, as it does in real time. */
    public static final Latency USUAL = new Latency(0, 0, Tick.PERIOD);

    int ticks(Slot slot) {
        double seconds = switch (slot) {
            case DETECTOR -> detector;
            case TRACKER -> tracker;
            case PLANNER -> planner;
            case LOCALIZER, CONTROLLER -> 0;
        };
        return (int) Math.round(seconds / Tick.PERIOD);
    }
}
