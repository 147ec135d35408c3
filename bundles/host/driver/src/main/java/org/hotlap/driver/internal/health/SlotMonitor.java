package org.hotlap.driver.internal.health;

import org.hotlap.driver.internal.control.Hands;
import org.hotlap.driver.internal.estimation.Senses;
import org.hotlap.driver.internal.handover.SlotRunner;

/** Watches that every slot has a strategy, and that it answers. */
public final class SlotMonitor {
    /** In ticks. The deadlines and fallbacks have long had their chance by then. */
    private static final int LOCALIZER_SILENCE = 15;

    private static final int CONTROLLER_SILENCE = 20;
    private static final int TRACKER_SILENCE = 80;
    private static final int DETECTOR_SILENCE = 120;

    /** What a localizer has to find the car in, at the start. */
    private static final int FIRST_FIX = 200;

    /** How long a slot must answer again before the car drives on, in seconds. */
    private static final double QUIET = 0.5;

    private final Senses senses;
    private final Hands hands;
    private final Diagnostics diagnostics;

    public SlotMonitor(Senses senses, Hands hands, Diagnostics diagnostics) {
        this.senses = senses;
        this.hands = hands;
        this.diagnostics = diagnostics;
    }

    public void review() {
        if (senses.car() == null) {
            if (senses.localizer().silence() > FIRST_FIX) {
                diagnostics.raise(Diagnostic.stop("the localizer has not found the car"), QUIET);
            }
            return;
        }
        if (lost(senses.localizer(), LOCALIZER_SILENCE)) {
            diagnostics.raise(Diagnostic.stop("no localizer answers: stopping by dead reckoning"), QUIET);
        }
        if (lost(senses.tracker(), TRACKER_SILENCE)) {
            diagnostics.raise(Diagnostic.stop("no tracker answers"), QUIET);
        }
        if (hands.plannerLost()) {
            diagnostics.raise(Diagnostic.stop("no planner answers: stopping along the last good plan"), QUIET);
        }
        if (hands.controllerLost(CONTROLLER_SILENCE)) {
            diagnostics.raise(Diagnostic.stop("no controller answers: the host steers to a stop"), QUIET);
        }
        reviewDetectors();
    }

    private void reviewDetectors() {
        int hired = 0;
        int working = 0;
        for (var runner : senses.detectors().seats()) {
            if (runner.takeovers() > 0) {
                hired++;
                if (lost(runner, DETECTOR_SILENCE)) {
                    diagnostics.raise(
                            Diagnostic.warning("the detector " + runner.wanted().name() + " is silent"), QUIET);
                } else {
                    working++;
                }
            }
        }
        if (hired > 0 && working == 0) {
            diagnostics.raise(Diagnostic.stop("no detector answers: the car is blind"), QUIET);
        }
    }

    private static boolean lost(SlotRunner<?, ?> runner, int ticks) {
        return runner.inCharge() == null || runner.silence() > ticks;
    }
}
