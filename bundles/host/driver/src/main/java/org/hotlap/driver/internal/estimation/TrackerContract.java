package org.hotlap.driver.internal.estimation;

import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Stage;
import org.hotlap.api.Tracker;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sightings;
import org.hotlap.driver.internal.handover.Rejection;
import org.hotlap.driver.internal.handover.ShadowStatistics;
import org.hotlap.driver.internal.handover.SlotContract;
import org.hotlap.driver.internal.handover.SlotTiming;
import org.jspecify.annotations.Nullable;

/** The tracker's duty. */
final class TrackerContract implements SlotContract<Sightings, List<Opponent>> {
    /** More would slow any planner. */
    private static final int MOST_OPPONENTS = 100;

    private static final int MOST_MISSED = 200;

    @Override
    public SlotTiming terms() {
        return SlotTiming.TRACKER;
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
    public @Nullable Rejection check(Sightings sightings, List<Opponent> opponents) {
        if (opponents.size() > MOST_OPPONENTS) {
            return Rejection.implausible("follows %d cars", opponents.size());
        }
        for (var other : opponents) {
            if (other.covariance() == null
                    || !Double.isFinite(other.x() + other.y() + other.yaw() + other.vx() + other.vy())
                    || !Double.isFinite(other.yawRate() + other.acceleration() + sum(other.covariance()))) {
                return Rejection.invalid("returned an opponent that is not finite");
            }
        }
        return null;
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

    static double sum(Covariance covariance) {
        return covariance.xx() + covariance.xy() + covariance.yy();
    }

    private static List<Vector> centres(List<Opponent> opponents) {
        return opponents.stream().map(o -> new Vector(o.x(), o.y(), 0)).toList();
    }
}
