package org.hotlap.planner.candidates.internal;

import java.util.ArrayList;
import org.hotlap.car.Envelope;
import java.util.HashMap;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import java.util.List;
import java.util.Map;
import org.hotlap.car.Maths;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.Planner;
import java.util.function.Predicate;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Situation;
import org.hotlap.driving.lanes.SpeedLimits;
import java.util.stream.Stream;
import org.hotlap.api.road.Track;
import org.hotlap.api.geometry.Vector;

/** The planner of Hartmann, Shiller and Azaria: shifts to lanes and to the race line, of which it drives the cheapest. */
final class CandidatePlanner implements Planner {
    /** A risk below this many seconds is none. */
    private static final double FREE = 0.01;

    /** Past this risk, urgent shifts are tried too. */
    private static final double ALARMING = 0.5;

    /** What each metre between a lane and the race line costs, in seconds. */
    private static final double OFF_LINE = 0.002;

    /** The part of the reward for keeping a manoeuvre that never decays. */
    private static final double LASTING = 0.2;

    /** The time kept behind a car, beyond the safety bound: at a steady speed, and before braking, in seconds. */
    private static final double HEADWAY = 0.02;

    private static final double BRAKING_HEADWAY = 0.3;

    /** The fall in speed ahead, in m/s, that counts as braking in full. */
    private static final double BRAKING_ZONE = 10;

    /** Tables are made for grip in steps of this size. */
    private static final double GRIP_STEP = 0.04;

    /** A place to stop that is less than this many metres behind has been overrun, and is not a lap away. */
    private static final double OVERRUN = 50;

    private final Setup setup;
    private final Settings settings;
    private final Track track;
    private final LaneBank bank;
    private final Envelope envelope;
    private final Map<Integer, SpeedLimits> limitsByGrip = new HashMap<>();
    private final Window window;
    private final Manoeuvres manoeuvres;
    private final Predictor predictor;
    private final Pacer pacer;
    private final Risk risk;
    private final List<Candidate> pool;
    private final List<Candidate> tried = new ArrayList<>();

    private Manoeuvre driven;
    private double drivenSince;
    private double lastS = Double.NaN;

    CandidatePlanner(Setup setup, Settings settings) {
        this.setup = setup;
        this.settings = settings;
        track = setup.track();
        var body = setup.car().body();
        bank = new LaneBank(track, setup.line(), settings.get(CandidateStrategy.LANES), body.width() / 2 + settings.get(CandidateStrategy.EDGE_MARGIN));
        envelope = new Envelope(setup.car()).withGrip(settings.get(CandidateStrategy.GRIP));
        window = new Window(track, bank);
        manoeuvres = new Manoeuvres(track, bank);
        predictor = new Predictor(track, bank, body, settings.get(CandidateStrategy.GAP));
        pacer = new Pacer(envelope.model(), settings.get(CandidateStrategy.SIDE_GAP));
        risk = new Risk(body, settings.get(CandidateStrategy.SIDE_GAP));
        driven = new Manoeuvre(bank.lanes().get(0), Shift.NONE, 0);
        pool = Stream.generate(() -> new Candidate(driven)).limit(2L * bank.lanes().size() + 1).toList();
        limitsAt(1);
    }

    @Override
    public Plan plan(Situation now) {
        var place = track.toRoad(now.car().pose());
        var scene = scene(now, place);
        driven = driven.after(Double.isNaN(lastS) ? 0 : track.ahead(lastS, place.s()));
        boolean onIt = manoeuvres.startFrom(driven, !Double.isNaN(lastS), now.car(), place, scene.limits().grip());
        lastS = place.s();

        var best = choose(scene, manoeuvres.within(now.orders().band()), onIt, now.car().time() - drivenSince);
        if (best.manoeuvre.lane() != driven.lane()) {
            drivenSince = now.car().time();
        }
        driven = best.manoeuvre;
        show(scene);
        return Plans.of(best, window, track, now.car().time());
    }

