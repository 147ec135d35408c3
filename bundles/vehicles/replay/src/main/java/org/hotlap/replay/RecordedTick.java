package org.hotlap.replay;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;

/**
 * One tick of one car.
 *
 * @param readings those that the recorder kept
 * @param state what the localizer in charge answered, if it did at this tick; likewise the opponents and the plan
 */
public record RecordedTick(
        String car,
        TickMark mark,
        Readings readings,
        Optional<CarState> state,
        Optional<List<Opponent>> opponents,
        Optional<Plan> plan,
        Command command) {

    /** How many of the tick's readings the recorder had to drop. */
    public int dropped() {
        return mark.readingTimes().length - readings.fresh().size();
    }
}
