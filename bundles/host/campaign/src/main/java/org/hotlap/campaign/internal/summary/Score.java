package org.hotlap.campaign.internal.summary;

import com.fasterxml.jackson.databind.JsonNode;
import org.hotlap.campaign.internal.results.ResultRow;
import org.jspecify.annotations.Nullable;

/**
 * What counts of one race.
 *
 * @param lap the mean lap in seconds, leaving out each car's first unless it has no other; NaN without a lap
 * @param cars how many are judged
 */
record Score(double lap, boolean incident, int cars, int finished) {
    /** Of the one car that is judged, or else of all. */
    static Score of(ResultRow row, @Nullable String judge) {
        var cars = row.cars()
                .filter(car -> judge == null || car.path("name").asText().equalsIgnoreCase(judge))
                .toList();
        double lap = cars.stream()
                .map(car -> car.path("laps_s"))
                .flatMap(laps -> laps.valueStream().skip(laps.size() > 1 ? 1 : 0))
                .mapToDouble(JsonNode::asDouble)
                .average()
                .orElse(Double.NaN);
        return new Score(
                lap,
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
        return new Score(100 * (lap / usualLap - 1), incident, cars, finished);
    }
}
