package org.hotlap.planner.lanes.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.Lateral;
import org.hotlap.driving.lanes.PlanFollowing;
import org.jspecify.annotations.Nullable;

/**
 * The planner of Saba et al. The car maintains its lane, trails a car that blocks it, and merges to another lane only
 * for a reason and when that is safe. A merge once begun is finished, unless it turns unsafe.
 */
final class LanePlanner implements Planner {
    /** The peak lateral accelerations in m/s² that a merge is tried with. The first is the usual one. Swerving is left to the supervisor. */
    private static final double[] MERGE_ACCELERATIONS = {3, 1.5};

    /** No merge is quicker than this in seconds, or has more jerk than this in m/s³, which the steering cannot follow. */
    private static final double LEAST_MERGE = 0.8;

    private static final double MOST_JERK = 80;

    /** Merges are laid out for at least this speed in m/s, or they would outrun the steering as the car pulls away. */
    private static final double LEAST_SPEED = 10;

    /** Past this violation in metres the lane is given up, for a merge whose violation is at most a part of it. */
    private static final double UNSAFE = 0.2;

    private static final double SAFER = 0.6;

    /** A new merge is kept for at least this many seconds, or the steering would never answer. */
    private static final double COMMITTED = 0.4;

    /** What each metre of a merge counts against its progress, in metres. */
    private static final double DETOUR = 0.3;

    private final Setup setup;
    private final Settings settings;
    private final Track track;
    private final LaneCache laneCache;
    private final LaneBank bank;
    private final TrafficView traffic;
    private @Nullable Merge active;
    private double lastS;
    private double begunAt = Double.NEGATIVE_INFINITY;
    private double mergingAt = Double.NEGATIVE_INFINITY;

    /** From which a new merge starts. */
    private Lateral start = new Lateral(0, 0, 0);

    LanePlanner(Setup setup, Settings settings) {
        this.setup = setup;
        this.settings = settings;
        track = setup.track();
        laneCache = LaneCache.of(setup, settings);
        bank = laneCache.bank();
        traffic = new TrafficView(setup, settings, laneCache);
    }

    @Override
    public Plan plan(Situation situation) {
        return plan(situation, true);
    }

    /** A merge that the car does not drive would only bind the planner when it takes over. */
    @Override
    public Plan standBy(Situation situation) {
        return plan(situation, false);
    }

    private Plan plan(Situation situation, boolean mayMerge) {
        var car = situation.car();
        var place = track.toRoad(car.pose());
        var now = traffic.look(situation, place);
        var current = follow(situation, place, now);
        var chosen = !mayMerge || car.time() - begunAt < COMMITTED
                ? current
                : choose(current, now, car.time() - mergingAt >= settings.get(LanesStrategy.DWELL));
        begunAt = chosen.equals(current) ? begunAt : car.time();
        mergingAt = chosen.merge().finished() ? mergingAt : car.time();
        active = chosen.merge();
        lastS = place.s();
        setup.display().value("trailing", chosen.trailing() ? 1 : 0);
        setup.display().value("merging", chosen.merge().finished() ? 0 : 1);
        return chosen.toPlan(car.time());
    }

    /** Goes on with the active merge, or if the car is not on that, finds the lane that it can best get onto. */
    private LaneTrajectory follow(Situation situation, RoadPoint place, Surroundings now) {
        double s = place.s();
        var merge = active == null ? null : active.after(track.ahead(lastS, s));
        if (merge != null
                && PlanFollowing.isOn(
                        ahead -> merge.at(track.wrap(s + ahead), ahead).offset(), situation, place, track)) {
            start = merge.at(s, 0);
            return evaluate(merge, now);
        }
        start = PlanFollowing.takeOver(situation, place, track);
        return evaluate(
                Collections.min(
                        bank.lanes().stream()
                                .map(lane -> mergeTo(lane, MERGE_ACCELERATIONS[0], now))
                                .toList(),
                        Comparator.comparingDouble(option -> option.shift().length())),
                now);
    }

    /** The lane that is kept is Maintain while it is free, and Trail while a car blocks it. Any other is a Safe Merge. */
    private LaneTrajectory choose(LaneTrajectory current, Surroundings now, boolean rested) {
        var lane = current.merge().lane();
        var allowed = bank.within(now.orders().band(), now.s());
        // A car that is a little too fast has its best chance on the race line.
        if ((lane.isRaceLine() && current.merge().finished() ? current.trafficViolation() : current.violation())
                > UNSAFE) {
            return evade(current, allowed, now);
        }
        if (!allowed.contains(lane)) {
            return best(safeMerges(allowed, now)).orElse(current);
        }
        if (!rested && !(current.trailing() && now.speed() < LEAST_SPEED)) {
            return current;
        }
        double gain = settings.get(LanesStrategy.PASS_GAIN) * Math.max(now.speed(), LEAST_SPEED);
        if (!lane.isRaceLine() && allowed.get(0).isRaceLine()) {
            var home = best(safeMerges(allowed.subList(0, 1), now))
                    .filter(line ->
                            !line.trailing() || (current.trailing() && line.progress() > current.progress() - gain));
            if (home.isPresent()) {
                return home.get();
            }
        }
        return current.trailing()
                ? best(safeMerges(allowed, now)
                                .filter(other -> !other.merge().lane().equals(lane)
                                        && other.progress() > current.progress() + gain))
                        .orElse(current)
                : current;
    }

    /** The car leaves the orders' band only if nothing inside it is safe. */
    private LaneTrajectory evade(LaneTrajectory current, List<Lane> allowed, Surroundings now) {
        return best(safeMerges(allowed, now))
                .or(() -> bank.lanes().stream()
                        .flatMap(lane -> Arrays.stream(MERGE_ACCELERATIONS)
                                .mapToObj(acceleration -> evaluate(mergeTo(lane, acceleration, now), now)))
                        .min(Comparator.comparingDouble(LaneTrajectory::violation))
                        .filter(other -> other.violation() < SAFER * current.violation()))
                .orElse(current);
    }

    /** To each lane, the usual merge if that is safe, or else a gentler one, for which a turn may leave the grip. */
    private Stream<LaneTrajectory> safeMerges(List<Lane> lanes, Surroundings now) {
        return lanes.stream()
                .flatMap(lane -> Arrays.stream(MERGE_ACCELERATIONS)
                        .mapToObj(acceleration -> evaluate(mergeTo(lane, acceleration, now), now))
                        .filter(option -> option.violation() <= 0)
                        .limit(1));
    }

    private static Optional<LaneTrajectory> best(Stream<LaneTrajectory> options) {
        return options.max(Comparator.comparingDouble(option ->
                option.progress() - DETOUR * Math.abs(option.merge().shift().offset())));
    }

    private Merge mergeTo(Lane lane, double acceleration, Surroundings now) {
        double speed = Math.max(now.speed(), LEAST_SPEED);
        double aside = start.offset() - lane.offset().at(now.s());
        // The quintic's jerk peaks at 60 d / T³.
        double quickest = Math.max(LEAST_MERGE, Math.cbrt(60 * Math.abs(aside) / MOST_JERK));
        return new Merge(
                lane,
                MinimumJerk.within(
                        acceleration / (speed * speed),
                        quickest * speed,
                        aside,
                        start.rate() - lane.rate().at(now.s()),
                        start.bend() - lane.bend().at(now.s())),
                0);
    }

    private LaneTrajectory evaluate(Merge merge, Surroundings now) {
        return new LaneTrajectory(
                new LanePath(merge, now, track, laneCache),
                now,
                setup,
                settings,
                active != null && active.lane().equals(merge.lane()));
    }
}
