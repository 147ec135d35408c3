package org.hotlap.api.driving;

import java.util.List;

/**
 * A timed path. A plan that comes to rest still shows the road beyond, with zero speed, so that there is a line to
 * steer along.
 *
 * @param path at least two points at different places, in order of time
 * @param inputs those that produce the path, in order of time; empty if the planner does not know them
 * @param pushToPass whether it asks for push-to-pass, which the host grants at full throttle while the orders allow it
 */
public record Plan(List<Waypoint> path, List<Input> inputs, boolean pushToPass) {
    public Plan {
        path = List.copyOf(path);
        inputs = List.copyOf(inputs);
    }

    /** A plan that does not ask for push-to-pass. */
    public Plan(List<Waypoint> path, List<Input> inputs) {
        this(path, inputs, false);
    }

    /** A plan without inputs. */
    public Plan(List<Waypoint> path) {
        this(path, List.of());
    }

    /** The same plan, asking for push-to-pass or not. */
    public Plan withPushToPass(boolean wanted) {
        return new Plan(path, inputs, wanted);
    }

    /**
     * What the actuators should have reached at a time.
     *
     * @param time in seconds
     * @param steer the road-wheel angle, in radians
     * @param force of engine and brakes along the road, in newtons
     */
    public record Input(double time, double steer, double force) {}
}
