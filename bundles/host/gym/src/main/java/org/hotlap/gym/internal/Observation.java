package org.hotlap.gym.internal;

import java.nio.DoubleBuffer;
import java.util.Comparator;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;

/**
 * What the agent sees, in SI units. The Python package's {@code agent.py} names the values, and works out all but the
 * traffic from a controller's {@code Tick} too.
 */
final class Observation {
    private static final int CAR_VALUES = 16;

    /** The plan is looked at so many seconds ahead, at the car's speed or at least this one in m/s. */
    private static final double[] PREVIEW = {0, 0.15, 0.3, 0.6, 1.2};

    private static final double LEAST_PREVIEW_SPEED = 10;

    private static final int NEAREST = 3;

    /** Stands for each of the nearest cars that is not there. */
    private static final Neighbour ABSENT = new Neighbour(200, 0, 0);

    private static final int NEIGHBOUR_VALUES = 3;

    /** Another car, relative to the agent's along and across the track. */
    private record Neighbour(double ahead, double left, double faster) {}

    private Observation() {}

    static int size(boolean traffic) {
        return CAR_VALUES + 2 * PREVIEW.length + (traffic ? NEAREST * NEIGHBOUR_VALUES : 0);
    }

    static void write(AgentCar agent, boolean traffic, double[] rows, int offset) {
        var row = DoubleBuffer.wrap(rows, offset, size(traffic));
        var tick = agent.tick();
        var car = tick.car();
        var chassis = tick.chassis();
        var track = agent.setup().track();
        var place = agent.place();
        var plan = new PlanProjection(tick.plan(), car.pose());
        row.put(car.vx()).put(car.vy()).put(car.yawRate()).put(car.ax()).put(car.ay());
        row.put(chassis.steer()).put(chassis.throttle()).put(chassis.brake());
        row.put(tick.applied().steer());
        row.put(plan.offset());
        row.put(Angles.between(plan.here().heading(), car.course()));
        row.put(car.speed() - plan.here().speed());
        row.put(track.leftWidth(place.s()) - place.d()).put(track.rightWidth(place.s()) + place.d());
        row.put(track.banking(place.s())).put(tick.grip());
        for (double time : PREVIEW) {
            var point = plan.ahead(time * Math.max(car.speed(), LEAST_PREVIEW_SPEED));
            row.put(point.curvature()).put(point.acceleration());
        }
        if (traffic) {
            writeTraffic(agent, row);
        }
    }

    private static void writeTraffic(AgentCar agent, DoubleBuffer row) {
        var track = agent.setup().track();
        var own = agent.place();
        var nearest = agent.opponents().stream()
                .map(other -> {
                    var place = track.toRoad(Pose.level(other.x(), other.y(), other.yaw()));
                    double faster = other.speed() - agent.tick().car().speed();
                    return new Neighbour(track.ahead(own.s(), place.s()), place.d() - own.d(), faster);
                })
                .filter(other -> Math.abs(other.ahead()) < ABSENT.ahead())
                .sorted(Comparator.comparingDouble(other -> Math.abs(other.ahead())))
                .toList();
        for (int i = 0; i < NEAREST; i++) {
            var other = i < nearest.size() ? nearest.get(i) : ABSENT;
            row.put(other.ahead()).put(other.left()).put(other.faster());
        }
    }
}
