package org.hotlap.planner.nmpc.internal;

import java.util.List;
import org.hotlap.api.driving.Plan;
import org.hotlap.car.Maths;

/** Reads a plan's inputs at any time. */
final class PlannedInputs {
    private PlannedInputs() {}

    /** Interpolated, and held level before the first and after the last. */
    static Plan.Input at(List<Plan.Input> inputs, double time) {
        int i = 0;
        while (i + 1 < inputs.size() && inputs.get(i + 1).time() <= time) {
            i++;
        }
        var from = inputs.get(i);
        var to = inputs.get(Math.min(i + 1, inputs.size() - 1));
        double part = to.time() > from.time() ? Maths.clamp((time - from.time()) / (to.time() - from.time()), 0, 1) : 0;
        return new Plan.Input(
                time,
                from.steer() + part * (to.steer() - from.steer()),
                from.force() + part * (to.force() - from.force()));
    }
}
