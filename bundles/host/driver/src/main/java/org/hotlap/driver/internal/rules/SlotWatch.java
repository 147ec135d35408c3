package org.hotlap.driver.internal.rules;

import org.hotlap.driver.internal.handover.Seat;
import org.hotlap.driver.internal.hands.Hands;
import org.hotlap.driver.internal.senses.Senses;

/** Watches that every slot has a strategy, and that it answers. */
final class SlotWatch {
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
    private final Concerns concerns;

    SlotWatch(Senses senses, Hands hands, Concerns concerns) {
        this.senses = senses;
        this.hands = hands;
        this.concerns = concerns;
    }

    void review() {
        if (senses.car() == null) {
            if (senses.localizer().silence() > FIRST_FIX) {
                concerns.raise(Concern.stop("the localizer has not found the car"), QUIET);
            }
            return;
        }
        if (lost(senses.localizer(), LOCALIZER_SILENCE)) {
            concerns.raise(Concern.stop("no localizer answers: stopping by dead reckoning"), QUIET);
        }
        if (lost(senses.tracker(), TRACKER_SILENCE)) {
            concerns.raise(Concern.stop("no tracker answers"), QUIET);
        }
        if (hands.plannerLost()) {
            concerns.raise(Concern.stop("no planner answers: stopping along the last good plan"), QUIET);
        }
        if (hands.controllerLost(CONTROLLER_SILENCE)) {
            concerns.raise(Concern.stop("no controller answers: the host steers to a stop"), QUIET);
        }
        reviewDetectors();
    }

    private void reviewDetectors() {
        int hired = 0;
        int working = 0;
        for (var seat : senses.detectors().seats()) {
            if (seat.takeovers() > 0) {
                hired++;
                if (lost(seat, DETECTOR_SILENCE)) {
                    concerns.raise(
                            Concern.warning("the detector " + seat.wanted().name() + " is silent"), QUIET);
                } else {
                    working++;
                }
            }
        }
        if (hired > 0 && working == 0) {
            concerns.raise(Concern.stop("no detector answers: the car is blind"), QUIET);
        }
    }

    private static boolean lost(Seat<?, ?> seat, int ticks) {
        return seat.inCharge() == null || seat.silence() > ticks;
    }
}
