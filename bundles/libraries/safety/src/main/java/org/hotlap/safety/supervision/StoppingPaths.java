package org.hotlap.safety.supervision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Maths;

/** Makes paths to stop on: along a plan, or from where the car is heading onto a lane. */
final class StoppingPaths {
    /** Points are this many seconds of driving apart, and at least this many metres. */
    private static final double STEP_TIME = 0.08;

    private static final double LEAST_STEP = 1.5;
    /** No move across the road takes less than this time in seconds, or this distance in metres. */
    private static final double QUICKEST_MOVE = 1.1;

    private static final double SHORTEST_MOVE = 14;
    /** A controller works an error off in this many seconds. One of up to this many metres does not count. */
    private static final double SETTLING_TIME = 1.6;

    private static final double NEGLIGIBLE = 0.05;
    /** Below this speed in m/s, the direction of travel is mostly noise. */
    private static final double ROLLING = 5;
    /** A controller that is far from its plan follows that plan's turns less well. The error lingers by this factor on its size. */
    private static final double LAGGING = 1;
    /** A large error is worked off at this many m/s. */
    private static final double SETTLING_SPEED = 1;
    /** Below this speed in m/s a car can be at any angle in a turn as tight as its lock, and a path is steered from where it points. */
    private static final double SLOW = 14;

    /** Such a path aims so many metres ahead, and so many seconds more. */
    private static final double LEAST_LOOK_AHEAD = 5;

    private static final double LOOK_AHEAD_TIME = 0.4;

    /** The steepest angle to the road that is taken over from the car, as a slope. */
    private static final double STEEPEST = 0.5;
    /** Between the car's side and the edge, in metres. */
    private static final double MARGIN = 0.6;
    /** The road's width is sampled at this spacing, in metres. */
    private static final double WIDTH_STEP = 10;

    /**
     * A lane to move onto.
     *
     * @param aside metres to the left of where the car's present drift would end
     * @param followsLine whether it runs beside the race line, or else along the road
     * @param acceleration the most that the move adds across the road, in m/s²
     */
    record Move(double aside, boolean followsLine, double acceleration) {
        static final Move ALONG_ROAD = new Move(0, false, Double.POSITIVE_INFINITY);
        static final Move BESIDE_LINE = new Move(0, true, Double.POSITIVE_INFINITY);
    }

    private final Track track;
    private final Line line;
    private final double halfWidth;
    private final SteeredPath steered;

    StoppingPaths(Setup setup) {
        track = setup.track();
        line = setup.line();
        steered = new SteeredPath(setup);
        halfWidth = setup.car().body().width() / 2;
    }

    /** What is left of a plan, and if that is shorter than {@code reach} metres, a lane from its end. */
    List<PathPoint> along(Plan plan, CarState car, RoadPoint place, double reach, Move then) {
        var here = new PlanProjection(plan, car.pose()).here();
        var path = new ArrayList<PathPoint>(plan.path().size() + 1);
        var last = point(here, place.s(), 0);
        path.add(last);
        for (var waypoint : plan.path()) {
            double step = last.distanceTo(waypoint.x(), waypoint.y());
            if (waypoint.time() > here.time() && step >= step(waypoint.speed()) / 2) {
                last = point(waypoint, last.s() + step, last.distance() + step);
                path.add(last);
            }
        }
        if (last.distance() < reach) {
            extend(path, Math.min(car.speed(), last.speed()), reach - last.distance(), then);
        }
        return path;
    }

    /** From where the car is heading, for {@code reach} metres. */
    List<PathPoint> from(CarState car, RoadPoint place, double reach, Move move) {
        if (car.speed() < SLOW && track.pastEdge(place) < 0) {
            return steeredOnto(lane(place.s(), place.d() + move.aside(), reach, move.followsLine()), car, place, reach);
        }
        var path = new ArrayList<PathPoint>();
        path.add(new PathPoint(
                car.pose().x(),
                car.pose().y(),
                car.course(),
                car.ay() / Math.max(ROLLING * ROLLING, car.speed() * car.speed()),
                place.s(),
                place.d(),
                track.banking(place.s()),
                0,
                Double.POSITIVE_INFINITY));
        extend(path, car.speed(), reach, move);

        return path;
    }

