package org.hotlap.campaign.internal.summary;

import org.hotlap.campaign.internal.plan.Objective;
import org.hotlap.campaign.internal.results.ResultRow;
import org.jspecify.annotations.Nullable;

/**
 * What counts of one race.
 *
 * @param value of the objective; NaN if the race has none
 * @param cars how many are judged
 */
record Score(double value, boolean incident, int cars, int finished) {
    /** Of the one car that is judged, or else of all. */
    static Score of(ResultRow row, @Nullable String judge, Objective objective) {
        var cars = row.cars(judge);
        return new Score(
                objective.of(row.json(), cars),
                cars.stream()
                        .anyMatch(car -> car.path("collisions").asInt()
                                        + car.path("off_track").asInt()
                                > 0),
                cars.size(),
                (int) cars.stream()
                        .filter(car -> car.path("status").asText().equals("finished"))
                        .count());
    }

    /** With the lap in percent over a usual one. */
    Score over(double usualLap) {
        return new Score(100 * (value / usualLap - 1), incident, cars, finished);
    }
}
