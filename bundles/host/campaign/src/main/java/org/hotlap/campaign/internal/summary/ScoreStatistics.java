package org.hotlap.campaign.internal.summary;

import java.util.Comparator;

/** The scores of a group of races, in constant memory. The race is the unit: its laps and cars are not independent. */
final class ScoreStatistics {
    private long races;
    private long withoutResult;
    private long withIncident;
    private long cars;
    private long finished;
    private long timed;
    private double meanLap;
    private double squares;

    void add(Score score) {
        races++;
        withoutResult += score.cars() == 0 ? 1 : 0;
        withIncident += score.incident() ? 1 : 0;
        cars += score.cars();
        finished += score.finished();
        if (Double.isFinite(score.lap())) {
            // Welford's update.
            double step = score.lap() - meanLap;
            meanLap += step / (double) ++timed;
            squares += step * (score.lap() - meanLap);
        }
    }

    long races() {
        return races;
    }

    long withoutResult() {
        return withoutResult;
    }

    /** NaN without a lap. */
    double meanLap() {
        return timed == 0 ? Double.NaN : meanLap;
    }

    ConfidenceInterval lap() {
        return ConfidenceInterval.ofMean(timed, meanLap, Math.sqrt(squares / (double) (timed - 1)));
    }

    /** The percentage of races with a contact or an excursion. */
    ConfidenceInterval incidents() {
        return ConfidenceInterval.ofShare(withIncident, races - withoutResult).times(100);
    }

    /** The percentage of cars that finished. */
    double finished() {
        return cars == 0 ? 0 : 100.0 * (double) finished / (double) cars;
    }

    /** Fewest races with an incident or without a result first, then most cars at the finish, then the quickest. */
    static Comparator<ScoreStatistics> bestFirst() {
        return Comparator.<ScoreStatistics>comparingDouble(
                        tally -> (double) (tally.withIncident + tally.withoutResult) / (double) tally.races)
                .thenComparingDouble(tally -> -tally.finished())
                .thenComparingDouble(ScoreStatistics::meanLap);
    }
}