    /** By pure pursuit: the arc through a point at a distance l and a bearing α has κ = 2 sin α / l. */
    private List<PathPoint> steeredOnto(DoubleUnaryOperator lane, CarState car, RoadPoint start, double reach) {
        double speed = Math.max(car.speed(), ROLLING);
        double lookAhead = LEAST_LOOK_AHEAD + LOOK_AHEAD_TIME * speed;
        return steered.from(car, start, reach, speed, (pose, place) -> {
            double s = place.s()
                    + lookAhead / Math.max(OtherCar.LEAST_STRETCH, 1 - track.curvature(place.s()) * place.d());
            var target = track.toWorld(s, lane.applyAsDouble(s));
            double dx = target.x() - pose.x();
            double dy = target.y() - pose.y();
            return 2 * (dy * Math.cos(pose.yaw()) - dx * Math.sin(pose.yaw())) / (dx * dx + dy * dy);
        });
    }

    /** Where the car will really be on a path that starts beside it, as a controller works the error off. */
    static List<PathPoint> asDriven(List<PathPoint> path, TrafficRule traffic) {
        var car = traffic.input().car();
        double error = offset(path, car);
        var driven = new ArrayList<>(path);
        double settling =
                Math.max(SHORTEST_MOVE, Math.max(SETTLING_TIME, Math.abs(error) / SETTLING_SPEED) * car.speed());
        double drift = drift(path, traffic);
        // The cubic that starts with a slope peaks at 4/27 of that slope times its length.
        boolean counts = Math.abs(error) + Math.abs(drift) * settling * 4 / 27 > NEGLIGIBLE;
        for (int i = 0; counts && i < path.size() && path.get(i).distance() < settling; i++) {
            var p = path.get(i);
            double u = p.distance() / settling;
            double left = error * (1 - u * u * (3 - 2 * u))
                    + (drift * p.distance() + LAGGING * error * u) * (1 - u) * (1 - u);
            driven.set(
                    i,
                    new PathPoint(
                            p.x() - left * Math.sin(p.heading()),
                            p.y() + left * Math.cos(p.heading()),
                            p.heading(),
                            p.curvature(),
                            p.s(),
                            p.d() + left,
                            p.banking(),
                            p.distance(),
                            p.speed()));
        }
        return driven;
    }

    /** How far the car is to the left of a path's start, in metres. */
    static double offset(List<PathPoint> path, CarState car) {
        var first = path.get(0);
        return (car.pose().y() - first.y()) * Math.cos(first.heading())
                - (car.pose().x() - first.x()) * Math.sin(first.heading());
    }

    /** The slope at which the car will leave a path by the time that the steering acts. Until then it turns as it does now. */
    static double drift(List<PathPoint> path, TrafficRule traffic) {
        var car = traffic.input().car();
        if (car.speed() < ROLLING) {
            return 0;
        }
        double turn = car.ay() / car.speed() - car.speed() * path.get(0).curvature();
        return Math.sin(Angles.between(path.get(0).heading(), car.course()) + turn * traffic.steeringLatency());
    }

    private PathPoint point(Waypoint p, double nearS, double distance) {
        var place = track.toRoad(p.x(), p.y(), nearS);
        double s = nearS + track.ahead(nearS, place.s());
        return new PathPoint(
                p.x(),
                p.y(),
                p.heading(),
                p.curvature(),
                s,
                place.d(),
                track.banking(s),
                distance,
                Math.max(0, p.speed()));
    }

