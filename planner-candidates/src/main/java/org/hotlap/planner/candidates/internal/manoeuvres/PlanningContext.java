package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.PlanFollowing;
import org.hotlap.driving.lanes.SideBySideLines;
import org.hotlap.driving.lanes.SpeedLimits;
import org.hotlap.driving.racing.Rival;
import org.hotlap.driving.racing.Tactic;

/** The road and traffic of one planning cycle. A planner updates it, evaluates some manoeuvres, and drives one. */
public final class PlanningContext {

    private static final int DETOUR_SAMPLES = 5;

    /** A car follows closely within this many seconds. */
    private static final double CLOSE = 0.4;

    private final Track track;
    private final Setup setup;
    private final Display display;
    private final double bound;
    private final double curvatureRate;
    private final LaneBank bank;
    private final SpeedLimits limits;
    private final Horizon horizon;
    private final ActiveManoeuvre active;
    private final SideBySideLines sideBySide;
    private final NearbyTraffic nearby;
    private final Tactics tactics;
    private final SpeedPlanner speedPlanner;
    private final RiskModel riskModel;
    private final List<Candidate> pool = new ArrayList<>();
    private int attempts;
    private CycleInputs inputs;
    private Tactic tactic = Tactic.none(Orders.RACE);
    private double time;
    private double offset;

    /** With the settings of {@link MarginSettings}. */
    public PlanningContext(Setup setup, Settings settings) {
        track = setup.track();
        this.setup = setup;
        display = setup.display();
        bound = settings.get(MarginSettings.GAP);
        var laneCache = LaneCache.of(setup, settings);
        curvatureRate = laneCache.steerable();
        limits = new SpeedLimits(laneCache);
        bank = laneCache.bank();
        horizon = new Horizon(track, bank);
        active = new ActiveManoeuvre(track, raceLine());
        sideBySide = laneCache.sideBySide();
        nearby = new NearbyTraffic(setup, settings);
        tactics = new Tactics(setup, settings, laneCache, limits);
        speedPlanner = new SpeedPlanner(laneCache.model(), bound, settings.get(MarginSettings.SIDE_GAP));
        riskModel = new RiskModel(track, setup.car(), bound, settings.get(MarginSettings.SIDE_GAP));
        inputs = new CycleInputs(
                horizon, limits, 0, Orders.RACE, List.of(), bound, Double.POSITIVE_INFINITY, false, tactic, false);
    }

    /** Starts a cycle: finds the car, places the opponents and chooses a tactic. */
    public void look(Situation now) {
        var place = track.toRoad(now.car().pose());
        limits.follow(now);
        double speed = now.car().speed();
        time = now.car().time();
        offset = place.d();
        attempts = 0;
        horizon.moveTo(place.s(), speed, limits);
        active.advance(now, place, horizon.grip[0]);
        double toStop = PlanFollowing.toStop(now.orders(), place.s(), track);
        double gap = Math.max(now.orders().gap(), bound);
        var rivals = Rival.allOf(now, place, setup, sideBySide);
        tactic = tactics.choose(now, place, rivals);
        boolean followed =
                rivals.stream().anyMatch(rival -> rival.ahead() < 0 && -rival.ahead() < CLOSE * rival.speed());
        var traffic = nearby.forecast(rivals, place, now.car(), horizon);
        inputs = new CycleInputs(
                horizon,
                limits,
                speed,
                now.orders().withBand(tactic.band()),
                traffic,
                gap,
                toStop,
                followed,
                tactic,
                false);
    }

    /** Whether the car is attacking another, or beside one. */
    public boolean isRacing() {
        return tactic.attackSide() != 0 || inputs.traffic().stream().anyMatch(car -> car.rival.isNearlyLevel());
    }

    public Tactic tactic() {
        return tactic;
    }

    /** The lines for running beside another car, if one is near and the orders leave the whole road. */
    public List<Lane> sideBySideLines() {
        return inputs.traffic().isEmpty() || !lanes().get(0).isRaceLine()
                ? List.of()
                : List.of(sideBySide.on(-1), sideBySide.on(1));
    }

    /** Whether the lanes are of no use for time: into a slow turn, cars that race each other keep to the side-by-side lines. */
    public boolean isNearSlowTurn() {
        var ceiling = limits.ceiling(raceLine());
        return Arrays.stream(horizon.s).anyMatch(s -> ceiling.at(s) < Rival.SLOW_TURN)
                && inputs.traffic().stream().allMatch(car -> car.rival.isRacing());
    }

    /** The manoeuvre of the last cycle, unless the car is not on it. */
    public Optional<Manoeuvre> driven() {
        return active.driven();
    }

    /** The same, if it is so new that the car has to go on with it, though at speeds planned anew. */
    public Optional<Manoeuvre> committed() {
        return active.committed();
    }

    public Lane raceLine() {
        return bank.lanes().get(0);
    }

    /** The lanes that the orders allow. */
    public List<Lane> lanes() {
        return bank.within(inputs.orders().band(), horizon.s[0]);
    }

    /** The lanes that the orders do not allow, but that lie between the car and those that they do. It may wait on one. */
    public List<Lane> lanesOnTheWay() {
        var allowed = lanes();
        var band = inputs.orders().band();
        double furthest = bank.outside(band, horizon.s[0], offset);
        // Half the spacing of the lanes, so that the one nearest to the car counts.
        double play = furthest > 0 ? 0.5 / (bank.lanes().size() - 1) : 0;
        return bank.lanes().stream()
                .filter(lane -> !lane.isRaceLine() && !allowed.contains(lane) && outside(lane, band) <= furthest + play)
                .toList();
    }

