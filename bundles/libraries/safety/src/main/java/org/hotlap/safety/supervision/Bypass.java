package org.hotlap.safety.supervision;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/** Takes a car that its planner has left standing behind a stopped one round that car at a crawl, where there is room. */
final class Bypass {
    /** The car waits this many seconds for each one that stands ahead of it, so that a queue leaves from its front. */
    private static final double WAIT = 1.5;
    /** Below this speed in m/s the car is getting nowhere, and a stopped car within this many metres holds it up. */
    private static final double CREEPING = 2.5;

    private static final double HOLDS_UP = 45;
    /** Above this speed in m/s it waits once more, since the cars ahead may just be slow to pull away. */
    private static final double ROLLING = 1;
    /** The crawl's speed and its first, in m/s, and its acceleration in m/s². */
    private static final double SPEED = 3.5;

    private static final double FIRST_SPEED = 0.7;
    private static final double ACCELERATION = 1.5;
    /** In metres: between the lanes that are tried, and how far past the stopped car a lane must be free. */
    private static final double LANE_SPACING = 0.7;

    private static final double BEYOND = 10;

    /**
     * The path aims at its lane half way to the stopped car and at least this many metres ahead, at no more than this
     * angle, and turns onto that within this many metres.
     */
    private static final double LEAST_AIM = 5;

    private static final double STEEPEST = 0.6;
    private static final double TURN_IN = 2;
    /** In metres: from the outline to the edge, and the more that a new path has to leave beside a car. */
    private static final double EDGE_MARGIN = 0.45;

    private static final double FIRST_MARGIN = 0.25;
    /** A crawl ends this many points before its path does. A planner can take over within this angle to the road. */
    private static final int LAST_POINTS = 4;

    private static final double ALONG_ROAD = 0.25;

    private final Track track;
    private final Body body;
    private final SteeredPath steered;
    private final RoadCheck road;
    private final TrafficRule traffic;
    private final StoppingPaths paths;
    private final CollisionCheck collisions;
    private double standingSince = Double.POSITIVE_INFINITY;
    private @Nullable Plan crawl;

    Bypass(Setup setup, StoppingPaths paths, TrafficRule traffic, CollisionCheck collisions, RoadCheck road) {
        track = setup.track();
        body = setup.car().body();
        steered = new SteeredPath(setup);
        this.road = road;
        this.traffic = traffic;
        this.paths = paths;
        this.collisions = collisions;
    }

    /** Ends the crawl and the wait, since the car may not go on, or gets on by its planner's plan. */
    void cancel() {
        standingSince = Double.POSITIVE_INFINITY;
        crawl = null;
    }

    /** Whether a crawl has gathered speed, and has turned far enough back along the road for a planner to take over. */
    boolean isNearlyDone() {
        var input = traffic.input();
        return crawl != null
                && input.car().speed() > CREEPING
                && Math.abs(Angles.between(
                                track.heading(input.place().s()),
                                input.car().pose().yaw()))
                        < ALONG_ROAD;
    }

    /** Null while the car has to wait, or nothing stands in its way. */
    @Nullable
    Plan plan() {
        var input = traffic.input();
        if (crawl != null) {
            var rest = paths.along(crawl, input.car(), input.place(), 0, StoppingPaths.Move.ALONG_ROAD);
            var driven = StoppingPaths.asDriven(rest, traffic);
            if (rest.size() < LAST_POINTS
                    || isApproachedFromBehind()
                    || !collisions.isFree(driven, 0)
                    || !keepsToRoad(driven, 0)) {
                cancel();
            }
        } else if (input.car().speed() > CREEPING) {
            cancel();
        } else {
            standingSince = Math.min(standingSince, input.car().time());
            crawl = wayRound(input);
        }
        return crawl;
    }

