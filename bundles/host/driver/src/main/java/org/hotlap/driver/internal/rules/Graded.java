package org.hotlap.driver.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.car.Limits;
import org.hotlap.files.Numerals;

/** Holds one quantity against the crew's three limits for it. */
final class Graded {
    /** How long it must be well again before a warning or a slow-down ends, in seconds. */
    private static final double QUIET = 5;

    private record Step(double limit, Concern concern, Spell spell) {}

    private final Concerns concerns;
    private final boolean rising;
    private final List<Step> steps = new ArrayList<>();

    /**
     * Watches a quantity.
     *
     * @param subject a reason's first words, such as "the oil pressure is"
     * @param patience how long a limit may be passed, in seconds
     */
    Graded(Concerns concerns, Limits.Grades grades, String subject, String unit, double patience) {
        this.concerns = concerns;
        rising = grades.rising();
        double[] limits = {grades.warn(), grades.slow(), grades.stop()};
        for (var response : Concern.Response.values()) {
            double limit = limits[steps.size()];
            String reason = subject + (rising ? " over " : " under ") + Numerals.show(limit) + " " + unit;
            steps.add(new Step(limit, new Concern(response, reason), new Spell(patience)));
        }
    }

    /** NaN is within every limit. */
    void judge(double value, double time) {
        for (var step : steps) {
            if (!step.spell().lasts(rising ? value > step.limit() : value < step.limit(), time)) {
                continue;
            }
            if (step.concern().response() == Concern.Response.STOP) {
                concerns.hold(step.concern());
            } else {
                concerns.raise(step.concern(), QUIET);
            }
        }
    }
}
