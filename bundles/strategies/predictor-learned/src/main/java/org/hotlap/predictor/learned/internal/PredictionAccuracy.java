package org.hotlap.predictor.learned.internal;

import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.road.Track;
import org.jspecify.annotations.Nullable;

/** How wrong the predictions of one opponent have been. That sets their spread, and the weights of its futures. */
final class PredictionAccuracy {
    /** Predictions are scored this many seconds after they were made, unless the car was lost for longer than the slack. */
    private static final double HORIZON = 1.5;

    private static final double SLACK = 0.5;

    /** The weight of a new error in the mean squares. */
    private static final double GAIN = 0.2;

    /** No error counts as less than this, in metres. */
    private static final double LEAST_ERROR = 0.2;

    /** Where both explain a car equally well, it is this many times as likely to follow its own line as a lane. */
    private static final double OWN_LINE_ODDS = 3;

    /** The mean squares of the errors, in m², which begin as those of an unknown car. */
    private double along = 2;

    private double acrossOwnLine = 0.5;
    private double acrossLane = 2;
    private @Nullable PredictedPath onOwnLine;
    private @Nullable PredictedPath inLane;

    /** Scores the kept paths once they are old enough, and says whether it needs new ones. */
    boolean score(RoadState seen, double time, Track track) {
        if (onOwnLine == null || inLane == null) {
            return true;
        }
        double age = time - onOwnLine.start();
        if (age >= HORIZON && age < HORIZON + SLACK) {
            var expected = onOwnLine.at(time);
            along = updated(along, track.ahead(expected.s(), seen.s()));
            acrossOwnLine = updated(acrossOwnLine, seen.d() - expected.d());
            acrossLane = updated(acrossLane, seen.d() - inLane.at(time).d());
        }
        return age >= HORIZON;
    }

    void keep(PredictedPath onOwnLine, PredictedPath inLane) {
        this.onOwnLine = onOwnLine;
        this.inLane = inLane;
    }

    /** The probability that it keeps its lane and not its own line. Each is weighted by the inverse of its mean square. */
    double laneWeight() {
        return acrossOwnLine / (acrossOwnLine + OWN_LINE_ODDS * acrossLane);
    }

    /** The spread of s that a time in seconds adds, in metres. An error in acceleration makes it grow as t². */
    double alongSpread(double time) {
        double part = time / HORIZON;
        return Math.sqrt(along) * part * Math.min(part, 1);
    }

    /** The same for d, which the road's edges keep from growing without end. */
    double acrossSpread(double time) {
        return Math.sqrt(Math.min(acrossOwnLine, acrossLane)) * 2 * time / (time + HORIZON);
    }

    private static double updated(double meanSquare, double error) {
        return meanSquare + GAIN * (Math.max(LEAST_ERROR * LEAST_ERROR, error * error) - meanSquare);
    }
}