    private void extend(List<PathPoint> path, double speed, double reach, Move move) {
        var last = path.get(path.size() - 1);
        double from = last.s();
        double step = 2 * step(speed / 2);
        var offset = offsets(last, speed, reach, move);
        var at = track.toWorld(from + step, offset.applyAsDouble(step));
        for (double ahead = step; ahead < reach + step; ahead += step) {
            double s = from + ahead;
            var next = track.toWorld(s + step, offset.applyAsDouble(ahead + step));
            last = new PathPoint(
                    at.x(),
                    at.y(),
                    Math.atan2(next.y() - last.y(), next.x() - last.x()),
                    PathPoint.curvature(last.x(), last.y(), at.x(), at.y(), next.x(), next.y()),
                    s,
                    offset.applyAsDouble(ahead),
                    track.banking(s),
                    last.distance() + last.distanceTo(at.x(), at.y()),
                    Double.POSITIVE_INFINITY);
            path.add(last);
            at = next;
        }
    }

    /** The d of a move, by the metres of s from its start. */
    private DoubleUnaryOperator offsets(PathPoint start, double speed, double reach, Move move) {
        double s = start.s();
        double angle = Maths.clamp(Angles.between(track.heading(s), start.heading()), -1, 1);
        double slope = Maths.clamp(Math.tan(angle), -STEEPEST, STEEPEST) * (1 - track.curvature(s) * start.d());
        double lineSlope = move.followsLine() ? (line.offset(s + 1) - line.offset(s - 1)) / 2 : 0;
        double shortest = Math.max(SHORTEST_MOVE, QUICKEST_MOVE * speed);
        double rest = start.d() + move.aside() + 0.4 * shortest * (slope - lineSlope);
        // A car that is past the edge stays out there, away from the traffic.
        boolean outside = track.pastEdge(new RoadPoint(s, start.d())) > 0;
        DoubleUnaryOperator lane = outside ? anywhere -> rest : lane(s, rest, reach, move.followsLine());
        double error = start.d() - lane.applyAsDouble(s);
        double drift = slope - (lane.applyAsDouble(s + 1) - lane.applyAsDouble(s - 1)) / 2;
        // The quintic's acceleration peaks at 5.8 e / T².
        double length = Math.max(
                shortest, speed * Math.sqrt(5.8 * Math.abs(error + 0.4 * shortest * drift) / move.acceleration()));
        double bend = start.curvature() - curvature(lane, s);
        return ahead -> {
            // e(u) = (1 − u)³ (e₀ (1 + 3u + 6u²) + e₀′ L u (1 + 3u) + e₀″ L² u² / 2)
            double u = Math.min(1, ahead / length);
            double fading = (1 - u) * (1 - u) * (1 - u);
            double x = length * u;
            return lane.applyAsDouble(s + ahead)
                    + fading * (error * (1 + 3 * u + 6 * u * u) + drift * x * (1 + 3 * u) + bend * x * x / 2);
        };
    }

    private double curvature(DoubleUnaryOperator lane, double s) {
        var before = track.toWorld(s - LEAST_STEP, lane.applyAsDouble(s - LEAST_STEP));
        var at = track.toWorld(s, lane.applyAsDouble(s));
        var after = track.toWorld(s + LEAST_STEP, lane.applyAsDouble(s + LEAST_STEP));
        return PathPoint.curvature(before.x(), before.y(), at.x(), at.y(), after.x(), after.y());
    }

    /** The lane through a place that stays on the road: at a constant d, or a blend of the race line and one edge. */
    private DoubleUnaryOperator lane(double s, double d, double reach, boolean followsLine) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        for (double ahead = 0; ahead < reach + WIDTH_STEP; ahead += WIDTH_STEP) {
            left = Math.min(left, track.leftWidth(s + ahead) - halfWidth - MARGIN);
            right = Math.max(right, halfWidth + MARGIN - track.rightWidth(s + ahead));
        }
        if (!followsLine) {
            double inside = Math.max(right, Math.min(left, d));
            return anywhere -> inside;
        }
        double edge = d > line.offset(s) ? left : right;
        double room = edge - line.offset(s);
        double part = Math.abs(room) < MARGIN ? 0 : Maths.clamp((d - line.offset(s)) / room, 0, 1);
        return at -> (1 - part) * line.offset(at) + part * edge;
    }

    private static double step(double speed) {
        return Math.max(LEAST_STEP, STEP_TIME * speed);
    }
}
