package org.hotlap.planner.nmpc.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.Draft;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.SideBySideLines;
import org.hotlap.driving.lanes.SpeedLimits;
import org.hotlap.driving.racing.Rival;
import org.hotlap.driving.racing.Tactic;
import org.hotlap.optimal.Trajectory;
import org.jspecify.annotations.Nullable;

/** Places the opponents, remembers the side chosen for each, and sets each stage's obstacles and slipstream. */
final class TrafficConstraints {
    /** Per second, at the edge of an opponent's ellipse, for each m/s of relative speed. */
    private static final double OBSTACLE_COST = 0.005;

    /** The relative speed is rounded off by this much, in m/s. */
    private static final double SPEED_ROUNDING = 5;

    /** Per second and metre from the middle of a wake that takes away all drag. */
    private static final double DRAFT_COST = 1;

    /** From drafting to avoiding: the distance behind an opponent in metres, and the sharpness per metre. */
    private static final double HANDOVER = 5;

    private static final double HANDOVER_SHARPNESS = 0.8;

    /** Opponents further than this behind, or beyond the horizon's end, are left out. In metres. */
    private static final double BEHIND = 30;

    private static final double BEYOND = 100;
    private static final double OFF_THE_ROAD = 8;

    /** Of the grip that a plan may use, it uses about this part, since it keeps a reserve. */
    private static final double USUAL_GRIP = 0.96;

    /** What the side that the tactic advises is worth, in metres. */
    private static final double ADVISED = 1;

    /** Per second and square metre off the line, for a car that is within so many seconds of one ahead. */
    private static final double FILE_COST = 0.15;

    private static final double FILE_TIME = 1.2;

    /** Per second, for 1 m/s across the line among other cars. It holds in full up to half this speed in m/s, and not above it. */
    private static final double DRIFT_COST = 0.1;

    private static final double SLOW = 40;

    /** One side to try on one opponent. */
    record Option(int opponent, Side side) {}

    private final PlanningModel model;
    private final RacingProblem racing;
    private final Map<Integer, Side> sides = new HashMap<>();
    private final Setup setup;
    private final SideBySideLines sideBySide;
    private final SpeedLimits limits;
    private final Lane raceLine;
    private final Tactics tactics;
    private List<OpponentPath> rivals = List.of();
    private boolean inFile;
    private boolean inTraffic;
    private Tactic tactic = Tactic.none(Orders.RACE);
    private Encounter.FollowingLimits following = new Encounter.FollowingLimits(0, 1);

    TrafficConstraints(PlanningModel model, Setup setup, Settings settings) {
        this.setup = setup;
        this.model = model;
        racing = model.racing();
        var lanes = LaneCache.of(
                setup,
                new Settings(Map.of(LaneCache.GRIP.name(), model.settings().gripUse() * USUAL_GRIP)));
        sideBySide = lanes.sideBySide();
        raceLine = lanes.bank().lanes().get(0);
        limits = new SpeedLimits(lanes);
        tactics = new Tactics(setup, settings, lanes, limits);
    }

    /** Starts a cycle. */
    void observe(Situation now, Trajectory guess) {
        double s = model.s(guess, 0);
        var own = setup.track().toRoad(now.car().pose());
        var all = Rival.allOf(now, own, setup, sideBySide);
        if (!all.isEmpty()) {
            limits.follow(now);
        }
        tactic = tactics.choose(now, own, all);
        double reach = model.s(guess, guess.stages()) - s + BEYOND;
        rivals = new ArrayList<>();
        for (var rival : all) {
            if (rival.ahead() > -BEHIND
                    && rival.ahead() < reach
                    && setup.track().pastEdge(new RoadPoint(rival.place(rival.ahead()), rival.offset()))
                            < OFF_THE_ROAD) {
                rivals.add(new OpponentPath(rival, model, s));
            }
        }
        sides.keySet().removeIf(id -> rivals.stream().noneMatch(rival -> rival.id() == id));
        rivals.forEach(rival -> sides.computeIfAbsent(rival.id(), id -> roomierSide(rival, guess)));

        inFile = isInFile();
        inTraffic = rivals.stream()
                .anyMatch(rival -> !rival.isAtRest()
                        && rival.s(0) > s - model.car().body().length()
                        && rival.s(0) < model.s(guess, guess.stages()));
        if (!rivals.isEmpty()) {
            following = new Encounter.FollowingLimits(
                    now.orders().gap(), now.grip() * model.braking(s, model.speed(guess, 0)));
        }
    }

