package org.hotlap.debrief.internal.command;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.cli.TextTable;
import org.hotlap.debrief.internal.analysis.CornerFigures;
import org.hotlap.debrief.internal.analysis.Debrief;
import org.hotlap.debrief.internal.analysis.LimitLap;
import org.hotlap.debrief.internal.analysis.ModelCheck;
import org.jspecify.annotations.Nullable;

/** A debrief for the terminal. */
final class DebriefText {
    private static final List<String> HEADINGS = List.of(
            "Corner",
            "From m",
            "Loss s",
            "Brakes at m",
            "Least m/s",
            "Throttle at m",
            "Grip %",
            "Understeer °",
            "Off line m");
    private static final int MOST_LAPS = 12;

    private DebriefText() {}

    static String of(Debrief debrief) {
        return Stream.of(
                        summary(debrief),
                        TextTable.lines(
                                HEADINGS,
                                debrief.corners().stream().map(DebriefText::row).toList(),
                                "Corner"::equals),
                        debrief.findings(),
                        debrief.model().stream().map(DebriefText::line).toList(),
                        learned(debrief),
                        interventions(debrief))
                .filter(part -> !part.isEmpty())
                .map(part -> part.stream()
                        .map(line -> line.replaceAll("\\p{Cntrl}", "?"))
                        .collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\n\n"));
    }

    private static List<String> summary(Debrief debrief) {
        boolean sameFile = debrief.lap().source().equals(debrief.reference().source())
                || LimitLap.is(debrief.reference().source());
        String laps = debrief.laps().stream()
                .limit(MOST_LAPS)
                .map(lap -> show(lap.timeS(), 3))
                .collect(Collectors.joining(", "));
        return List.of(
                String.format(
                        Locale.ROOT,
                        "%s: %s in %.3f s is %.3f s %s than %s%s in %.3f s.",
                        debrief.track(),
                        debrief.lap().label(),
                        debrief.lap().timeS(),
                        Math.abs(debrief.lossS()),
                        debrief.lossS() < 0 ? "quicker" : "slower",
                        debrief.reference().label(),
                        sameFile ? "" : " of " + debrief.reference().source(),
                        debrief.reference().timeS()),
                "Whole laps in " + show(debrief.drivenM(), 0) + " m: " + laps
                        + (debrief.laps().size() > MOST_LAPS
                                ? " and " + (debrief.laps().size() - MOST_LAPS) + " more"
                                : "")
                        + ". The best corners make a lap of " + show(debrief.bestPossibleS(), 3) + " s.",
                "The reference's figures are in brackets.");
    }

    private static List<String> row(Debrief.CornerRow corner) {
        BiFunction<Function<CornerFigures, @Nullable Double>, Integer, String> both =
                (figure, decimals) -> show(figure.apply(corner.lap()), decimals) + " ("
                        + show(figure.apply(corner.reference()), decimals) + ")";
        return List.of(
                corner.name(),
                show(corner.from(), 0),
                String.format(Locale.ROOT, "%+.3f", corner.lossS()),
                both.apply(f -> f.brakeSM(), 0),
                both.apply(CornerFigures::leastSpeedMps, 1),
                both.apply(f -> f.throttleSM(), 0),
                both.apply(f -> 100 * f.gripUsed(), 0),
                both.apply(f -> f.understeerDeg(), 2),
                both.apply(CornerFigures::lineErrorM, 2));
    }

    private static String line(ModelCheck check) {
        return check.quantity() + " is " + show(100 * check.ratio(), 0) + "% of what the car file predicts.";
    }

    private static List<String> learned(Debrief debrief) {
        var rows = Stream.ofNullable(debrief.learned())
                .flatMap(report -> report.path("car").valueStream())
                .map(value -> List.of(
                        value.path("name").asText(),
                        show(value.path("value").asDouble(), 3),
                        show(2 * value.path("deviation").asDouble(), 3),
                        value.path("unit").asText()))
                .toList();
        return rows.isEmpty()
                ? List.of()
                : TextTable.lines(
                        List.of("The estimator learned", "Value", "±", "Unit"),
                        rows,
                        heading -> !Set.of("Value", "±").contains(heading));
    }

    private static List<String> interventions(Debrief debrief) {
        return debrief.interventions().stream()
                .collect(Collectors.groupingBy(
                        Debrief.EventRow::kind,
                        TreeMap::new,
                        Collectors.mapping(Debrief.EventRow::corner, Collectors.toList())))
                .entrySet()
                .stream()
                .map(kind -> "Interventions (" + kind.getKey() + "): "
                        + kind.getValue().size() + ", in "
                        + kind.getValue().stream().distinct().collect(Collectors.joining(", ")) + ".")
                .toList();
    }

    private static String show(@Nullable Double value, int decimals) {
        return value == null ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