    /** A new manoeuvre onto a lane, with a shift of the planner's own shape. */
    public Manoeuvre shiftTo(Lane lane, Function<ShiftStart, LateralProfile> shape) {
        return active.shiftTo(lane, shape);
    }

    /** Works out a manoeuvre's path, its speeds among the traffic, and its risk. */
    public Candidate attempt(Manoeuvre manoeuvre) {
        return attempt(manoeuvre, inputs, Double.POSITIVE_INFINITY).orElseThrow();
    }

    /** A candidate at the speeds that open a run-up, if the tactic asks for one. */
    public Candidate heldBack(Candidate free) {
        return tactic.holdBack() == null
                ? free
                : attempt(free.manoeuvre, inputs.heldBack(), Double.POSITIVE_INFINITY)
                        .orElseThrow();
    }

    /** As {@link #attempt(Manoeuvre)}, but one whose travel time is above {@code latest} is dropped half done. */
    public Optional<Candidate> attemptBy(Manoeuvre manoeuvre, double latest) {
        return attempt(manoeuvre, inputs, latest);
    }

    private Optional<Candidate> attempt(Manoeuvre manoeuvre, CycleInputs inputs, double latest) {
        if (attempts == pool.size()) {
            pool.add(new Candidate(manoeuvre));
        }
        var candidate = pool.get(attempts);
        candidate.trace(manoeuvre, horizon, inputs.limits(), inputs.speed(), curvatureRate);
        if (!pace(candidate, inputs, latest, true)) {
            return Optional.empty();
        }
        // Once nearly past a car, dropping behind it again can be the greater risk.
        if (candidate.gaveWay && !candidate.safe()) {
            double givingWay = candidate.risk;
            pace(candidate, inputs, Double.POSITIVE_INFINITY, false);
            if (candidate.risk >= givingWay) {
                pace(candidate, inputs, Double.POSITIVE_INFINITY, true);
            }
        }
        attempts++;
        return Optional.of(candidate);
    }

    private boolean pace(Candidate candidate, CycleInputs inputs, double latest, boolean givesWay) {
        boolean inTime = speedPlanner.pace(candidate, inputs, latest, givesWay);
        if (inTime) {
            riskModel.weigh(candidate, inputs);
            candidate.prospect = prospect(candidate);
        }
        return inTime;
    }

    /** Against the nearest car ahead. */
    private Candidate.Prospect prospect(Candidate c) {
        var car = inputs.traffic().stream()
                .filter(other -> other.rival.ahead() > 0)
                .findFirst()
                .orElse(null);
        if (car == null
                || !car.rival.isRacing()
                || car.rival.owesRoom()
                || c.manoeuvre.lane().isRaceLine()
                || !lanes().get(0).isRaceLine()) {
            return Candidate.Prospect.OPEN;
        }
        double aside = c.d[Horizon.STATIONS * 2 / 3] - car.d[Horizon.STATIONS * 2 / 3];
        if (inputs.attacks(car) && Math.abs(aside) > car.touchAcross) {
            return tactic.attackSide() * aside > 0 ? Candidate.Prospect.INSIDE : Candidate.Prospect.OUTSIDE;
        }
        return car.leavesRoom() || inputs.mayTryLines(car) ? Candidate.Prospect.OPEN : Candidate.Prospect.FUTILE;
    }

    /** All that this cycle has attempted, in order. */
    public List<Candidate> attempts() {
        return pool.subList(0, attempts);
    }

    /** How far a manoeuvre is from the race line once its shift is mostly done, in metres. */
    public double offLine(Manoeuvre manoeuvre) {
        int station = Horizon.STATIONS * 2 / 3;
        return Math.abs(manoeuvre.after(horizon.ahead[station]).offset(horizon.s[station]) - horizon.line[station]);
    }

    /** How much longer than the race line a lane is over the next turns beyond the horizon, in seconds. */
    public double detour(Lane lane) {
        double extra = 0;
        double step = horizon.ahead[Horizon.STATIONS - 1] / DETOUR_SAMPLES;
        for (int i = 0; i < DETOUR_SAMPLES; i++) {
            double s = track.wrap(horizon.s[Horizon.STATIONS - 1] + i * step);
            extra += bank.curvature().at(s)
                    * (raceLine().offset().at(s) - lane.offset().at(s));
        }
        return Math.max(0, extra) * Horizon.HORIZON / DETOUR_SAMPLES;
    }

    /** Ends the cycle with the candidate to drive. */
    public Plan drive(Candidate chosen) {
        active.commit(chosen.manoeuvre);
        display.paths("free", () -> paths(c -> c.clear() && c.safe()));
        display.paths("blocked", () -> paths(c -> !c.clear() || !c.safe()));

        return CandidatePlans.of(chosen, horizon, track, time).withPushToPass(tactic.pushToPass());
    }

    private double outside(Lane lane, Orders.Band band) {
        return bank.outside(band, horizon.s[0], lane.offset().at(horizon.s[0]));
    }

    private List<List<Vector>> paths(Predicate<Candidate> which) {
        return attempts().stream()
                .filter(which)
                .map(c -> CandidatePlans.points(c.d, horizon, track))
                .toList();
    }
}
