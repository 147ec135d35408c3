package org.hotlap.tracker.kf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hotlap.api.sensing.CarState;

/** What each sweep does to the targets: birth, confirmation, coasting and death. */
final class TrackTable {
    /** Two centres closer than this, along and across the road, cannot be two cars, in metres. */
    private static final double SAME_ALONG = 3;

    private static final double SAME_ACROSS = 1.2;
    /** No more are followed at once, whatever a detector floods the tracker with. */
    private static final int MOST_TARGETS = 128;
    /** How recently a target must have been seen to claim a stray fix, in seconds. */
    private static final double WELL_SEEN = 0.15;
    /** For how long after a ghost more are expected, in seconds. */
    private static final double GHOST_MEMORY = 8;
    /** The chance that a scan lacks a car: what is assumed at first, and the weight of each scan in what is learned. */
    private static final double FIRST_MISS_RATE = 0.3;

    private static final double RATE_WEIGHT = 0.02;

    /**
     * The tracker's state after some sweeps.
     *
     * @param targets oldest first
     * @param ghostAt when a target last turned out to be a ghost
     */
    record State(List<Target> targets, double ghostAt, double missRate) {
        static final State EMPTY = new State(List.of(), Double.NEGATIVE_INFINITY, FIRST_MISS_RATE);
    }

    private final CoordinatedTurn motion;
    private final TrackLifecycle lifecycle;

    TrackTable(CoordinatedTurn motion, TrackLifecycle lifecycle) {
        this.motion = motion;
        this.lifecycle = lifecycle;
    }

    State after(State before, Sweep sweep) {
        var expected = advanced(before.targets(), sweep.car(), target -> true);
        double ghostAt = before.ghostAt();
        for (var each = expected.iterator(); each.hasNext(); ) {
            var target = each.next();
            if (!lifecycle.keeps(target, sweep.car(), before.missRate())) {
                each.remove();
                ghostAt = lifecycle.wasGhost(target, sweep.car()) ? sweep.time() : ghostAt;
            }
        }
        boolean ghostsExpected = sweep.time() - ghostAt < GHOST_MEMORY;
        var targets = fused(expected, sweep);
        double missRate = missRate(before.missRate(), expected, targets);
        targets.replaceAll(target -> !target.confirmed() && lifecycle.confirms(target.history(), ghostsExpected)
                ? target.with(target.history().asConfirmed())
                : target);
        return new State(withoutDuplicates(targets), ghostAt, missRate);
    }

    /** Only misses that a hit has ended count, since those were of something real. */
    private static double missRate(double before, List<Target> expected, List<Target> fused) {
        double rate = before;
        for (int i = 0; i < expected.size(); i++) {
            var history = expected.get(i).history();
            if (history.confirmed() && fused.get(i).history().hits() > history.hits()) {
                // Each miss moves the rate towards 1, and the hit towards 0.
                rate = (1 - (1 - rate) * Math.pow(1 - RATE_WEIGHT, history.misses())) * (1 - RATE_WEIGHT);
            }
        }
        return rate;
    }

    /** The confirmed targets at the time of our car's state. */
    List<Target> confirmedAt(State state, CarState car) {
        var targets = advanced(state.targets(), car, Target::confirmed);
        targets.removeIf(target -> !lifecycle.keeps(target, car, state.missRate()));
        return targets;
    }

    private List<Target> advanced(List<Target> targets, CarState car, Predicate<Target> wanted) {
        var moved = new ArrayList<Target>(targets.size());
        for (var target : targets) {
            if (wanted.test(target) && car.time() - target.history().lastSeen() <= lifecycle.longestHold()) {
                moved.add(motion.advance(target, car.time()));
            }
        }
        return moved;
    }

    private List<Target> fused(List<Target> expected, Sweep sweep) {
        var association = new Association(expected, sweep.fixes());
        var targets = new ArrayList<>(expected);
        targets.replaceAll(target -> target.with(target.history().missed(sweep)));
        for (int f = 0; f < sweep.fixes().size(); f++) {
            var fix = sweep.fixes().get(f);
            int t = association.targetOf(f);
            if (t != Association.NONE) {
                targets.set(t, expected.get(t).seen(fix, sweep));
            } else if (fix.onTrack()
                    && targets.size() < MOST_TARGETS
                    && !association.stray(fix, sweep.time() - WELL_SEEN)) {
                targets.add(
                        Target.born(fix, sweep, motion.first(fix, sweep.car().speed())));
            }
        }
        return targets;
    }

    /** Of two targets in one place, the older stays, unless it has been lost and the younger is its car found again. */
    private List<Target> withoutDuplicates(List<Target> targets) {
        var kept = new ArrayList<Target>(targets.size());
        for (var target : targets) {
            int duplicate = 0;
            while (duplicate < kept.size() && !inOnePlace(kept.get(duplicate), target)) {
                duplicate++;
            }
            if (duplicate == kept.size()) {
                kept.add(target);
            } else if (kept.get(duplicate).history().lastSeen()
                    < target.history().firstSeen()) {
                var lost = kept.get(duplicate).history();
                if (lifecycle.confirms(target.history(), false)) {
                    kept.set(duplicate, target.with(target.history().after(lost)));
                } else {
                    kept.add(target);
                }
            }
        }
        return kept;
    }

    private static boolean inOnePlace(Target one, Target other) {
        double dx = one.belief().x() - other.belief().x();
        double dy = one.belief().y() - other.belief().y();
        return dx * dx + dy * dy < SAME_ALONG * SAME_ALONG
                && Math.abs(one.place().d() - other.place().d()) < SAME_ACROSS;
    }
}
