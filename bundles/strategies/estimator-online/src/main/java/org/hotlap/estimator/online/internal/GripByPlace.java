package org.hotlap.estimator.online.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.Maths;

/**
 * Sets the grip that is planned on in each cell of the lap. After a pass that shows grip to spare, the next may use
 * a step more. Evidence of less grip counts at once.
 */
final class GripByPlace {
    /** In metres. */
    private static final double CELL = 20;

    private static final int REACH = GripPosterior.REACH;

    /** The most by which one pass raises a cell. */
    private static final double MOST_STEP = 1.14;

    /** Past this part of the whole track's grip, a slippery stretch would be at its limit, and the steps are smaller. */
    private static final double NEAR_LIMIT = 0.88;

    private static final double CAREFUL_STEP = 1.07;

    /** Planners keep a part of the grip in reserve themselves, which covers this factor of the uncertainty. */
    private static final double PLANNER_RESERVE = 1.045;

    /** A pass is evidence for a cell if it has used this part of what was planned on. */
    private static final double LEAST_USE = 0.72;

    /** Where nothing is known, the grip is expected to be no more than this factor above the cautious one. */
    private static final double MOST_SURPLUS = 1.3;

    /** A sample is ignored if it uses less than this part. */
    private static final double IDLE = 0.4;

    /** One pass lowers a cell to no less than this part, since a car that slides uses less grip than there is. */
    private static final double MOST_DROP = 0.88;

    private final double length;

    private final double[] cautious;
    private final double[] expected;
    private final double[] onEntry;
    private final boolean[] tried;

    /** The most of the filed grip that the last pass used. */
    private final double[] used;

    /** The part of the cautious grip that is not planned on, because the rear brakes would lock first. */
    private final double[] brakingLoss;

    private final GripPosterior posterior;
    private GripLikelihood pass = new GripLikelihood();
    private GripMap published;
    private int cell = -1;
    private double lastGlobal = Double.NaN;

    GripByPlace(double length, GripMap prior, double priorDeviation) {

        this.length = length;
        int cells = (int) Math.ceil(length / CELL);
        cautious = new double[cells];
        expected = new double[cells];
        tried = new boolean[cells];
        used = new double[cells];
        brakingLoss = new double[cells];
        posterior = new GripPosterior(cells, priorDeviation);
        Arrays.setAll(cautious, i -> prior.cautiousAt((i + 0.5) * length / cells));
        Arrays.setAll(
                expected, i -> Math.min(prior.expectedAt((i + 0.5) * length / cells), MOST_SURPLUS * cautious[i]));

        onEntry = cautious.clone();
        published = copy();
    }

    /** {@code overall} is the grip of the weaker axle over the whole track. */
    void add(double s, Optional<GripEvidence> evidence, Uncertain overall) {
        int now = published.cell(s);
        boolean changed = false;
        if (now != cell) {
            changed = cell >= 0 && leave(overall);
            cell = now;
            pass = new GripLikelihood();
            used[now] = 0;
            onEntry[now] = cautious[now];
            changed |= updateAfterPass(wrap(now - REACH - 1), overall);
        }
        evidence.filter(axle -> axle.used() > IDLE * onEntry[now]).ifPresent(axle -> {
            pass.average(axle);
            used[now] = Math.max(used[now], axle.used());
        });
        changed |= lowerUntried(overall);
        published = changed ? copy() : published;
    }

    /** Notes that the car brakes here, and the part of the braking that it loses. That counts from the next pass. */
    void brakedAt(double s, double loss) {
        brakingLoss[published.cell(s)] = loss;
    }

    GripMap map() {
        return published;
    }

    /** Less grip than was planned on counts at once, and for the next cells too: the turn goes on. */
    private boolean leave(Uncertain overall) {
        posterior.add(cell, pass);
        if (used[cell] <= LEAST_USE * onEntry[cell]) {
            return false;
        }
        var found = posterior.at(cell, overall);
        double grip = Math.max(safe(found), MOST_DROP * onEntry[cell]);
        boolean changed = false;
        for (int k = 0; k <= REACH && grip < onEntry[cell]; k++) {
            int i = wrap(cell + k);
            changed |= set(i, Math.min(cautious[i], grip), Math.min(expected[i], found.median()));
        }
        return changed;
    }

    /** What has been found in some turns is the best guess for those that are yet to come. */
    private boolean lowerUntried(Uncertain overall) {
        double bound = Math.min(overall.value(), PLANNER_RESERVE * (overall.value() - overall.deviation()));
        if (Math.abs(bound - lastGlobal) < 0.01) {
            return false;
        }
        lastGlobal = bound;
        boolean changed = false;
        for (int i = 0; i < cautious.length; i++) {
            changed |= !tried[i] && cautious[i] > bound && set(i, bound, Math.min(expected[i], overall.value()));
        }
        return changed;
    }

    /** Once the car has left a cell's neighbours behind. */
    private boolean updateAfterPass(int i, Uncertain overall) {
        if (IntStream.rangeClosed(i - REACH, i + REACH)
                .map(this::wrap)
                .allMatch(near -> used[near] <= LEAST_USE * onEntry[near])) {
            // No pass has used much of the grip here. The cell follows the whole track a step at a time,
            // so as not to hold back the turns around it.
            double follows =
                    Maths.clamp(overall.low(), Math.min(cautious[i], overall.value()), MOST_STEP * cautious[i]);
            return set(i, follows, Maths.clamp(overall.value(), follows, MOST_SURPLUS * follows));
        }
        tried[i] = true;
        var found = posterior.at(i, overall);
        double step = Maths.clamp(
                NEAR_LIMIT * (overall.value() + overall.deviation() / 2),
                CAREFUL_STEP * onEntry[i],
                MOST_STEP * onEntry[i]);
        double next = Math.min(safe(found), step);
        return set(i, Math.max(next, Math.min(cautious[i], MOST_DROP * onEntry[i])), found.median());
    }

    private static double safe(GripPosterior.Grip grip) {
        return Math.min(PLANNER_RESERVE * grip.low(), grip.median());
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
        double[] planned = new double[cautious.length];
        Arrays.setAll(planned, i -> Math.rint(100 * cautious[i] * (1 - brakingLoss[i])) / 100);
        return new GripMap(length, expected.clone(), planned);
    }

    private int wrap(int i) {
        return Math.floorMod(i, cautious.length);
    }
}
