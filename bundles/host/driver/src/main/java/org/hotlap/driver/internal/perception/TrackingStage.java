package org.hotlap.driver.internal.perception;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sightings;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.safety.Extrapolation;
import org.hotlap.slots.SlotRunner;
import org.hotlap.slots.SlotSet;
import org.hotlap.vehicle.Phantoms;

/** Turns sightings into opponents, and carries them forward to the present. */
public final class TrackingStage {
    /** Opponents that the tracker has not reported for longer, in seconds, are no longer carried forward. */
    private static final double LONGEST_GUESS = 1;

    private final SlotRunner<Sightings, List<Opponent>> tracker;
    private List<Opponent> tracked = List.of();
    private List<Opponent> phantoms = List.of();
    private double trackedAt;

    public TrackingStage(SlotSet slots) {
        tracker = slots.add(new TrackerContract());
    }

    public void ask(TickData tick) {
        if (tick.number % Slot.TRACKER.timing().period() == 0 && tick.car != null) {
            tracker.ask(new Sightings(tick.car, tick.sightings));
            tick.sightings.clear();
        }
    }

    public void take(TickData tick) {
        tick.readings.latest(Phantoms.class).ifPresent(report -> phantoms = report.cars());
        var fresh = tracker.take();
        if (fresh != null) {
            tracked = fresh;
            trackedAt = tracker.takenInput().car().time();
        }
        if (tick.planningDue) {
            var all = new ArrayList<Opponent>();
            double age = tick.time() - trackedAt;
            for (int i = 0; i < tracked.size() && age <= LONGEST_GUESS; i++) {
                all.add(age < Extrapolation.INSTANT ? tracked.get(i) : Extrapolation.advance(tracked.get(i), age));
            }
            all.addAll(phantoms);
            tick.opponents = List.copyOf(all);
        }
    }
}
