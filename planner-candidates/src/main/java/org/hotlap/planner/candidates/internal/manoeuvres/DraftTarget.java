package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.Comparator;
import java.util.Optional;
import org.hotlap.car.Draft;

/**
 * The car whose wake ours is in.
 *
 * @param distance from centre to centre, in metres
 * @param speed in m/s
 * @param leadsTheField whether no other car is in sight ahead of it
 */
public record DraftTarget(double distance, double speed, boolean leadsTheField) {
    /** The nearest car that is in a candidate's way and close enough to give a slipstream. */
    static Optional<DraftTarget> on(Candidate candidate, CycleInputs inputs) {
        return inputs.traffic().stream()
                .filter(car -> car.ahead[0] > car.touchAlong
                        && car.ahead[0] < Draft.LENGTH
                        && Math.abs(car.d[0] - candidate.d[0]) < Draft.HALF_WIDTH)
                .min(Comparator.comparingDouble(car -> car.ahead[0]))
                .map(car -> new DraftTarget(
                        car.ahead[0],
                        car.speed[0],
                        inputs.traffic().stream().noneMatch(next -> next.ahead[0] > car.ahead[0])));
    }
}
