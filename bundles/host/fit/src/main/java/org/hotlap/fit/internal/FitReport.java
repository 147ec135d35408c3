package org.hotlap.fit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hotlap.car.Engine;
import org.hotlap.cli.TextTable;
import org.hotlap.fit.internal.fitting.Fit;
import org.hotlap.fit.internal.fitting.ModelComparison;
import org.hotlap.fit.internal.fitting.PredictionError;
import org.hotlap.fit.internal.log.Log;
import org.hotlap.fit.internal.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What {@code fit} reports. The errors are means after 1 s of open-loop prediction.
 *
 * @param predicted which data the errors are of
 * @param car the car's parameters that were fitted, as factors on the base car's
 * @param calibration how the log relates to the car; this stays out of the car file
 * @param limits what else the fit had to assume
 */
public record FitReport(
        int format,
        String log,
        String base,
        double fittedS,
        double topSpeedMps,
        String predicted,
        int predictedS,
        ModelComparison.Errors positionErrorM,
        ModelComparison.@Nullable Errors lateralVelocityErrorMps,
        ModelComparison.Errors yawRateErrorRadps,
        ModelComparison.@Nullable Errors speedErrorMps,
        List<Estimate> car,
        List<Estimate> calibration,
        List<Unknown> notIdentified,
        List<String> limits,
        List<String> notes) {
    /** A fitted value with its standard deviation. The unit is empty for a factor. */
    public record Estimate(String parameter, String description, double value, double sigma, String unit) {}

    /** A parameter that keeps the base car's value. */
    public record Unknown(String parameter, String description, String reason) {}

    static FitReport of(Log log, Fit fit, ModelComparison comparison, String predicted, List<String> notes) {
        var lateral = comparison.errors(PredictionError::lateralVelocity);
        return new FitReport(
                1,
                log.source(),
                fit.parameters().base().name(),
                fit.coverage().seconds(),
                fit.coverage().topSpeed(),
                predicted,
                comparison.windows().size(),
                comparison.errors(PredictionError::position),
                Double.isNaN(lateral.fitted()) ? null : lateral,
                comparison.errors(PredictionError::yawRate),
                comparison.windows().get(0).throttle().length > 0 ? comparison.errors(PredictionError::speed) : null,
                estimates(fit, kind -> kind == Parameter.Kind.CAR),
                estimates(fit, kind -> kind != Parameter.Kind.CAR),
                fit.unidentified().entrySet().stream()
                        .filter(entry -> entry.getKey().kind() == Parameter.Kind.CAR)
                        .map(entry ->
                                new Unknown(key(entry.getKey()), entry.getKey().words(), entry.getValue()))
                        .toList(),
                limits(log, fit),
                notes);
    }

    String text() {
        var text = new StringBuilder(String.format(
                Locale.ROOT, "Fitted %s to %.0f s of %s, at up to %.1f m/s.%n", base, fittedS, log, topSpeedMps));
        text.append("\nThe car, as factors on ").append(base).append('\n');
        text.append(car.isEmpty() ? "  Nothing is changed.\n" : table(car));
        text.append("\nThe log cannot identify these, which keep their values\n");
        notIdentified.forEach(unknown -> text.append("  ")
                .append(unknown.description())
                .append(": ")
                .append(unknown.reason())
                .append('\n'));
        limits.forEach(limit -> text.append("  ").append(limit).append('\n'));
        text.append("\nHow the log relates to the car (not written to the car file)\n");
        text.append(table(calibration));
        text.append("\nMean error after 1 s, on " + predictedS + " s of the " + predicted + "\n");
        var rows = Stream.of(
                        row("position (m)", positionErrorM),
                        row("lateral velocity (m/s)", lateralVelocityErrorMps),
                        row("yaw rate (rad/s)", yawRateErrorRadps),
                        row("speed (m/s)", speedErrorMps))
                .filter(row -> !row.isEmpty())
                .toList();
        return text + TextTable.indented(List.of("", "fitted", "unfitted", "kinematic"), rows, String::isEmpty);
    }

    private static List<String> limits(Log log, Fit fit) {
        var limits = new ArrayList<>(List.of(
                "mass, size and balance: a log shows forces only per unit of mass",
                "the shapes of the tyre curves and the engine map, and load sensitivity: only their heights are fitted",
                "the actuators' delays: a log cannot tell them from its own"));
        if (Fit.guessesGears(log)) {
            var map = fit.parameters().base().powertrain().torque();
            long rpm = Math.round(
                    fit.parameters().shiftPoint() * map.get(map.size() - 1).engineSpeed() / Engine.RPM);
            limits.add("the gear, which is not logged: shifting at " + rpm
                    + " rpm fits best, and the torques rest on that");
        }
        if (!log.hasPedals()) {
            limits.add("the speed: all three models are given the logged one");
        }
        return limits;
    }

    private static List<Estimate> estimates(Fit fit, Predicate<Parameter.Kind> kinds) {
        return fit.sigmas().entrySet().stream()
                .filter(entry -> kinds.test(entry.getKey().kind()))
                .map(entry -> {
                    var parameter = entry.getKey();
                    double value = fit.parameters().value(parameter);
                    double sigma = entry.getValue() * parameter.spread() * (parameter.isFactor() ? value : 1);
                    return new Estimate(key(parameter), parameter.words(), value, sigma, parameter.unit());
                })
                .toList();
    }

    private static String key(Parameter parameter) {
        return parameter.name().toLowerCase(Locale.ROOT);
    }

    private static String table(List<Estimate> estimates) {
        var rows = estimates.stream()
                .map(e -> List.of(
                        e.description(), String.format(Locale.ROOT, "%.3f ± %.3f", e.value(), e.sigma()), e.unit()))
                .toList();
        return TextTable.indented(List.of("Parameter", "Value", "Unit"), rows, heading -> !heading.equals("Value"));
    }

    private static List<String> row(String name, ModelComparison.@Nullable Errors errors) {
        return errors == null
                ? List.of()
                : Stream.concat(
                                Stream.of(name),
                                Stream.of(errors.fitted(), errors.unfitted(), errors.kinematic())
                                        .map(error -> String.format(Locale.ROOT, "%.4f", error)))
                        .toList();
    }
}
