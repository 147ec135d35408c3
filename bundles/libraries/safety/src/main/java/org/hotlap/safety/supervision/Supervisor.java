package org.hotlap.safety.supervision;

import java.util.Objects;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.stream.Stream;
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
    /** Its own plans aim at the turns with this part of the cautious grip. */
    private static final double AIMED_GRIP = 0.9;
    /** Another way of driving replaces a dangerous one if it has at most this part of the severity, less this much. */
    private static final double BETTER = 0.6;

    private static final double WORTHWHILE = 0.25;
    /** In m/s²: none, the usual, and all that there is. */
    private static final double[] BRAKING = {0, TrafficRule.USUAL_BRAKING, Double.POSITIVE_INFINITY};

    /** From the least to the most violent. */
    private static final List<StoppingPaths.Move> MOVES = Stream.concat(
                    Stream.of(StoppingPaths.Move.BESIDE_LINE, StoppingPaths.Move.ALONG_ROAD),
                    Stream.of(4.0, 9.0).flatMap(acceleration -> Stream.of(1.2, -1.2, 2.6, -2.6, 4.5, -4.5)
                            .flatMap(aside -> Stream.of(true, false).map(followsLine -> new StoppingPaths.Move(aside, followsLine, acceleration)))))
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
    private final Rollout rollout;
    private final RoadCheck road;
    private final CollisionCheck collisions;
    private final BrakingCheck braking; private final Bypass bypass;

    /** The plan along which the last verified stop lies. */
    private @Nullable Plan verified;

    private Danger objection = Danger.NONE;
    private double objectedAt = Double.NEGATIVE_INFINITY;

    /** It decides on what {@code traffic} has last observed. */
    public Supervisor(Setup setup, TrafficRule traffic) {
        this.traffic = traffic;
        limits = GripLimits.of(setup.car());
        paths = new StoppingPaths(setup);
        rollout = new Rollout(limits);
        road = new RoadCheck(setup, limits);
        collisions = new CollisionCheck(traffic, setup.car().body());
        braking = new BrakingCheck(traffic, limits); bypass = new Bypass(setup, traffic, collisions);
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
        double acceleration = acceleration(path, input);
        var driven = StoppingPaths.asDriven(path, input.car()); rollout.drive(driven, input, traffic.latency(), acceleration);
        var offRoad = road.ofPlan(path, input);
        var danger = offRoad.orWorse(collisions.check(driven, acceleration, rollout));
        if (!danger.exists() && !urgent) {
            danger = braking.check(path);
        }
        double time = input.car().time();
 if (!mayGo || (bypass.isUnderWay() && !danger.exists() && getsOn(path))) {
    bypass.cancel();
 }
 var crawl = mayGo ? bypass.plan() : null;
 if (crawl != null) {
    verified = crawl;
    return new Decision(crawl, "does not get round a stopped car");
 }
 if (danger.exists()) {
            var best = evade(offRoad.exists() ? null : path, danger.kind() == Danger.Kind.LEADER || danger.kind() == Danger.Kind.OBSTACLE || danger.kind() == Danger.Kind.SUDDEN_BRAKING ? 1 : 0);
            // Braking along the plan never does harm to what is ahead. Anything else has to be clearly better.
            boolean brakesInLane = best.path().equals(path) && best.danger().kind() == danger.kind() && danger.kind() != Danger.Kind.ALONGSIDE && danger.kind() != Danger.Kind.CUT_IN;
            if (brakesInLane || best.danger().severity() <= BETTER * danger.severity()) {
                objection = danger; int DID = danger.car(); if (Boolean.getBoolean("dbg") && time > objectedAt + Double.parseDouble(System.getProperty("every", "0.5"))) System.out.printf("   t%.2f s%.0f d%.1f v%.1f a%.1f %s -> own=%b b%.0f %s  %s%n", time, input.place().s(), input.place().d(), input.car().speed(), acceleration, danger, best.path().equals(path), best.braking(), best.danger(), traffic.cars().stream().filter(c -> c.opponent.id() == DID).map(c -> String.format("ds%.1f d%.1f v%.1f a%.1f to%.0f gap%.1f turn%.0f", c.s - input.place().s(), c.d, c.speed, c.opponent.acceleration(), c.fullBrakingTo, traffic.followingGap(), traffic.turnSpeed(c.s))).toList());
                objectedAt = time;
                return new Decision(drive(best, best.path().equals(path) && danger.kind() != Danger.Kind.SUDDEN_BRAKING), danger.text());
            }
        } else if (time < objectedAt + SOUND_FOR) {
            return new Decision(drive(evade(null, 0), false), objection.text());
        }
        verified = plan;
        return new Decision(plan, null);
    }

    /** The plan for a car that has no planner: to rest, and with the usual braking if that is safe. */
    public Plan stop() {
        return drive(evade(null, 1), false);
    }

    /** Tells of a plan that is driven without a review. */
    public void assumeDriven(Plan plan) {
        verified = plan;
    }

    /** The gentlest safe option, or else the least dangerous: on the proposed path, the verified one, or a new one. */
    private Option evade(@Nullable List<PathPoint> proposed, int gentlest) {
        var input = traffic.input();
        var best = proposed == null ? null : brakeOn(proposed, gentlest);
        if (verified != null && (best == null || best.danger().exists())) {
            best = better(best, brakeOn(along(verified), gentlest));
        }
        var usual = best;
        for (int i = 0; i < MOVES.size() && (best == null || best.danger().severity() > WORTHWHILE); i++) {
            var option = brakeOn(paths.from(input.car(), input.place(), reach(), MOVES.get(i)), gentlest);
            if (better(usual, option).equals(option) && (best == null || option.danger().severity() < best.danger().severity() - WORTHWHILE)) {
                best = option;
            }
        }
        return Objects.requireNonNull(best);
    }

    private static Option better(@Nullable Option known, Option rival) {
        return known == null || rival.danger().severity() < BETTER * known.danger().severity() - WORTHWHILE / 2 ? rival : known;
    }

    private Option brakeOn(List<PathPoint> path, int gentlest) {
        Option best = null; var driven = StoppingPaths.asDriven(path, traffic.input().car()); for (int i = gentlest; i < BRAKING.length && (best == null || best.danger().exists()); i++) {
            rollout.drive(driven, traffic.input(), traffic.latency(), -BRAKING[i]);
            double acceleration = -Math.min(BRAKING[i], limits.braking(traffic.input().car().speed(), Math.min(1, rollout.mostUse), 1, 1));
            var danger = road.ofStop(rollout).orWorse(collisions.check(driven, acceleration, rollout));
            // Where the danger is ahead, more braking is better even if the severity does not show it.
            boolean ahead = danger.kind() == Danger.Kind.LEADER || danger.kind() == Danger.Kind.OBSTACLE;
            if (best == null || danger.severity() < best.danger().severity() || (ahead && danger.severity() > WORTHWHILE && danger.kind() == best.danger().kind())) {
                best = new Option(path, BRAKING[i], danger);
            }
        }
        return Objects.requireNonNull(best);
    }

    private Plan drive(Option option, boolean capped) {
        var input = traffic.input();
        double end = option.path().get(option.path().size() - 1).s();
        double lastSpeed = traffic.turnSpeed(end) * Math.sqrt(Math.min(1, input.grip().cautiousAt(end)));
        verified = new StopPlanner(limits, input.grip(), input.brakeForce(), option.path(), AIMED_GRIP, lastSpeed, capped).plan(input.car(), option.braking());
        return verified;
    }

    private List<PathPoint> along(Plan plan) {
        var input = traffic.input();
        return paths.along(plan, input.car(), input.place(), reach(), StoppingPaths.Move.BESIDE_LINE);
    }

    private double reach() {
        return Math.max(LEAST_REACH, REACH_TIME * traffic.input().car().speed());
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
