package org.hotlap.driving.manoeuvres;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;

/** One car's view of the road ahead. Each cycle a planner has it look, attempts some manoeuvres, and drives one. */
public final class Outlook {
    /** A place to stop that is less than this many metres behind has been overrun, and is not a lap away. */
    private static final double OVERRUN = 50;

    private static final int DETOUR_SAMPLES = 5;

    private final Track track;
    private final Line line;
    private final Display display;
    private final double bound;
    private final LaneBank bank;
    private final Atlas atlas;
    private final Window window;
    private final Course course;
    private final SingleFile file;
    private final Predictor predictor;
    private final Pacer pacer;
    private final Risk risk;
    private final List<Candidate> pool = new ArrayList<>();
    private int attempts;
    private Scene scene;
    private double time;
    private double offset;

    /** With the settings of {@link Margins}. */
    public Outlook(Setup setup, Settings settings) {
        track = setup.track();
        line = setup.line();
        display = setup.display();
        bound = settings.get(Margins.GAP);
        var body = setup.car().body();
        atlas = Atlas.of(setup, settings);
        bank = atlas.bank();
        window = new Window(track, bank);
        course = new Course(track, raceLine());
        file = new SingleFile(body.length(), settings.get(SingleFile.SLOW_TURN));
        predictor = new Predictor(track, bank, file, body, bound, settings.get(Margins.SIDE_GAP));
        pacer = new Pacer(atlas.model(), settings.get(Margins.SIDE_GAP));
        risk = new Risk(track, setup.car(), settings.get(Margins.SIDE_GAP));
        scene = new Scene(window, atlas.limitsAt(1), 0, Orders.RACE, List.of(), bound, Double.POSITIVE_INFINITY);
    }

    /** Starts a cycle: finds the car and predicts the opponents. */
    public void look(Situation now) {
        var place = track.toRoad(now.car().pose());
        var limits = atlas.limitsAt(now.grip());
        double speed = now.car().speed();
        time = now.car().time();
        offset = place.d();
        attempts = 0;
        window.moveTo(place.s(), speed);
        course.advance(now.car(), place, limits.grip());
        var stop = now.orders().stopAt();
        double toStop = stop.isPresent()
                ? track.wrap(stop.getAsDouble() - place.s() + OVERRUN) - OVERRUN
                : Double.POSITIVE_INFINITY;
        var ceiling = limits.ceiling(raceLine());
        file.look(speed, ahead -> ceiling.at(track.wrap(place.s() + ahead)));
        double gap =
                Math.max(now.orders().gap(), bound + file.headway(now.orders().speedLimit()));
        var traffic = predictor.predict(now, place, window, limits);
        double sideways = speed * Math.sin(now.car().course() - track.heading(place.s()));
        var orders = now.orders()
                .withSpeedLimit(Math.min(now.orders().speedLimit(), Reflex.speedLimit(traffic, offset, sideways)));
        scene = new Scene(window, limits, speed, orders, traffic, gap, toStop);
    }

    /** The manoeuvre of the last cycle, unless the car is not on it. */
    public Optional<Manoeuvre> driven() {
        return course.driven();
    }

    /** The same, if it is so new that the car has to go on with it, though at speeds planned anew. */
    public Optional<Manoeuvre> committed() {
        return course.committed();
    }

    public Lane raceLine() {
        return bank.lanes().get(0);
    }

    /** The lanes that the orders allow, from right to left, or else the nearest one. With the whole road, the race line is first. */
    public List<Lane> lanes() {
        var band = scene.orders().band();
        if (band.right() <= 0 && band.left() >= 1) {
            return bank.lanes();
        }
        var lanes = bank.lanes().subList(1, bank.lanes().size());
        var inside = lanes.stream().filter(lane -> outside(lane, band) <= 0).toList();
        return inside.isEmpty()
                ? List.of(Collections.min(lanes, Comparator.comparingDouble(lane -> outside(lane, band))))
                : inside;
    }

    /** The lanes that the orders do not allow, but that lie between the car and those that they do. It may wait on one. */
    public List<Lane> lanesOnTheWay() {
        var allowed = lanes();
        var band = scene.orders().band();
        double furthest = outside(offset, band);
        // Half the spacing of the lanes, so that the one nearest to the car counts.
        double play = furthest > 0 ? 0.5 / (bank.lanes().size() - 1) : 0;
        return bank.lanes().stream()
                .filter(lane -> !lane.isRaceLine() && !allowed.contains(lane) && outside(lane, band) <= furthest + play)
                .toList();
    }

    /** A new manoeuvre onto a lane, with a shift of the planner's own shape. */
    public Manoeuvre shiftTo(Lane lane, Function<Departure, Shift> shape) {
        return course.shiftTo(lane, shape);
    }

