package org.hotlap.driver.internal.perception;

import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Stage;
import org.hotlap.api.Tracker;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sightings;
import org.hotlap.catalogue.Slot;
import org.hotlap.safety.checks.OpponentCheck;
import org.hotlap.safety.checks.Rejection;
import org.hotlap.slots.ShadowStatistics;
import org.hotlap.slots.SlotContract;
import org.jspecify.annotations.Nullable;

/** Calls, checks and compares trackers. */
final class TrackerContract implements SlotContract<Sightings, List<Opponent>> {
    private static final int MOST_MISSED = 200;

    @Override
    public Slot slot() {
        return Slot.TRACKER;
    }

    @Override
    public @Nullable Rejection check(Sightings sightings, List<Opponent> opponents) {
        return OpponentCheck.check(opponents);
    }

    @Override
    public List<Opponent> call(Stage stage, Sightings sightings) {
        return List.copyOf(((Tracker) stage).track(sightings));
    }

    @Override
    public Sightings merge(Sightings missed, Sightings sightings) {
        var all = Stream.concat(missed.fresh().stream(), sightings.fresh().stream())
                .toList();
        return new Sightings(sightings.car(), all.subList(Math.max(0, all.size() - MOST_MISSED), all.size()));
    }

    @Override
    public void compare(List<Opponent> inCharge, List<Opponent> shadow, ShadowStatistics differences) {
        compareObjects(centres(inCharge), centres(shadow), differences);
    }

    /** Notes the difference in number, and how far each object of the one in charge is from the shadow's nearest. */
    static void compareObjects(List<Vector> inCharge, List<Vector> shadow, ShadowStatistics differences) {
        differences.add("objects", inCharge.size() - shadow.size());
        for (var object : inCharge) {
            shadow.stream()
                    .mapToDouble(object::planDistance)
                    .min()
                    .ifPresent(gap -> differences.add("position_m", gap));
        }
    }

    private static List<Vector> centres(List<Opponent> opponents) {
        return opponents.stream().map(o -> new Vector(o.x(), o.y(), 0)).toList();
    }
}
