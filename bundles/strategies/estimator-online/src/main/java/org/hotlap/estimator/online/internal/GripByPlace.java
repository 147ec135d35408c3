package org.hotlap.estimator.online.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

    /** A pass speaks for so many cells to either side, by these weights: against less grip there, and against more. */
    private static final int REACH = 3;

    private static final double[] AGAINST_LESS = {1, 0.5, 0.25, 0.12};
    private static final double[] AGAINST_MORE = {1, 0.9, 0.7, 0.4};

    /** Each pass keeps this part of what the earlier ones said. */
    private static final double KEPT = 0.7;

    /** The chance that a place has less grip than its cautious figure, before the allowance. */
    private static final double RISK = 0.1;

    /** The chances that a place is on a slippery stretch, and that it is unlike anything expected. */
    private static final double SLIPPERY = 0.24;

    private static final double UNFORESEEN = 0.01;
    private static final double UNFORESEEN_DEVIATION = 0.3;

    /** The most by which one pass raises a cell. */
    private static final double MOST_STEP = 1.14;

    /** Planners keep a part of the grip in hand themselves, which covers this factor of the doubt. */
    private static final double ALLOWANCE = 1.045;

    /** A pass says something of a cell if it has used this part of what was planned on. */
    private static final double TELLING = 0.72;

    /** Where nothing is known, the grip is expected to be no more than this factor above the cautious one. */
    private static final double MOST_SURPLUS = 1.15;

    /** A moment says nothing if it uses less than this part. */
    private static final double IDLE = 0.4;

    /** One pass lowers a cell to no less than this part, since a car that slides uses less grip than there is. */
    private static final double MOST_DROP = 0.88;

    /** No place is known better than this deviation. */
    private static final double LEAST_DOUBT = 0.015;
    /** Of the doubt before driving, this deviation is the tyres' own. The rest may be the road's. */
    private static final double TYRE_DEVIATION = 0.025;

    private final double length;
    /** By how much the grip of a place may differ from that of the whole track, as a deviation. */
    private final double unevenness;

    private final double[] cautious;
    private final double[] expected;
    private final double[] onEntry;
    private final boolean[] tried;

    /** The most of the filed grip that the last pass used. */
    private final double[] used;

    private final GripLikelihood[] known;
    private GripLikelihood pass = new GripLikelihood();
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
        used = new double[cells];
        known = new GripLikelihood[cells];
        Arrays.setAll(cautious, i -> prior.cautiousAt((i + 0.5) * length / cells));
        Arrays.setAll(
                expected, i -> Math.min(prior.expectedAt((i + 0.5) * length / cells), MOST_SURPLUS * cautious[i]));
        Arrays.setAll(known, i -> new GripLikelihood());
        onEntry = cautious.clone();
        published = copy();
    }

    /** {@code whole} is the grip of the weaker axle over the whole track. */
    void add(double s, List<GripEvidence> evidence, Uncertain whole) {
        int now = published.cell(s);
        boolean changed = false;
        if (now != cell) {
            changed = cell >= 0 && leave(whole);
            cell = now;
            pass = new GripLikelihood();
            used[now] = 0;
            onEntry[now] = cautious[now];
            changed |= conclude(wrap(now - REACH - 1), whole);
        }
        double most = 0;
        for (var axle : evidence) {
            most = Math.max(most, axle.used());
        }
        if (most > IDLE * onEntry[now]) {
            pass.average(evidence, most);
            used[now] = Math.max(used[now], most);
        }
        changed |= lowerUntried(whole);
        published = changed ? copy() : published;
    }

    GripMap map() {
        return published;
    }

    /** Less grip than was planned on counts at once, and for the next cells too: the turn goes on. */
    private boolean leave(Uncertain whole) {
        known[cell].multiply(pass, KEPT);
        if (used[cell] <= TELLING * onEntry[cell]) {
            return false;
        }
        double[] grips = posterior(cell, whole);
        double grip = Math.max(Math.min(ALLOWANCE * grips[0], grips[1]), MOST_DROP * onEntry[cell]);
        boolean changed = false;
        for (int k = 0; k <= REACH && grip < onEntry[cell]; k++) {
            int i = wrap(cell + k);
            changed |= set(i, Math.min(cautious[i], grip), Math.min(expected[i], grips[1]));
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
        if (IntStream.rangeClosed(i - REACH, i + REACH)
                .map(this::wrap)
                .allMatch(near -> used[near] <= TELLING * onEntry[near])) {
            // Nothing has asked much of this cell. It follows the whole track a step at a time, so as not to hold back
            // the turns around it.
            double follows = Maths.clamp(whole.low(), Math.min(cautious[i], whole.value()), MOST_STEP * cautious[i]);
            return set(i, follows, Maths.clamp(whole.value(), follows, MOST_SURPLUS * follows));
        }
        tried[i] = true;
        double[] grips = posterior(i, whole);
        double guess = grips[1];
        double next = Math.min(guess, Math.min(ALLOWANCE * grips[0], MOST_STEP * onEntry[i]));
        return set(i, Math.max(next, Math.min(cautious[i], MOST_DROP * onEntry[i])), guess);
    }

    /** A cell's grip at the risk that is taken, and its median. Most places have the whole track's, and a slippery one has less. */
    private double[] posterior(int i, Uncertain whole) {
        var around = new GripLikelihood();
        for (int k = -REACH; k <= REACH; k++) {
            around.borrow(known[wrap(i + k)], AGAINST_LESS[Math.abs(k)], AGAINST_MORE[Math.abs(k)]);
        }
        double usual = Math.log(whole.value());
        double doubt = Math.max(LEAST_DOUBT, whole.deviation() / whole.value());
        double slipperyDoubt = Math.hypot(doubt, 0.6 * unevenness);
        return around.quantiles(
                at -> (1 - SLIPPERY - UNFORESEEN) * normal(at - usual, doubt)
                        + SLIPPERY * normal(at - usual + 0.7 * unevenness, slipperyDoubt)
                        + UNFORESEEN * normal(at - usual, UNFORESEEN_DEVIATION),
                RISK,
                0.5);
    }

    private static double normal(double error, double deviation) {
        return Math.exp(-error * error / (2 * deviation * deviation)) / deviation;
    }

    private boolean set(int i, double safe, double guess) {
        double newCautious = Math.rint(100 * Math.max(safe, GripLikelihood.LEAST_GRIP)) / 100;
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
