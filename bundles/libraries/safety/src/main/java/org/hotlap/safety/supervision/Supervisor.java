package org.hotlap.safety.supervision;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.jspecify.annotations.Nullable;

/**
 * Stands between planner and controller. A plan is driven if it keeps to the road and the grip, and if the car could
 * still stop along it, after following it for one more step, without a contact that is its responsibility. That stop is
 * the emergency plan. When a plan fails, the supervisor brakes or swerves, as gently as is safe.
 */
public final class Supervisor {
    /** Paths reach this many seconds ahead, and at least this many metres. */
    private static final double REACH_TIME = 3;

    private static final double LEAST_REACH = 30;
    /** Control goes back to the planner when its plans have been sound for this many seconds. */
    private static final double SOUND_FOR = 0.1;
    /** And when the car moves across them by no more than this many m/s, and they turn within this many m/s² of its own plan. */
    private static final double MOST_ACROSS = 2.5;

    private static final double MOST_STEP = 4;
    /** Its own plans aim at the turns with this part of the cautious grip. */
    private static final double AIMED_GRIP = 0.9;
    /** Another way of driving replaces a dangerous one if it has at most this part of the severity, less this much. */
    private static final double BETTER = 0.6;

    private static final double WORTHWHILE = 0.25;
    /** Less than full braking is chosen only if it would be safe for this many seconds, so that it uses up no last margin. */
    private static final double GENTLE_FOR = 0.5;

    /** A car further than this many metres from the verified plan cannot count on it. */
    private static final double STRAYED = 0.6;

    /** Below this speed in m/s, the arc that the car is steering is checked as well as its plan. */
    private static final double MANOEUVRING = 5;

    /** From the least to the most violent. */
    private static final List<StoppingPaths.Move> MOVES = Stream.concat(
                    Stream.of(StoppingPaths.Move.BESIDE_LINE, StoppingPaths.Move.ALONG_ROAD),
                    Stream.of(4.0, 9.0)
                            .flatMap(acceleration -> Stream.of(1.2, -1.2, 2.6, -2.6, 4.5, -4.5)
                                    .flatMap(aside -> Stream.of(true, false)
                                            .map(followsLine ->
                                                    new StoppingPaths.Move(aside, followsLine, acceleration)))))
            .toList();

    /**
     * The plan to drive.
     *
     * @param objection what the planner's plan does wrong, if it is overruled
     */
    public record Decision(Plan plan, @Nullable String objection) {}

    private record Option(List<PathPoint> path, double braking, Danger danger) {}

    private final TrafficRule traffic;
    private final GripLimits limits;
    private final StoppingPaths paths;
    private final StopRollout rollout;
    private final RoadCheck road;
    private final CollisionCheck collisions;
    private final BrakingCheck braking;
    private final Bypass bypass;

    /** The plan along which the last verified stop lies. */
    private @Nullable Plan verified;

    private Danger objection = Danger.NONE;
    private double objectedAt = Double.NEGATIVE_INFINITY;

    /** It decides on what {@code traffic} has last observed. */
    public Supervisor(Setup setup, TrafficRule traffic) {
        this.traffic = traffic;
        limits = GripLimits.of(setup.car());
        paths = new StoppingPaths(setup);
        rollout = new StopRollout(limits);
        road = new RoadCheck(setup, limits);
        collisions = new CollisionCheck(traffic, setup.car().body(), setup.line());
        braking = new BrakingCheck(traffic, limits);
        bypass = new Bypass(setup, paths, traffic, collisions, road);
    }