    private @Nullable Plan wayRound(SupervisorInput input) {
        double s = input.place().s();
        var stopped = traffic.cars().stream()
                .filter(car -> car.isAtRest() && car.s > s - car.touchAlong && car.s < s + HOLDS_UP)
                .toList();
        if (stopped.isEmpty()
                || input.car().time()
                        < standingSince + WAIT * (stopped.size() + (input.car().speed() > ROLLING ? 1 : 0))
                || isApproachedFromBehind()
                || isQueueMoving(s)
                || isRoadBlocked(s)) {
            return null;
        }
        return lanes(input.place().d(), stopped.get(0).s).stream()
                .map(d -> path(d, stopped.get(0).s - s + BEYOND))
                .filter(path -> path.size() > LAST_POINTS && collisions.isFree(path, FIRST_MARGIN))
                .findFirst()
                .map(path -> timed(path, input.car().time()))
                .orElse(null);
    }

    /** Whether a car close ahead is under way. Those behind it are then about to follow. */
    private boolean isQueueMoving(double s) {
        return traffic.cars().stream().anyMatch(car -> !car.isAtRest() && car.s > s && car.s < s + HOLDS_UP);
    }

    /** Whether stopped cars stand abreast somewhere ahead, with no lane between them. Then the car keeps its place in the queue. */
    private boolean isRoadBlocked(double s) {
        var stopped = traffic.cars().stream()
                .filter(car -> car.isAtRest() && car.s > s)
                .toList();
        return stopped.stream()
                .anyMatch(car -> lanes(car.d, car.s).stream()
                        .allMatch(d -> stopped.stream()
                                .anyMatch(other -> Math.abs(other.s - car.s) < car.touchAlong
                                        && Math.abs(other.d - d) < other.touchAcross + FIRST_MARGIN)));
    }

    /** A car that comes up has planned round ours where that stands now. */
    private boolean isApproachedFromBehind() {
        var input = traffic.input();
        return traffic.cars().stream()
                .anyMatch(car -> car.s < input.place().s() + 2 * car.touchAlong
                        && !car.isAtRest()
                        && (car.speed > 2 * SPEED || car.s > input.place().s() - car.touchAlong));
    }

    /** From the nearest to the furthest. */
    private List<Double> lanes(double from, double s) {
        return IntStream.range(0, (int) (2 * (track.leftWidth(s) + track.rightWidth(s)) / LANE_SPACING))
                .mapToObj(i -> from + LANE_SPACING * (i % 2 == 0 ? -i / 2 : (i + 1) / 2))
                .filter(d -> track.pastEdge(new RoadPoint(s, d)) < -body.width() / 2)
                .toList();
    }

    /** Onto a lane, for so many metres of s. Empty if it leaves the road. */
    private List<PathPoint> path(double laneOffset, double reach) {
        var input = traffic.input();
        double aim = Math.max(LEAST_AIM, (reach - BEYOND - body.length()) / 2);
        SteeredPath.Steering toLane = (pose, place) -> {
            double aimed = track.heading(place.s())
                    + Maths.clamp(Math.atan((laneOffset - place.d()) / aim), -STEEPEST, STEEPEST);
            return track.curvature(place.s()) + Angles.between(pose.yaw(), aimed) / TURN_IN;
        };
        var path = steered.from(input.car(), input.place(), 2 * reach, SPEED, toLane).stream()
                .takeWhile(p -> p.s() < input.place().s() + reach)
                .map(p -> p.withSpeed(
                        Math.min(SPEED, Math.sqrt(FIRST_SPEED * FIRST_SPEED + 2 * ACCELERATION * p.distance()))))
                .toList();
        return keepsToRoad(path, EDGE_MARGIN) ? path : List.of();
    }

    /** By a margin in metres. A car that starts near an edge may use half of its room, since its tail swings out as it turns away. */
    private boolean keepsToRoad(List<PathPoint> path, double margin) {
        double start = road.cornerPastEdge(path.get(0));
        double tolerated = Math.max(-margin, Math.max(start, start / 2));
        return path.stream().allMatch(p -> road.cornerPastEdge(p) <= tolerated);
    }

    private static Plan timed(List<PathPoint> path, double start) {
        var points = new ArrayList<Waypoint>();
        double time = start;
        for (var p : path) {
            points.add(new Waypoint(
                    time, p.x(), p.y(), p.heading(), p.curvature(), p.speed(), p.speed() < SPEED ? ACCELERATION : 0));
            time += SteeredPath.STEP / p.speed();
        }
        return new Plan(points);
    }
}