    /** Works out a manoeuvre's path, its speeds among the traffic, and its risk. */
    public Candidate attempt(Manoeuvre manoeuvre) {
        return attempt(manoeuvre, scene, Double.POSITIVE_INFINITY).orElseThrow();
    }

    /** The same, at no more than a speed. */
    public Candidate attempt(Manoeuvre manoeuvre, double speedLimit) {
        var orders = scene.orders()
                .withSpeedLimit(Math.min(speedLimit, scene.orders().speedLimit()));
        return attempt(
                        manoeuvre,
                        new Scene(
                                window,
                                scene.limits(),
                                scene.speed(),
                                orders,
                                scene.traffic(),
                                scene.gap(),
                                scene.toStop()),
                        Double.POSITIVE_INFINITY)
                .orElseThrow();
    }

    /** As {@link #attempt(Manoeuvre)}, but one whose travel time is above {@code latest} is dropped half done. */
    public Optional<Candidate> attemptBy(Manoeuvre manoeuvre, double latest) {
        return attempt(manoeuvre, scene, latest);
    }

    /** The car that gives a candidate its slipstream. */
    public Optional<Tow> tow(Candidate candidate) {
        return Tow.on(candidate, scene);
    }

    private Optional<Candidate> attempt(Manoeuvre manoeuvre, Scene scene, double latest) {
        if (attempts == pool.size()) {
            pool.add(new Candidate(manoeuvre));
        }
        var candidate = pool.get(attempts);
        candidate.trace(manoeuvre, window, scene.limits(), scene.speed());
        if (!pace(candidate, scene, latest, true)) {
            return Optional.empty();
        }
        // Once nearly past a car, dropping behind it again can be the greater risk.
        if (candidate.gaveWay && !candidate.safe()) {
            double givingWay = candidate.risk;
            pace(candidate, scene, Double.POSITIVE_INFINITY, false);
            if (candidate.risk >= givingWay) {
                pace(candidate, scene, Double.POSITIVE_INFINITY, true);
            }
        }
        attempts++;
        return Optional.of(candidate);
    }

    private boolean pace(Candidate candidate, Scene scene, double latest, boolean givesWay) {
        boolean inTime = pacer.pace(candidate, scene, latest, givesWay);
        if (inTime) {
            risk.weigh(candidate, scene);
        }
        return inTime;
    }

    /** All that this cycle has attempted, in order. */
    public List<Candidate> attempts() {
        return pool.subList(0, attempts);
    }

    /** How far a manoeuvre is from the race line once its shift is mostly done, in metres. */
    public double offLine(Manoeuvre manoeuvre) {
        int station = Window.STATIONS * 2 / 3;
        return Math.abs(manoeuvre.after(window.ahead[station]).offset(window.s[station]) - window.line[station]);
    }

    /** How much longer than the race line a lane is over the next turns beyond the horizon, in seconds. */
    public double detour(Lane lane) {
        double extra = 0;
        double step = window.ahead[Window.STATIONS - 1] / DETOUR_SAMPLES;
        for (int i = 0; i < DETOUR_SAMPLES; i++) {
            double s = track.wrap(window.s[Window.STATIONS - 1] + i * step);
            extra += bank.curvature().at(s)
                    * (raceLine().offset().at(s) - lane.offset().at(s));
        }
        return Math.max(0, extra) * Window.HORIZON / DETOUR_SAMPLES;
    }

    /** The race line's sharper curvature of those at the horizon and half as far again, without its sign. */
    public double turnAhead() {
        double horizon = window.ahead[Window.STATIONS - 1];
        return Math.max(
                Math.abs(line.curvature(window.s[0] + horizon)), Math.abs(line.curvature(window.s[0] + 1.5 * horizon)));
    }

    /** Ends the cycle with the candidate to drive. */
    public Plan drive(Candidate chosen) {
        course.commit(chosen.manoeuvre);
        display.paths("free", () -> paths(c -> c.clear() && c.safe()));
        display.paths("blocked", () -> paths(c -> !c.clear() || !c.safe()));
        display.paths(
                "predicted",
                () -> scene.traffic().stream()
                        .map(car -> Plans.points(car.d, car.ahead[0], window, track))
                        .toList());
        return Plans.of(chosen, window, track, time);
    }

    private double outside(Lane lane, Orders.Band band) {
        return outside(lane.offset().at(window.s[0]), band);
    }

    private double outside(double d, Orders.Band band) {
        double across = (d - window.rightEdge[0]) / (window.leftEdge[0] - window.rightEdge[0]);
        return Math.max(band.right() - across, across - band.left());
    }

    private List<List<Vector>> paths(Predicate<Candidate> which) {
        return attempts().stream()
                .filter(which)
                .map(c -> Plans.points(c.d, 0, window, track))
                .toList();
    }
}
