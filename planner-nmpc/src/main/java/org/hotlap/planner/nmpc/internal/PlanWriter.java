package org.hotlap.planner.nmpc.internal;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Angles;
import org.hotlap.car.Maths;
import org.hotlap.optimal.Trajectory;
import org.hotlap.optimal.racing.Bicycle;

/** Turns a solution into a plan in the world frame. */
final class PlanWriter {
    /** Waypoints are between these many metres apart. */
    private static final double NEAREST = 0.05;

    private static final double FARTHEST = 5;

    /** A plan shows at least this many metres of road. */
    private static final double SHORTEST = 20;

    /** Below the first speed in m/s the car is at rest; below the second it goes where its wheels point. */
    private static final double AT_REST = 0.05;

    private static final double WALKING = 3;

    /** A stop that takes less than this many seconds is shown as made: a controller's preview would look past it. */
    private static final double ALL_BUT_STOPPED = 0.25;

    private final PlanningModel model;
    private final Bicycle car;

    PlanWriter(PlanningModel model) {
        this.model = model;
        car = model.racing().car;
    }

    Plan write(Trajectory solution, double now) {
        return new Plan(path(solution, now), inputs(solution, now));
    }

    private List<Plan.Input> inputs(Trajectory solution, double now) {
        var inputs = new ArrayList<Plan.Input>();
        for (int k = 0; k <= solution.stages(); k++) {
            var state = solution.states()[k];
            double force = state[car.push.index()] * model.car().body().mass();
            inputs.add(new Plan.Input(now + model.horizon().time(k), state[car.steer.index()], force));
        }
        return inputs;
    }

    private List<Waypoint> path(Trajectory solution, double now) {
        var path = new ArrayList<Waypoint>();
        double written = Double.NEGATIVE_INFINITY;
        int end = solution.stages();
        for (int k = 0; k < end; k++) {
            double from = model.s(solution, k);
            double length = model.s(solution, k + 1) - from;
            int parts = (int) Maths.clamp(Math.ceil(length / FARTHEST), 1, SHORTEST);
            for (int i = 0; i < parts + (k == end - 1 ? 1 : 0); i++) {
                if (from + length * i / parts >= written + NEAREST) {
                    written = from + length * i / parts;
                    path.add(waypoint(solution, k, (double) i / parts, now));
                }
            }
        }
        var last = path.get(path.size() - 1);
        double speed = speed(solution, end);
        double time = last.time();
        if (speed == 0 && last.speed() > 0) {
            written += NEAREST;
            time += 2 * NEAREST / last.speed();
            path.add(beyond(written, model.n(solution, end), 0, time));
        }
        for (double s = written + FARTHEST; s < model.s(solution, 0) + SHORTEST + FARTHEST; s += FARTHEST) {
            time += FARTHEST / Math.max(speed, 1);
            path.add(beyond(s, model.n(solution, end), speed, time));
        }
        if (speed == 0 && path.stream().noneMatch(at -> at.speed() > 0 && at.time() > now + ALL_BUT_STOPPED)) {
            path.replaceAll(at -> new Waypoint(at.time(), at.x(), at.y(), at.heading(), at.curvature(), 0, 0));
        }
        return withAccelerations(path);
    }

    /** A point past the solution's end, parallel to the line. */
    private Waypoint beyond(double s, double n, double speed, double time) {
        var frame = model.frame();
        var point = frame.toWorld(s, n);
        return new Waypoint(time, point.x(), point.y(), Angles.wrap(frame.heading(s)), frame.curvature(s), speed, 0);
    }

    private Waypoint waypoint(Trajectory solution, int k, double part, double now) {
        double s = between(model.s(solution, k), model.s(solution, k + 1), part);
        var point = model.frame().toWorld(s, between(model.n(solution, k), model.n(solution, k + 1), part));
        return new Waypoint(
                now + model.horizon().time(k) + part * model.horizon().duration(k),
                point.x(),
                point.y(),
                Angles.wrap(model.frame().heading(s) + between(course(solution, k), course(solution, k + 1), part)),
                between(nodeCurvature(solution, k), nodeCurvature(solution, k + 1), part),
                between(speed(solution, k), speed(solution, k + 1), part),
                0);
    }

    /** a = (v² − u²) / 2 s */
    private static List<Waypoint> withAccelerations(List<Waypoint> path) {
        for (int i = 0; i + 1 < path.size(); i++) {
            var at = path.get(i);
            var next = path.get(i + 1);
            double length = Math.sqrt(Math.pow(next.x() - at.x(), 2) + Math.pow(next.y() - at.y(), 2));
            double acceleration = (next.speed() * next.speed() - at.speed() * at.speed()) / (2 * length);
            path.set(
                    i, new Waypoint(at.time(), at.x(), at.y(), at.heading(), at.curvature(), at.speed(), acceleration));
        }
        return path;
    }

    private double nodeCurvature(Trajectory solution, int k) {
        return (curvature(solution, Math.max(k - 1, 0)) + curvature(solution, Math.min(k, solution.stages() - 1))) / 2;
    }

    /** κ = (r + β̇) / v during a stage. */
    private double curvature(Trajectory solution, int k) {
        var from = solution.states()[k];
        var to = solution.states()[k + 1];
        double speed = (from[car.vx.index()] + to[car.vx.index()]) / 2;
        if (speed < WALKING) {
            return to[car.steer.index()] / model.car().body().wheelbase();
        }
        double yawRate = (from[car.yawRate.index()] + to[car.yawRate.index()]) / 2;
        return (yawRate + (sideslip(to) - sideslip(from)) / model.horizon().duration(k)) / speed;
    }

    /** The direction of travel, from the line's. */
    private double course(Trajectory solution, int k) {
        return solution.states()[k][car.heading.index()] + sideslip(solution.states()[k]);
    }

    private double sideslip(double[] state) {
        return state[car.vy.index()] / Math.max(state[car.vx.index()], 1);
    }

    private double speed(Trajectory solution, int k) {
        double vx = model.speed(solution, k);
        return vx < AT_REST ? 0 : Math.sqrt(vx * vx + Math.pow(solution.states()[k][car.vy.index()], 2));
    }

    private static double between(double from, double to, double part) {
        return from + part * (to - from);
    }
}
