package org.hotlap.driver.internal.health;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.car.Limits;
import org.hotlap.files.Numerals;

/** Compares one quantity with its warning, slow-down and stop thresholds. */
final class Thresholds {
    /** How long it must be well again before a warning or a slow-down ends, in seconds. */
    private static final double HOLD_TIME = 5;

    private record Step(double limit, Diagnostic diagnostic, Debouncer debouncer) {}

    private final Diagnostics diagnostics;
    private final boolean rising;
    private final List<Step> steps = new ArrayList<>();

    /**
     * Watches a quantity.
     *
     * @param subject a reason's first words, such as "the oil pressure is"
     * @param debounceTime how long a limit may be passed, in seconds
     */
    Thresholds(Diagnostics diagnostics, Limits.Grades grades, String subject, String unit, double debounceTime) {
        this.diagnostics = diagnostics;
        rising = grades.rising();
        double[] limits = {grades.warn(), grades.slow(), grades.stop()};
        for (var response : Diagnostic.Response.values()) {
            double limit = limits[steps.size()];
            String reason = subject + (rising ? " over " : " under ") + Numerals.show(limit) + " " + unit;
            steps.add(new Step(limit, new Diagnostic(response, reason), new Debouncer(debounceTime)));
        }
    }

    /** NaN is within every limit. */
    void judge(double value, double time) {
        for (var step : steps) {
            if (!step.debouncer().lasts(rising ? value > step.limit() : value < step.limit(), time)) {
                continue;
            }
            if (step.diagnostic().response() == Diagnostic.Response.STOP) {
                diagnostics.hold(step.diagnostic());
            } else {
                diagnostics.raise(step.diagnostic(), HOLD_TIME);
            }
        }
    }
}