    /**
     * Passes a plan or overrules it.
     *
     * @param urgent whether the car has to stop as soon as it can, whoever is behind
     * @param mayGo whether the orders let the car drive on
     */
    public Decision review(Plan plan, boolean urgent, boolean mayGo) {
        var input = traffic.input();
        var path = along(plan);
        var driven = StoppingPaths.asDriven(path, traffic);
        double acceleration = acceleration(path, input);
        rollout.drive(driven, input, traffic.latency(), acceleration, StopRollout.STEP);
        var offRoad = road.ofPlan(path, driven, input);
        var joining = collisions.ofJoining(StoppingPaths.offset(path, input.car()));
        var danger =
                offRoad.orWorse(collisions.check(driven, acceleration, rollout)).orWorse(joining);
        if (!danger.exists() && input.car().speed() < MANOEUVRING) {
            danger = collisions.ofPresentArc();
        }
        var sudden = urgent || (danger.exists() && !joining.exists()) ? Danger.NONE : braking.check(path);
        danger = danger.orWorse(sudden);
        if (!mayGo || (bypass.isNearlyDone() && !danger.exists() && getsOn(path))) {
            bypass.cancel();
        }
        var crawl = mayGo ? bypass.plan() : null;
        if (crawl != null) {
            verified = crawl;
            return new Decision(crawl, "does not get round a stopped car");
        }
        double time = input.car().time();
        // The planner may know of a reason to brake that the supervisor does not.
        double least = sudden.exists()
                ? TrafficRule.USUAL_BRAKING
                : Math.max(danger.isAhead() || offRoad.exists() ? TrafficRule.USUAL_BRAKING : 0, -acceleration);
        if (danger.exists()) {
            var best = evade(offRoad.exists() || joining.exists() ? null : path, least);
            boolean inLane = best.path().equals(path);
            // Braking along the plan never does harm to what is ahead. Anything else has to be clearly better.
            boolean helps = (inLane && danger.isAhead() && best.danger().isAhead())
                    || best.danger().severity() <= BETTER * danger.severity();
            if (helps && !(inLane && danger.isAhead() && brakesInFull(path, acceleration))) {
                objection = danger;
                objectedAt = time;
                return new Decision(drive(best, inLane && !sudden.exists()), danger.text());
            }
        } else if (time < objectedAt + SOUND_FOR) {
            if (cutsAcross(plan, path)) {
                objectedAt = time;
            }
            return new Decision(drive(evade(null, least), false), objection.text());
        }
        verified = plan;
        return new Decision(plan, null);
    }

    /** The plan for a car that has no planner: to rest, as gently as a car behind needs and as is safe. */
    public Plan stop() {
        return drive(
                evade(null, traffic.isFollowedClosely() ? TrafficRule.USUAL_BRAKING : EmergencyStop.USUAL_BRAKING),
                false);
    }

    /** Tells of a plan that is driven without a review. */
    public void assumeDriven(Plan plan) {
        verified = plan;
    }