    List<OpponentPath> rivals() {
        return rivals;
    }

    /**
     * The part of the race line's speed that the car may have at a place of the track. Beside another car it has to be
     * able to keep to its own line there, whether or not the plan expects to be clear by then.
     */
    double besideAnother(double s) {
        double least = 1;
        for (var rival : rivals) {
            if (rival.rival().isInNextLane()) {
                least = Math.min(
                        least,
                        limits.ceiling(sideBySide.on(-rival.rival().side())).at(s)
                                / limits.ceiling(raceLine).at(s));
            }
        }
        return least;
    }

    /** Whether the car is to stay behind an opponent, in whichever lane: by the rules, or because it makes no attack. */
    boolean staysBehind(OpponentPath rival) {
        boolean targeted = rival.id() == tactic.target();
        boolean noAttack = targeted
                ? tactic.attackSide() == 0
                : rival.rival().brakesHard() && !rival.rival().isDuel();
        return !rival.rival().mayBePassed() || (noAttack && rival.rival().canBeStayedBehind());
    }

    /** Whether the car follows others into a turn, and is beside none. It has time in hand then, which must not make it wander. */
    private boolean isInFile() {
        return tactic.attackSide() == 0
                && rivals.stream()
                        .noneMatch(other -> other.isAtRest()
                                || (other.rival().isInNextLane()
                                        && other.rival().isNearlyLevel()))
                && rivals.stream()
                        .map(OpponentPath::rival)
                        .anyMatch(other -> other.canBeStayedBehind()
                                && !other.isFlatOut()
                                && !other.isDuel()
                                && other.ahead() < FILE_TIME * other.speed());
    }

    boolean inFile() {
        return inFile;
    }

    Tactic tactic() {
        return tactic;
    }

    /** What an option gains beyond the horizon over the side that is chosen now, in metres. */
    double preference(Option option) {
        if (option.opponent() != tactic.target() || tactic.attackSide() == 0) {
            return 0;
        }
        var advised = Side.of(tactic.attackSide());
        return option.side() == advised ? ADVISED : sides.get(option.opponent()) == advised ? -ADVISED : 0;
    }

    /** From nose to tail behind a car that it does not pass, at a node. */
    double gap(Orders orders, OpponentPath rival, int node) {
        return Math.max(
                orders.mayPass() ? rival.orderedGap(orders.gap(), node) : orders.gap(),
                model.settings().followingGap());
    }

    /** Sets the parameters with the remembered sides, but for the option being tried. */
    void pose(Trajectory guess, @Nullable Option trying, boolean insist) {
        var encounters = new ArrayList<Encounter>();
        for (var rival : rivals) {
            encounters.add(
                    trying != null && trying.opponent() == rival.id()
                            ? new Encounter(model, guess, rival, trying.side(), insist, following)
                            : meet(guess, rival));
        }
        for (int k = 1; k <= guess.stages(); k++) {
            int node = k;
            encounters.sort(Comparator.comparingDouble(encounter -> slack(guess, encounter, node)));
            for (int i = 0; i < RacingProblem.NEIGHBOURS; i++) {
                var encounter = i < encounters.size() && k <= encounters.get(i).lastNode ? encounters.get(i) : null;
                avoid(guess, k, racing.neighbours.get(i), encounter);
            }
            draft(guess, k);
            penaliseDrift(guess, k - 1);
        }
    }

    /** In a file, and among other cars at a low speed, a plan gains nothing by its path, and pays for moving across the line. */
    private void penaliseDrift(Trajectory guess, int k) {
        var parameters = guess.parameters()[k];
        double speed = model.speed(guess, k);
        double slow = inFile ? 1 : inTraffic ? Maths.clamp(2 - 2 * speed / SLOW, 0, 1) : 0;
        parameters[racing.driftWeight.index()] = Math.sqrt(model.horizon().duration(k) * DRIFT_COST * slow);
        parameters[racing.lineWeight.index()] = Math.max(
                parameters[racing.lineWeight.index()], Math.sqrt(model.horizon().duration(k) * FILE_COST * slow));
        parameters[racing.fixedPath.index()] = slow;
        parameters[racing.fixedProgress.index()] = slow == 0 ? 0 : slow * model.progressPerMetre(guess, k);
    }

