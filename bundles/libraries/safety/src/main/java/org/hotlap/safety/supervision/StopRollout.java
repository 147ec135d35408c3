package org.hotlap.safety.supervision;

import java.util.List;
import org.hotlap.car.Maths;

/** Our car along a path, in steps of time: one acceleration until the next decision, and then full braking to rest. */
final class StopRollout {
    /** In seconds. */
    static final double STEP = 0.1;

    private static final int MOST_STEPS = 100;

    final double[] s = new double[MOST_STEPS + 1];
    final double[] d = new double[MOST_STEPS + 1];
    final double[] speed = new double[MOST_STEPS + 1];
    /** Along the path, in metres. */
    final double[] distance = new double[MOST_STEPS + 1];
    /** The last step: the car is at rest, or at the end of the path. */
    int last;
    /** The most of the expected grip that cornering takes on the way. */
    double mostUse;

    private final GripLimits limits;

    StopRollout(GripLimits limits) {
        this.limits = limits;
    }

    /**
     * Drives the path.
     *
     * @param latency for which the car goes on as it does now, in seconds
     * @param acceleration for {@code lasting} seconds after that, in m/s², as far as the grip allows
     */
    void drive(List<PathPoint> path, SupervisorInput input, double latency, double acceleration, double lasting) {

        double v = input.car().speed();
        double along = 0;
        int i = 0;
        mostUse = 0;
        for (last = 0; ; last++) {
            while (i < path.size() - 2 && path.get(i + 1).distance() < along) {
                i++;
            }
            var from = path.get(i);
            var to = path.get(i + 1);
            double part = (along - from.distance()) / (to.distance() - from.distance());
            s[last] = from.s() + part * (to.s() - from.s());
            d[last] = from.d() + part * (to.d() - from.d());
            speed[last] = v;
            distance[last] = along;
            double time = last * STEP;
            if ((v == 0 && time > latency + lasting) || part > 1 || last == MOST_STEPS) {
                return;
            }
            double grip = input.grip().expectedAt(s[last]);
            double use =
                    limits.use(v, from.curvature() + part * (to.curvature() - from.curvature()), from.banking(), grip);
            double braking =
                    limits.braking(v, use / StopPlanner.MOST_GRIP, StopPlanner.MOST_GRIP * grip, input.brakeForce());
            if (v > to.speed()) {
                // Near the limit this model is coarser than a planner's. Braking that the plan has in it is believed,
                // within reason.
                double planned = (v * v - to.speed() * to.speed()) / (2 * Math.max(to.distance() - along, v * STEP));
                double generous = limits.braking(v, use / RoadCheck.PLAN_USE, grip, input.brakeForce());
                braking = Math.max(braking, Math.min(planned, generous));
            }
            mostUse = Math.max(mostUse, use);
            double unchanged = Maths.clamp(latency - time, 0, STEP);
            double decided = Maths.clamp(latency + lasting - time, 0, STEP) - unchanged;
            double next = Math.max(
                    0,
                    v
                            + unchanged * input.car().ax()
                            + decided * Math.max(acceleration, -braking)
                            - (STEP - unchanged - decided) * braking);
            along += STEP * (v + next) / 2;
            v = next;
        }
    }
}