    /** The gentlest safe option, or else the least dangerous: on the proposed path, the verified one, or a new one. */
    private Option evade(@Nullable List<PathPoint> proposed, double leastBraking) {
        var input = traffic.input();
        var best = proposed == null ? null : brakeOn(proposed, leastBraking);
        // A swerve has its own risks, and is not made for what a leader only might do.
        // Keeping out of its lane is no swerve.
        if (best != null
                && best.danger().kind() == Danger.Kind.LEADER
                && collisions.isInLaneOf(best.danger().car())
                && !collisions.hitsLeaderAsSeen(fullStop(best.path()))) {
            return best;
        }
        if (verified != null && isOn(verified) && (best == null || best.danger().exists())) {
            best = better(best, brakeOn(along(verified), leastBraking));
        }
        var usual = best;
        for (int i = 0; i < MOVES.size() && (best == null || best.danger().severity() > WORTHWHILE); i++) {
            var option = brakeOn(paths.from(input.car(), input.place(), reach(), MOVES.get(i)), leastBraking);
            if (better(usual, option).equals(option)
                    && (best == null
                            || option.danger().severity() < best.danger().severity() - WORTHWHILE)) {
                best = option;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** Whether a controller would have to swerve onto a path. */
    private boolean cutsAcross(Plan plan, List<PathPoint> path) {
        var car = traffic.input().car();
        double step = verified == null ? 0 : turnSoon(plan) - turnSoon(verified);
        return car.speed() * Math.abs(StoppingPaths.drift(path, traffic)) > MOST_ACROSS || Math.abs(step) > MOST_STEP;
    }

    /** A plan's lateral acceleration by the time that the steering can answer, in m/s². */
    private double turnSoon(Plan plan) {
        var car = traffic.input().car();
        var soon = new PlanProjection(plan, car.pose()).ahead(2 * traffic.steeringLatency() * car.speed());
        return car.speed() * car.speed() * soon.curvature();
    }

    private boolean isOn(Plan plan) {
        return Math.abs(new PlanProjection(plan, traffic.input().car().pose()).offset()) < STRAYED;
    }

    private StopRollout fullStop(List<PathPoint> path) {
        rollout.drive(
                StoppingPaths.asDriven(path, traffic),
                traffic.input(),
                traffic.latency(),
                Double.NEGATIVE_INFINITY,
                StopRollout.STEP);
        return rollout;
    }

    private static Option better(@Nullable Option known, Option rival) {
        return known == null
                        || rival.danger().severity() < BETTER * known.danger().severity() - WORTHWHILE / 2
                ? rival
                : known;
    }

    private Option brakeOn(List<PathPoint> path, double leastBraking) {
        var input = traffic.input();
        var driven = StoppingPaths.asDriven(path, traffic);
        Option best = null;
        for (double level : DoubleStream.of(0, TrafficRule.USUAL_BRAKING, Double.POSITIVE_INFINITY)
                .map(b -> Math.max(b, leastBraking))
                .distinct()
                .toArray()) {
            rollout.drive(driven, input, traffic.latency(), -level, GENTLE_FOR);
            double acceleration =
                    -Math.min(level, limits.braking(input.car().speed(), Math.min(1, rollout.mostUse), 1, 1));
            var danger = road.ofStop(driven, rollout).orWorse(collisions.check(driven, acceleration, rollout));
            // Where the danger is ahead, more braking is better even if the severity does not show it.
            if (best == null
                    || danger.severity() < best.danger().severity()
                    || (danger.isAhead() && best.danger().isAhead())) {
                best = new Option(path, level, danger);
            }
            // Full braking is a danger to those behind, and is not for a margin that is only grazed.
            if (!danger.exists() || (level > 0 && danger.isMovingCar() && danger.severity() < WORTHWHILE)) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    private Plan drive(Option option, boolean capped) {
        var input = traffic.input();
        double end = option.path().get(option.path().size() - 1).s();
        double lastSpeed = traffic.trustingTurnSpeed(end)
                * Math.sqrt(Math.min(1, input.grip().cautiousAt(end)));
        verified = new StopPlanner(
                        limits, input.grip(), input.brakeForce(), option.path(), AIMED_GRIP, lastSpeed, capped)
                .plan(input.car(), option.braking());
        return verified;
    }

    private List<PathPoint> along(Plan plan) {
        var input = traffic.input();
        return paths.along(plan, input.car(), input.place(), reach(), StoppingPaths.Move.BESIDE_LINE);
    }

    private double reach() {
        return Math.max(LEAST_REACH, REACH_TIME * traffic.input().car().speed());
    }

    private boolean brakesInFull(List<PathPoint> path, double acceleration) {
        var input = traffic.input();
        double grip =
                StopPlanner.MOST_GRIP * input.grip().expectedAt(input.place().s());
        double speed = input.car().speed();
        return -acceleration
                >= limits.braking(
                        speed,
                        limits.use(speed, path.get(0).curvature(), path.get(0).banking(), grip),
                        grip,
                        input.brakeForce());
    }

    /** Whether a plan gathers speed, and keeps it for the length of a path that has to pass a car. */
    private boolean getsOn(List<PathPoint> path) {
        double speed = traffic.input().car().speed();
        return path.stream().skip(2).allMatch(p -> p.speed() > speed) && collisions.isFree(path, 0);
    }

    /** What a controller makes of the plan's first speeds, in m/s². */
    private double acceleration(List<PathPoint> path, SupervisorInput input) {
        double speed = input.car().speed();
        var soon = path.get(Math.min(2, path.size() - 1));
        double most = limits.braking(0, 0, input.grip().expectedAt(soon.s()), 1) / 2;
        return Math.min(most, (soon.speed() * soon.speed() - speed * speed) / (2 * soon.distance()));
    }
}
