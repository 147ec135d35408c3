package org.hotlap.predictor.learned.internal;

import java.util.List;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.road.RoadPoint;

/** Our own plan in the road frame, at the steps of a {@link Rollout}. */
final class OwnPath {
    /** What a car leaves to another that it has to give room to, in metres. */
    private static final double MARGIN = 0.8;

    private final TrackGrid grid;
    private final double[] s = new double[Rollout.STEPS + 1];
    private final double[] d = new double[Rollout.STEPS + 1];

    /** Beyond its plan, or without one, our car keeps its speed and its d. */
    OwnPath(TrackGrid grid, Traffic traffic, RoadPoint place) {
        this.grid = grid;
        var path = traffic.current().map(Plan::path).orElse(List.of());
        s[0] = place.s();
        d[0] = place.d();
        double speed = traffic.car().speed();
        for (int k = 1, i = 1; k < s.length; k++) {
            double time = traffic.car().time() + k * Rollout.STEP;
            while (i < path.size() && path.get(i).time() < time) {
                i++;
            }
            s[k] = s[k - 1] + speed * Rollout.STEP;
            d[k] = d[k - 1];
            if (i < path.size() && path.get(i - 1).time() < time) {
                var from = path.get(i - 1);
                var to = path.get(i);
                double part = (time - from.time()) / (to.time() - from.time());
                var there = grid.track.toRoad(
                        from.x() + part * (to.x() - from.x()), from.y() + part * (to.y() - from.y()), s[k]);
                s[k] = there.s();
                d[k] = there.d();
                speed = to.speed();
            }
        }
    }

    /** Whether a car that is at an s at a step is alongside ours. */
    boolean overlaps(double other, int step) {
        return Math.abs(grid.track.ahead(s[step], other)) < grid.body.length() + MARGIN;
    }

    double offset(int step) {
        return d[step];
    }

    /** From centre to centre across the road, in metres. */
    double clearance() {
        return grid.body.width() + MARGIN;
    }
}
