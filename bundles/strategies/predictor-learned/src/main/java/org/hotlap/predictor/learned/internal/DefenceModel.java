package org.hotlap.predictor.learned.internal;

import org.hotlap.api.driving.RightOfWay;
import org.jspecify.annotations.Nullable;

/** How often an opponent has covered the inside of a turn when our car was close behind it. */
final class DefenceModel {
    /** A car that is this many metres inside its usual line has made its defensive move. */
    private static final double COVERED = 1.5;

    /** The counts begin at those of a car that covers one turn in six. */
    private double moves = 0.5;

    private double chances = 3;
    private RightOfWay.@Nullable Turn approached;
    private boolean moved;

    /**
     * Follows the approach to a turn that is yet to be decided, with our car close behind.
     *
     * @param offLine how far the opponent is to the left of its usual line, in metres
     */
    void observe(RightOfWay.Turn turn, double offLine) {
        if (approached != null && !approached.equals(turn)) {
            chances++;
            moves += moved ? 1 : 0;
            moved = false;
        }
        approached = turn;
        moved |= turn.inside() * offLine > COVERED;
    }

    /** The probability that it is yet to cover the turn that it is coming to. The rules allow it one move. */
    double coverWeight() {
        return moved ? 0 : moves / chances;
    }
}
