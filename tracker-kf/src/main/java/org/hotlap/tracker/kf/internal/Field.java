package org.hotlap.tracker.kf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hotlap.api.sensing.CarState;

/** The life of the targets: birth, confirmation, coasting and death. */
final class Field {
    /** A target is kept for at least this long without a fix, which bridges one sweep of a slow LiDAR, in seconds. */
    private static final double LEAST_HOLD = 0.32;
    /** Within this distance of our own car another one counts as alongside, in metres. */
    private static final double ALONGSIDE = 12;
    /** Two centres closer than this, along and across the road, cannot be two cars, in metres. */
    private static final double SAME_ALONG = 3;

    private static final double SAME_ACROSS = 1.2;
    /** No more are followed at once, whatever a detector floods the tracker with. */
    private static final int MOST_TARGETS = 128;
    /** How recently a target must have been seen to claim a stray fix, in seconds. */
    private static final double WELL_SEEN = 0.15;

    private final Turning motion;
    private final int birthHits;
    private final double hold;
    private final double holdAlongside;

    Field(Turning motion, int birthHits, double hold, double holdAlongside) {
        this.motion = motion;
        this.birthHits = birthHits;
        this.hold = hold;
        this.holdAlongside = holdAlongside;
    }

    /** The targets after one more sweep, oldest first. */
    List<Target> after(List<Target> before, Sweep sweep) {
        var expected = survivors(before, sweep.car(), target -> true);
        var association = new Association(expected, sweep.fixes(), this::confirmed);
        var targets = new ArrayList<>(expected);
        for (int f = 0; f < sweep.fixes().size(); f++) {
            var fix = sweep.fixes().get(f);
            int t = association.targetOf(f);
            if (t != Association.NONE) {
                targets.set(t, expected.get(t).seen(fix));
            } else if (fix.onTrack()
                    && targets.size() < MOST_TARGETS
                    && !association.stray(fix, sweep.time() - WELL_SEEN)) {
                targets.add(Target.born(
                        fix, sweep.time(), motion.first(fix, sweep.car().speed())));
            }
        }
        return withoutDoubles(targets);
    }

    /** The confirmed targets at the time of our car's state. */
    List<Target> confirmedAt(List<Target> targets, CarState car) {
        return survivors(targets, car, this::confirmed);
    }

    private boolean confirmed(Target target) {
        return target.history().hits() >= birthHits;
    }

    private List<Target> survivors(List<Target> targets, CarState car, Predicate<Target> wanted) {
        var survivors = new ArrayList<Target>(targets.size());
        for (var target : targets) {
            // A car is held for no longer than it was seen, so a brief ghost dies as quickly as it came.
            double earned = Math.max(LEAST_HOLD, target.history().span());
            double unseen = car.time() - target.history().lastSeen();
            if (wanted.test(target) && unseen <= Math.min(earned, Math.max(hold, holdAlongside))) {
                var moved = motion.advance(target, car.time());
                if (unseen <= hold || alongside(moved.belief(), car) || moved.atRest()) {
                    survivors.add(moved);
                }
            }
        }
        return survivors;
    }

    private static boolean alongside(Belief other, CarState car) {
        return Math.hypot(other.x() - car.pose().x(), other.y() - car.pose().y()) < ALONGSIDE;
    }

    /** Of two targets in one place, the older stays, unless it has been lost and the younger is its car found again. */
    private List<Target> withoutDoubles(List<Target> targets) {
        var kept = new ArrayList<Target>(targets.size());
        for (var target : targets) {
            int twin = 0;
            while (twin < kept.size() && !inOnePlace(kept.get(twin), target)) {
                twin++;
            }
            if (twin == kept.size()) {
                kept.add(target);
            } else if (kept.get(twin).history().lastSeen() < target.history().firstSeen()) {
                if (confirmed(target)) {
                    kept.set(twin, target.continuing(kept.get(twin)));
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
