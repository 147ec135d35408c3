package org.hotlap.campaign.internal.summary;

import java.util.Comparator;
import org.hotlap.campaign.internal.plan.Objective;

/** The scores of a group of races, in constant memory. The race is the unit: its laps and cars are not independent. */
final class ScoreStatistics {
    private long races;
    private long withoutResult;
    private long withIncident;
    private long cars;
    private long finished;
    private long timed;
    private double mean;
    private double squares;

    void add(Score score) {
        races++;
        withoutResult += score.cars() == 0 ? 1 : 0;
        withIncident += score.incident() ? 1 : 0;
        cars += score.cars();
        finished += score.finished();
        if (Double.isFinite(score.value())) {
            // Welford's update.
            double step = score.value() - mean;
            mean += step / (double) ++timed;
            squares += step * (score.value() - mean);
        }
    }

    long races() {
        return races;
    }

    long withoutResult() {
        return withoutResult;
    }

    /** NaN without a value. */
    double mean() {
        return timed == 0 ? Double.NaN : mean;
    }

    ConfidenceInterval value() {
        return ConfidenceInterval.ofMean(timed, mean, Math.sqrt(squares / (double) (timed - 1)));
    }

    /** The percentage of races with a contact or an excursion. */
    ConfidenceInterval incidents() {
        return ConfidenceInterval.ofShare(withIncident, races - withoutResult).times(100);
    }

    /** The percentage of cars that finished. */
    double finished() {
        return cars == 0 ? 0 : 100.0 * (double) finished / (double) cars;
    }

    /** Fewest races with an incident or without a result first, then most cars at the finish, then the best objective. */
    static Comparator<ScoreStatistics> bestFirst(Objective objective) {
        return Comparator.<ScoreStatistics>comparingDouble(statistics ->
                        (double) (statistics.withIncident + statistics.withoutResult) / (double) statistics.races)
                .thenComparingDouble(statistics -> -statistics.finished())
                .thenComparingDouble(statistics -> objective.cost(statistics.mean()));
    }
}
