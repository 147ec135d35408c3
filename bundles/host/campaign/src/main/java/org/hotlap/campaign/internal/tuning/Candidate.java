package org.hotlap.campaign.internal.tuning;

import java.util.List;
import java.util.Optional;

/**
 * A value for each parameter, with the races that it was tried in.
 *
 * @param values empty for the profile as it is
 */
record Candidate(int number, List<Double> values, List<RaceOutcome> races) {
    /** The mean of the objective; NaN if a race has none. */
    double value() {
        return races.stream().mapToDouble(RaceOutcome::value).average().orElse(Double.NaN);
    }

    /** Whether it has a value and no incident. */
    boolean isFeasible() {
        return fault().isEmpty() && Double.isFinite(value());
    }

    Optional<String> fault() {
        return races.stream().flatMap(race -> race.fault().stream()).findFirst();
    }

    /** The part of its races that rule it out. */
    double faultShare() {
        return races.stream()
                        .filter(race -> race.fault().isPresent() || !Double.isFinite(race.value()))
                        .count()
                / (double) races.size();
    }
}
