package org.hotlap.estimator.online.internal;

import java.util.Arrays;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.Maths;

/**
 * Sets the pace in each cell of the lap, as a test driver would. After a pass that shows grip to spare, the next may use
 * a step more. Evidence of less grip counts at once.
 */
final class GripByPlace {
    /** In metres. */
    private static final double CELL = 20;

    /** A pass speaks for so many cells to either side. */
    private static final int REACH = 3;

    /** The most by which one pass raises a cell. */
    private static final double MOST_STEP = 1.14;

    /** Planners keep a part of the grip in hand themselves, which covers this factor of the doubt. */
    private static final double ALLOWANCE = 1.045;

    /** A pass says something of a cell if it has used this part of what was planned on. */
    private static final double TELLING = 0.72;

    /** Where nothing is known, the grip is expected to be no more than this factor above the cautious one. */
    private static final double MOST_SURPLUS = 1.15;

    /** Less grip than was planned on counts at once from this part of the real grip in use. */
    private static final double AT_THE_LIMIT = 0.93;

    /** One moment lowers a cell to no less than this part, since a car that slides uses less grip than there is. */
    private static final double MOST_DROP = 0.88;

    private static final double LEAST_GRIP = 0.3;
    /** No place is known better than this deviation. */
    private static final double LEAST_DOUBT = 0.015;
    /** Of the doubt before driving, this deviation is the tyres' own. The rest may be the road's. */
    private static final double TYRE_DEVIATION = 0.025;

    /** The weighted means of the evidence of the last pass through a cell. */
    private static final class Pass {
        double weight;
        double used;
        double use;
        double mostUse;

        void add(GripEvidence evidence) {
            double more = Math.pow(evidence.used(), 8);
            weight += more;
            used += more / weight * (evidence.used() - used);
            use += more / weight * (evidence.use() - use);
            mostUse += more / weight * (evidence.mostUse() - mostUse);
        }

        double expected() {
            return used / Math.max(use, 0.1);
        }

        double cautious() {
            return Math.min(expected(), ALLOWANCE * used / Math.max(mostUse, 0.1));
        }
    }

    private final double length;
    /** By how much the grip of a place may differ from that of the whole track, as a deviation. */
    private final double unevenness;

    private final double[] cautious;
    private final double[] expected;
    private final double[] onEntry;
    private final boolean[] tried;
    private final Pass[] passes;
    private GripMap published;
    private int cell = -1;
    private double lastGlobal = Double.NaN;

    GripByPlace(double length, GripMap prior, double priorDeviation) {
        unevenness = Math.max(LEAST_DOUBT, priorDeviation - TYRE_DEVIATION);
        this.length = length;
        int cells = (int) Math.ceil(length / CELL);
        cautious = new double[cells];
        expected = new double[cells];
        tried = new boolean[cells];
        passes = new Pass[cells];
        Arrays.setAll(cautious, i -> prior.cautiousAt((i + 0.5) * length / cells));
        Arrays.setAll(
                expected, i -> Math.min(prior.expectedAt((i + 0.5) * length / cells), MOST_SURPLUS * cautious[i]));
        Arrays.setAll(passes, i -> new Pass());
        onEntry = cautious.clone();
        published = copy();
    }

    /** {@code whole} is the grip of the weaker axle over the whole track. */
    void add(double s, GripEvidence evidence, Uncertain whole) {
        int now = published.cell(s);
        boolean changed = false;
        if (now != cell) {
            cell = now;
            passes[now] = new Pass();
            onEntry[now] = cautious[now];
            changed = conclude(wrap(now - REACH - 1), whole);
        }
        if (evidence.used() > 0.1) {
            passes[now].add(evidence);
        }
        if (evidence.leastUse() > AT_THE_LIMIT && evidence.used() / evidence.leastUse() < cautious[now]) {
            changed |= lowerAround(Math.max(evidence.used() / evidence.use(), MOST_DROP * onEntry[now]));
        }
        changed |= lowerUntried(whole);
        published = changed ? copy() : published;
    }

    GripMap map() {
        return published;
    }

    /** For the present cell's neighbours too: the turn goes on, and the next lap has to brake for it. */
    private boolean lowerAround(double grip) {
        boolean changed = false;
        for (int k = -REACH; k <= REACH; k++) {
            int i = wrap(cell + k);
            changed |= set(i, Math.min(cautious[i], grip), Math.min(expected[i], grip));
        }
        return changed;
    }

    /** What has been found in some turns is the best guess for those that are yet to come. */
    private boolean lowerUntried(Uncertain whole) {
        double bound = Math.min(whole.value(), ALLOWANCE * (whole.value() - whole.deviation()));
        if (Math.abs(bound - lastGlobal) < 0.01) {
            return false;
        }
        lastGlobal = bound;
        boolean changed = false;
        for (int i = 0; i < cautious.length; i++) {
            changed |= !tried[i] && cautious[i] > bound && set(i, bound, Math.min(expected[i], whole.value()));
        }
        return changed;
    }

    /** Once the car has left a cell's neighbours behind. */
    private boolean conclude(int i, Uncertain whole) {
        double weight = 0;
        double safe = 0;
        double inverse = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = -REACH; k <= REACH; k++) {
            int near = wrap(i + k);
            var pass = passes[near];
            if (pass.used > TELLING * onEntry[near]) {
                double more = Math.pow(pass.used / onEntry[near], 8) / (1 + k * k);
                weight += more;
                safe += more * pass.cautious();
                inverse += more / pass.expected();
                lowest = Math.abs(k) <= 1 && pass.use > AT_THE_LIMIT ? Math.min(lowest, pass.expected()) : lowest;
            }
        }
        // A place may have less grip than the whole track. More is not counted on.
        double ceiling = whole.value() + whole.deviation() / 4;
        if (weight == 0) {
            // Nothing has asked much of this cell. It follows the whole track a step at a time, so as not to hold back
            // the turns around it.
            double follows = Maths.clamp(whole.low(), Math.min(cautious[i], ceiling), MOST_STEP * cautious[i]);
            return set(i, follows, Maths.clamp(whole.value(), follows, MOST_SURPLUS * follows));
        }
        tried[i] = true;
        // The pass and the whole track are two measurements of this place, weighed by their variances.
        double local = weight / inverse;
        double doubt = Math.max(LEAST_DOUBT, local - safe / weight / ALLOWANCE);
        double share = unevenness * unevenness / (unevenness * unevenness + doubt * doubt);
        double fused = whole.value() + share * (local - whole.value());
        double deviation = Math.sqrt(share * doubt * doubt + Math.pow((1 - share) * whole.deviation(), 2));
        double guess = Math.min(Math.min(fused, lowest), ceiling);
        double next = Math.min(
                guess,
                Maths.clamp(
                        ALLOWANCE * (fused - deviation), cautious[i], MOST_STEP * Math.min(cautious[i], onEntry[i])));
        return set(i, Math.max(next, Math.min(cautious[i], MOST_DROP * onEntry[i])), guess);
    }

    private boolean set(int i, double safe, double guess) {
        double newCautious = Math.rint(100 * Math.max(safe, LEAST_GRIP)) / 100;
        double newExpected = Math.rint(100 * Maths.clamp(guess, newCautious, MOST_SURPLUS * newCautious)) / 100;
        boolean changed = newCautious != cautious[i] || newExpected != expected[i];
        cautious[i] = newCautious;
        expected[i] = newExpected;
        return changed;
    }

    private GripMap copy() {
        return new GripMap(length, expected.clone(), cautious.clone());
    }

    private int wrap(int i) {
        return Math.floorMod(i, cautious.length);
    }
}
