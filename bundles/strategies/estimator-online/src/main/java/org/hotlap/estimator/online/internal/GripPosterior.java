package org.hotlap.estimator.online.internal;

import java.util.Arrays;
import org.hotlap.api.estimation.Uncertain;

/** The posterior of each cell's grip, from the passes so far. Most places have the whole track's, and a slippery stretch has less. */
final class GripPosterior {
    /** A pass counts for so many cells to either side, by these weights: against less grip there, and against more. */
    static final int REACH = 3;

    private static final double[] AGAINST_LESS = {1, 0.5, 0.25, 0.12};
    private static final double[] AGAINST_MORE = {1, 0.9, 0.7, 0.4};

    /** Each pass keeps this part of the earlier ones' evidence. */
    private static final double KEPT = 0.7;

    /** The chance that a place has less grip than its low figure. */
    private static final double RISK = 0.1;

    /** The chance that a place is on a slippery stretch, and what that loses: a mean and a deviation, as parts of the unevenness. */
    private static final double SLIPPERY = 0.24;

    private static final double LOSS = 0.7;
    private static final double LOSS_DEVIATION = 0.6;

    /** The chance that it is unlike anything expected, and the deviation of that. */
    private static final double UNFORESEEN = 0.01;

    private static final double UNFORESEEN_DEVIATION = 0.3;

    /** No place is known better than this deviation. */
    private static final double LEAST_DEVIATION = 0.015;

    /** Of the uncertainty before driving, this deviation is the tyres' own. The rest may be the road's. */
    private static final double TYRE_DEVIATION = 0.025;

    record Grip(double low, double median) {}

    /** By how much the grip of a place may differ from that of the whole track, as a deviation. */
    private final double unevenness;

    private final GripLikelihood[] known;

    GripPosterior(int cells, double priorDeviation) {
        unevenness = Math.max(LEAST_DEVIATION, priorDeviation - TYRE_DEVIATION);
        known = new GripLikelihood[cells];
        Arrays.setAll(known, i -> new GripLikelihood());
    }

    void add(int cell, GripLikelihood pass) {
        known[cell].multiply(pass, KEPT);
    }

    Grip at(int cell, Uncertain overall) {
        var around = new GripLikelihood();
        for (int k = -REACH; k <= REACH; k++) {
            around.includeNeighbour(
                    known[Math.floorMod(cell + k, known.length)], AGAINST_LESS[Math.abs(k)], AGAINST_MORE[Math.abs(k)]);
        }
        double usual = Math.log(overall.value());
        double deviation = Math.max(LEAST_DEVIATION, overall.deviation() / overall.value());
        double slipperyDeviation = Math.hypot(deviation, LOSS_DEVIATION * unevenness);
        double[] grips = around.quantiles(
                at -> (1 - SLIPPERY - UNFORESEEN) * normal(at - usual, deviation)
                        + SLIPPERY * normal(at - usual + LOSS * unevenness, slipperyDeviation)
                        + UNFORESEEN * normal(at - usual, UNFORESEEN_DEVIATION),
                RISK,
                0.5);
        // A place may have less grip than the whole track. Much more is not counted on.
        double most = overall.value() + 1.5 * overall.deviation();
        return new Grip(Math.min(grips[0], most), Math.min(grips[1], most));
    }

    private static double normal(double error, double deviation) {
        return Math.exp(-error * error / (2 * deviation * deviation)) / deviation;
    }
}
