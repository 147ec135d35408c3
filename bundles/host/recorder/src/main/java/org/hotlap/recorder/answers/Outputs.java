package org.hotlap.recorder.answers;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.driving.Plan;
import org.hotlap.slots.journal.Answer;

/** The values in a driver's answers. */
public final class Outputs {
    private Outputs() {}

    /** The output that the car went by, if it went by this one. */
    public static Optional<Object> used(Answer answer) {
        boolean sound = answer.verdict() == Answer.Verdict.ON_TIME || answer.verdict() == Answer.Verdict.LATE;
        if (answer.role() != Answer.Role.IN_CHARGE || !sound) {
            return Optional.empty();
        }
        return answer.output().flatMap(output -> output instanceof Optional<?> state ? state : Optional.of(output));
    }

    /** The speed in m/s that a plan asks for at a time. */
    public static double plannedSpeed(Plan plan, double time) {
        var point = plan.path().stream()
                .takeWhile(p -> p.time() <= time)
                .reduce(plan.path().get(0), (earlier, later) -> later);
        return Math.max(0, point.speed() + point.acceleration() * Math.max(0, time - point.time()));
    }

    public static <T> List<T> listOf(Class<T> type, Object output) {
        return ((List<?>) output).stream().map(type::cast).toList();
    }
}