    /** The other ways to meet two opponents ahead: those being waited for, or else the nearest. */
    List<Option> alternatives(Trajectory plan) {
        return rivals.stream()
                .filter(rival -> !staysBehind(rival) && meet(plan, rival).isOpen())
                .sorted(Comparator.comparing(rival -> sides.get(rival.id()) != Side.BEHIND))
                .limit(2)
                .flatMap(rival -> Stream.of(Side.values()).map(side -> new Option(rival.id(), side)))
                .filter(option -> option.side() != sides.get(option.opponent()))
                .toList();
    }

    /** Staying behind the first opponent that a plan runs into, if there is one and it is not too late. */
    Optional<Option> stayingBehind(Trajectory plan) {
        return rivals.stream()
                .filter(rival -> meet(plan, rival).collidesAvoidably())
                .findFirst()
                .map(rival -> new Option(rival.id(), Side.BEHIND));
    }

    void choose(Option option) {
        sides.put(option.opponent(), option.side());
    }

    /** Notes the sides on which a plan passes. */
    void remember(Trajectory plan) {
        rivals.forEach(rival -> sides.put(rival.id(), meet(plan, rival).side()));
    }

    private Encounter meet(Trajectory guess, OpponentPath rival) {
        return new Encounter(model, guess, rival, sides.getOrDefault(rival.id(), Side.BEHIND), false, following);
    }

    private Side roomierSide(OpponentPath rival, Trajectory guess) {
        int end = guess.stages();
        double s = rival.s(end);
        return Side.of(model.frame().left(s) + model.frame().right(s) - 2 * rival.n(end));
    }

    private double slack(Trajectory guess, Encounter encounter, int k) {
        return k > encounter.lastNode
                ? Double.POSITIVE_INFINITY
                : encounter.along[k] * encounter.lead(k)
                        + encounter.across[k] * (model.n(guess, k) - encounter.n[k])
                        - encounter.clearance[k];
    }

    private void avoid(Trajectory guess, int k, RacingProblem.Neighbour slot, @Nullable Encounter encounter) {
        var parameters = guess.parameters()[k - 1];
        if (encounter == null) {
            parameters[slot.along.index()] = 0;
            parameters[slot.headway.index()] = 0;
            parameters[slot.across.index()] = 0;
            parameters[slot.clearance.index()] = -BEYOND;
            parameters[slot.repulsion.index()] = 0;
            return;
        }
        double closing = model.speed(guess, k) - encounter.rival.speed(k);
        double weight = OBSTACLE_COST
                * Math.sqrt(closing * closing + SPEED_ROUNDING * SPEED_ROUNDING)
                * (1 - drafting(-encounter.lead(k)));
        parameters[slot.s.index()] = encounter.rival.s(k);
        parameters[slot.n.index()] = encounter.n[k];
        parameters[slot.along.index()] = encounter.along[k];
        parameters[slot.across.index()] = encounter.across[k];
        // With a way round, the headway counts from the guess's own speed: it only takes away the gain of a run-up.
        double headway = k == guess.stages() ? RacingProblem.END_HEADWAY * Math.max(0, -encounter.along[k]) : 0;
        double from = encounter.isHeldUp(k) ? encounter.rival.speed(k) : model.speed(guess, k);
        parameters[slot.headway.index()] = headway;
        parameters[slot.clearance.index()] = encounter.clearance[k] - headway * from;
        parameters[slot.repulsion.index()] = Math.sqrt(model.horizon().duration(k - 1) * weight);
    }

    /** The stage sees the deepest wake of a car that is fast enough to be worth following. */
    private void draft(Trajectory guess, int k) {
        double depth = 0;
        double offset = 0;
        double pull = 0;
        for (var rival : rivals) {
            double behind = rival.s(k) - model.s(guess, k);
            double saved = model.settings().slipstream() * (1 - Draft.dragFactor(model.speed(guess, k), behind, 0));
            if (saved > depth && behind > rival.halfLength() && !rival.isAtRest()) {
                depth = saved;
                offset = (rival.n(k - 1) + rival.n(k)) / 2;
                pull = saved * drafting(behind);
            }
        }
        var parameters = guess.parameters()[k - 1];
        parameters[racing.wakeDepth.index()] = depth;
        parameters[racing.wakeOffset.index()] = offset;
        parameters[racing.draftWeight.index()] = Math.sqrt(
                model.horizon().duration(k - 1) * DRAFT_COST * model.settings().drafting() * pull);
    }

    /** From 0 close to an opponent, where it is avoided, to 1 well behind it. */
    private static double drafting(double behind) {
        return 1 / (1 + Math.exp(HANDOVER_SHARPNESS * (HANDOVER - behind)));
    }
}
