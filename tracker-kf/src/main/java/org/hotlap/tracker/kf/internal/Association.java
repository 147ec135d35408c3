package org.hotlap.tracker.kf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Decides which fix of a sweep belongs to which target: within a Mahalanobis gate, the likeliest pairs first. */
final class Association {
    /** The target of a fix that has none. */
    static final int NONE = -1;

    /** The square of the Mahalanobis distance that a true pair exceeds once in 20,000 times. */
    private static final double GATE = 20;
    /** The same for velocities, which is wider because a car that is hit changes its velocity at once. */
    private static final double VELOCITY_GATE = 40;
    /** A fix within this gate of a target that the sweep has missed is taken for a poor fix of it, not a new car. */
    private static final double STRAY_GATE = 60;
    /** Added to the cost of a target that is not yet confirmed, so that it cannot take a known car's fix. */
    private static final double TENTATIVE_COST = 8;

    private record Pair(int target, int fix, double cost) {}

    private final int[] targetOfFix;
    private final boolean[] taken;
    private final List<Target> targets;

    Association(List<Target> targets, List<Fix> fixes) {
        this.targets = targets;
        taken = new boolean[targets.size()];
        targetOfFix = new int[fixes.size()];
        Arrays.fill(targetOfFix, NONE);
        var pairs = new ArrayList<Pair>();
        for (int t = 0; t < targets.size(); t++) {
            var target = targets.get(t);
            for (int f = 0; f < fixes.size(); f++) {
                var innovation = target.belief()
                        .innovation(GaussianState.POSITION, fixes.get(f).position());
                if (innovation.squaredDistance() < GATE) {
                    double cost = innovation.cost() + velocityCost(target, fixes.get(f));
                    pairs.add(new Pair(t, f, cost + (target.confirmed() ? 0 : TENTATIVE_COST)));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::cost));
        for (var pair : pairs) {
            if (Double.isFinite(pair.cost()) && !taken[pair.target()] && targetOfFix[pair.fix()] == NONE) {
                taken[pair.target()] = true;
                targetOfFix[pair.fix()] = pair.target();
            }
        }
    }

    /** The index of a fix's target, or {@link #NONE}. */
    int targetOf(int fix) {
        return targetOfFix[fix];
    }

    /** Whether a fix without a target is likely a poor one of a car that has just been seen well. */
    boolean stray(Fix fix, double seenSince) {
        for (int t = 0; t < targets.size(); t++) {
            var target = targets.get(t);
            if (!taken[t]
                    && target.history().hits() > 1
                    && target.history().lastSeen() >= seenSince
                    && target.belief()
                                    .innovation(GaussianState.POSITION, fix.position())
                                    .squaredDistance()
                            < STRAY_GATE) {
                return true;
            }
        }
        return false;
    }

    /** Infinite if the velocities are far apart, as are those of a car and of the wall beside it. */
    private static double velocityCost(Target target, Fix fix) {
        if (fix.velocity().isEmpty()) {
            return 0;
        }
        double distance = target.belief()
                .innovation(GaussianState.VELOCITY, fix.velocity().get())
                .squaredDistance();
        return distance < VELOCITY_GATE ? distance : Double.POSITIVE_INFINITY;
    }
}
