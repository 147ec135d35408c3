package org.hotlap.driver.internal.pits;

import java.util.ArrayList;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;

/** The host's own plan along a leg of the pit lane. */
final class PitPlan {
    private static final int POINTS = 40;

    /** The points are this many seconds apart, and at least this many metres. */
    private static final double INTERVAL = 0.08;

    private static final double LEAST_STEP = 0.5;

    /** In m/s²: gathering speed, and slowing for an order or for a car that was seen late. */
    private static final double ACCELERATION = 3.5;

    private static final double HARDEST_BRAKING = 8;

    /** A plan starts up to this many m/s from the car's speed, so that the controller works its error off. */
    private static final double SPEED_LEAD = 0.3;

    /** Times along the plan are taken at no less than this speed, in m/s. */
    private static final double CREEPING = 0.5;

    private PitPlan() {}

    /**
     * From the car, which is at {@code along}.
     *
     * @param until where it has to be able to stop
     */
    static Plan of(PitLeg leg, CarState car, double along, double speedLimit, double until) {
        DoubleUnaryOperator allowed =
                at -> Math.min(Math.min(speedLimit, leg.ceiling(at)), PitRoad.before(0, until - at));
        double step = Math.max(LEAST_STEP, INTERVAL * car.speed());
        double speed = Maths.clamp(allowed.applyAsDouble(along), car.speed() - SPEED_LEAD, car.speed() + SPEED_LEAD);
        double time = car.time();
        var path = new ArrayList<Waypoint>();
        for (int i = 0; i < POINTS; i++) {
            double at = along + i * step;
            double next = Maths.clamp(
                    allowed.applyAsDouble(at + step),
                    GripTable.reach(speed, step, -HARDEST_BRAKING),
                    GripTable.reach(speed, step, ACCELERATION));
            var p = leg.road().waypoint(at, leg::offset);
            path.add(new Waypoint(
                    time, p.x(), p.y(), p.heading(), p.curvature(), speed, (next * next - speed * speed) / (2 * step)));
            time += step / Math.max((speed + next) / 2, CREEPING);
            speed = next;
        }
        return new Plan(path);
    }
}
