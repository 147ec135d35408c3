package org.hotlap.driver.internal.health;

import java.util.Map;
import org.hotlap.catalogue.Slot;
import org.hotlap.slots.SlotSet;

/** Monitors that every slot has a strategy, and that it answers. */
final class SlotMonitor {
    /** What a localizer has to find the car in at the start, in ticks. */
    private static final int FIRST_FIX = 200;

    /** How long a slot must answer again before the car drives on, in seconds. */
    private static final double HOLD_TIME = 0.5;

    /** What the host does without a slot, where that is more than to order a stop. */
    private static final Map<Slot, String> CONSEQUENCES = Map.of(
            Slot.LOCALIZER,
            ": stopping by dead reckoning",
            Slot.DETECTOR,
            ": the car is blind",
            Slot.PREDICTOR,
            ": opponents are taken to keep their speed",
            Slot.PLANNER,
            ": stopping along the last good plan",
            Slot.CONTROLLER,
            ": the host steers to a stop");

    private final SlotSet slots;
    private final Diagnostics diagnostics;

    SlotMonitor(SlotSet slots, Diagnostics diagnostics) {
        this.slots = slots;
        this.diagnostics = diagnostics;
    }

    void review(boolean localized) {
        if (localized) {
            Slot.ALL.forEach(this::review);
        } else if (slots.runner(Slot.LOCALIZER).silence() > FIRST_FIX) {
            diagnostics.raise(Diagnostic.stop("the localizer has not found the car"), HOLD_TIME);
        }
    }

    private void review(Slot slot) {
        int lost = 0;
        int working = 0;
        for (var runner : slots.runners(slot)) {
            if (!runner.lost()) {
                working++;
            } else if (runner.takeovers() > 0) {
                lost++;
                if (slot.takesSeveral()) {
                    diagnostics.raise(
                            Diagnostic.warning(
                                    "the " + slot.word() + " " + runner.wanted().name() + " is silent"),
                            HOLD_TIME);
                }
            }
        }
        if (lost > 0 && working == 0) {
            String reason = "no " + slot.word() + " answers" + CONSEQUENCES.getOrDefault(slot, "");
            diagnostics.raise(
                    slot == Slot.PREDICTOR ? Diagnostic.slowDown(reason) : Diagnostic.stop(reason), HOLD_TIME);
        }
    }
}
