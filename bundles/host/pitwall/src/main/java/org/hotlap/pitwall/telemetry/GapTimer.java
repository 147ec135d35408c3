package org.hotlap.pitwall.telemetry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotlap.sim.stewards.Standing;

/** Times the gaps as a timing screen does: how long ago the leader passed the place where a car is. */
public final class GapTimer {
    private final Map<String, ArrivalTimes> arrivals = new HashMap<>();
    private final Map<String, Double> gaps = new HashMap<>();

    /** Takes the standings, the leader first, some times a second. */
    public void note(double time, List<Standing> standings) {
        double last = standings.stream()
                .filter(car -> car.status() == Standing.Status.RUNNING)
                .mapToDouble(Standing::distance)
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
        standings.forEach(
                car -> arrivalsOf(car).add(car.distance(), car.finishTime().orElse(time)));
        for (var car : standings) {
            gaps.put(
                    car.name(),
                    car.finishTime().orElse(time)
                            - arrivalsOf(standings.get(0)).at(car.distance())
                            + (car.finishTime().isPresent()
                                    ? car.penalty() - standings.get(0).penalty()
                                    : 0));
        }
        standings.forEach(car -> arrivalsOf(car).forgetBefore(last));
    }

    /** In seconds, and held once a car has finished, when its penalties count too. It is absent until a car reaches the place where the leader started. */
    public Optional<Double> gap(String car) {
        return Optional.ofNullable(gaps.get(car)).filter(Double::isFinite);
    }

    private ArrivalTimes arrivalsOf(Standing car) {
        return arrivals.computeIfAbsent(car.name(), name -> new ArrivalTimes());
    }
}