    private Candidate choose(Scene scene, List<Lane> lanes, boolean onIt, double age) {
        double freshness = Math.max(0, 1 - age / settings.get(CandidateStrategy.KEEP_TIME));
        tried.clear();
        for (var lane : lanes) {
            var candidate = attempt(onIt && lane == driven.lane() ? driven : manoeuvres.to(lane, false), scene);
            // The race line is the quickest way round the lap, whatever a lane gains within the horizon.
            if (lane.isRaceLine() && !candidate.slowed && candidate.risk < FREE && (lane == driven.lane() || freshness < 0.5)) {
                return candidate;
            }
        }
        var best = cheapest(freshness);
        if (best.risk > ALARMING) {
            lanes.forEach(lane -> attempt(manoeuvres.to(lane, true), scene));
            best = cheapest(freshness);
        }
        return best;
    }

    private Candidate attempt(Manoeuvre manoeuvre, Scene scene) {
        var candidate = pool.get(tried.size());
        candidate.trace(manoeuvre, window, scene.limits(), scene.speed());
        pacer.pace(candidate, scene);
        candidate.risk = risk.of(candidate, scene);
        tried.add(candidate);
        return candidate;
    }

    /** Cost = travel time − nearness to the race line − continuity + risk. */
    private Candidate cheapest(double freshness) {
        var first = tried.get(0);
        double unbeatable = first.manoeuvre.lane().isRaceLine() ? first.freeTime : Double.NEGATIVE_INFINITY;
        double lineReward = settings.get(CandidateStrategy.LINE_REWARD);
        double keepReward = settings.get(CandidateStrategy.KEEP_REWARD) * (LASTING + (1 - LASTING) * freshness);
        var best = first;
        double least = Double.POSITIVE_INFINITY;
        for (var candidate : tried) {
            int middle = Window.STATIONS * 2 / 3;
            double nearness = candidate.manoeuvre.lane().isRaceLine() ? lineReward : -OFF_LINE * Math.abs(candidate.d[middle] - window.line[middle]);
            double continuity = candidate.manoeuvre == driven ? keepReward : 0;
            double cost = Math.max(candidate.travelTime, unbeatable) - nearness - continuity + candidate.risk;
            if (cost < least) {
                least = cost;
                best = candidate;
            }
        }
        return best;
    }

    private Scene scene(Situation now, RoadPoint place) {
        double speed = now.car().speed();
        var limits = limitsAt(now.grip());
        window.moveTo(place.s(), speed);
        var ceiling = limits.ceiling(bank.lanes().get(0));
        double slowest = now.orders().speedLimit();
        for (double s : window.s) {
            slowest = Math.min(slowest, ceiling.at(s));
        }
        double headway = HEADWAY + (BRAKING_HEADWAY - HEADWAY) * Maths.clamp((speed - slowest) / BRAKING_ZONE, 0, 1);
        double gap = Math.max(now.orders().gap(), settings.get(CandidateStrategy.GAP) + headway * speed);
        var stop = now.orders().stopAt();
        double toStop = stop.isPresent() ? track.wrap(stop.getAsDouble() - place.s() + OVERRUN) - OVERRUN : Double.POSITIVE_INFINITY;
        return new Scene(window, limits, speed, now.orders(), predictor.predict(now, place, window, limits), gap, toStop);
    }

    private SpeedLimits limitsAt(double grip) {
        int steps = (int) Maths.clamp(grip / GRIP_STEP + 0.25, 0.2 / GRIP_STEP, 1 / GRIP_STEP);
        return limitsByGrip.computeIfAbsent(steps, key -> new SpeedLimits(bank, envelope.withGrip(steps * GRIP_STEP)));
    }

    private void show(Scene scene) {
        setup.display().paths("free", () -> paths(c -> !c.slowed && c.risk < FREE));
        setup.display().paths("blocked", () -> paths(c -> c.slowed || c.risk >= FREE));
        setup.display().paths("predicted", () -> scene.traffic().stream().map(car -> Plans.points(car.d, car.ahead[0], window, track)).toList());
    }

    private List<List<Vector>> paths(Predicate<Candidate> which) {
        return tried.stream().filter(which).map(c -> Plans.points(c.d, 0, window, track)).toList();
    }
}
