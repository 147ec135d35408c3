package org.hotlap.race.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.cli.TextTable;
import org.hotlap.files.Numerals;
import org.hotlap.race.RaceResult;
import org.hotlap.race.RaceResult.CarResult;

/** A result in words and a table. */
final class Standings {
    static final List<String> HEADINGS = List.of(
            "Pos", "Car", "Status", "Laps", "Gap", "Best lap", "Top m/s", "Passes", "Contacts", "Off", "Driven by");

    private static final Set<String> LEFT_ALIGNED = Set.of("Car", "Status", "Driven by");
    private static final int MOST_EVENTS = 20;

    private Standings() {}

    static String text(RaceResult result) {
        var parts = List.of(
                List.of(title(result)),
                TextTable.lines(HEADINGS, rows(result), LEFT_ALIGNED::contains),
                List.of(summary(result)),
                events(result),
                shadows(result),
                verdicts(result));
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .map(part -> String.join("\n", part))
                .collect(Collectors.joining("\n\n"));
    }

    static String title(RaceResult result) {
        return format(
                        "%s %s (%.0f m), seed %d",
                        event(result), result.track().name(), result.track().lengthM(), result.seed())
                + (result.interrupted() ? format(", interrupted after %.1f s", result.simS()) : "");
    }

    private static String event(RaceResult result) {
        return switch (result.rules()) {
            case "passing" -> "A passing competition at";
            case "time-trial" -> "A time trial over " + count(result.laps(), "lap") + " of";
            default -> count(result.laps(), "lap") + " of";
        };
    }

    static List<List<String>> rows(RaceResult result) {
        return result.cars().stream()
                .map(car -> List.of(
                        String.valueOf(car.position()),
                        car.name(),
                        car.status() + (car.penaltyS() > 0 ? " +" + Numerals.show(car.penaltyS()) + " s" : ""),
                        String.valueOf(car.lapsS().size()),
                        result.rules().equals("time-trial")
                                ? lapGap(car, result.cars().get(0))
                                : gap(car, result.cars().get(0)),
                        car.bestLap().isPresent() ? format("%.3f", car.bestLap().getAsDouble()) : "-",
                        format("%.1f", car.topSpeedMps()),
                        String.valueOf(car.overtakes()),
                        String.valueOf(car.collisions()),
                        String.valueOf(car.offTrack()),
                        car.strategies().isEmpty()
                                ? "the link"
                                : car.strategies().get("planner") + " + "
                                        + car.strategies().get("controller")))
                .toList();
    }

    static String summary(RaceResult result) {
        String field = result.cars().size() == 1 || result.leaders().isEmpty()
                ? ""
                : format(
                        "Led by %s; %.1f m from first to last on average. ",
                        String.join(", ", result.leaders()), result.meanSpreadM());
        var passing = result.passing();
        return (passing == null ? field : "Outcome: " + passing.outcome() + ". ")
                + format(
                        "%.1f s simulated in %.1f s. Digest %s%s.",
                        result.simS(),
                        result.wallS(),
                        result.digest(),
                        result.reproducible() ? "" : " (not reproducible)");
    }

    static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    private static String lapGap(CarResult car, CarResult winner) {
        return car.bestLap().isEmpty() || car.position() == 1
                ? "-"
                : format("+%.3f", car.bestLap().getAsDouble() - winner.bestLap().orElseThrow());
    }

    private static String gap(CarResult car, CarResult winner) {
        var finish = car.finishS();
        var first = winner.finishS();
        return finish == null || first == null || car.position() == 1
                ? "-"
                : format("+%.3f", finish + car.penaltyS() - first - winner.penaltyS());
    }

    /** Overtakes are in the table. They, and a passing competition's flags, would hide the rest. */
    private static List<String> events(RaceResult result) {
        var notable = result.events().stream()
                .filter(event -> !event.kind().equals("overtake"))
                .filter(event -> result.passing() == null || !event.kind().equals("flag"))
                .toList();
        var lines = notable.stream()
                .limit(MOST_EVENTS)
                .map(e -> format(
                        "%8.2f s  %s%s: %s%s",
                        e.tS(),
                        e.car() == null ? "" : e.car() + "  ",
                        e.kind(),
                        e.detail(),
                        e.corner() == null ? "" : " (" + e.corner() + ")"));
        int more = notable.size() - MOST_EVENTS;
        return Stream.concat(lines, Stream.ofNullable(more > 0 ? "… and " + more + " more, which --json lists." : null))
                .toList();
    }

    private static List<String> shadows(RaceResult result) {
        var lines = new ArrayList<String>();
        for (var car : result.cars()) {
            for (var shadow : car.shadows()) {
                lines.add(format(
                        "%s: %s in the shadow of %s, %d outputs compared, %d rejected; median %.3f ms against %.3f ms",
                        car.name(),
                        shadow.shadow(),
                        shadow.inCharge(),
                        shadow.compared(),
                        shadow.rejected(),
                        shadow.shadowMs().p50(),
                        shadow.inChargeMs().p50()));
                shadow.differences()
                        .forEach((quantity, difference) -> lines.add(format(
                                "  %s differs by %.4f on average, %.4f at most",
                                quantity, difference.mean(), difference.max())));
            }
        }
        return lines;
    }

    static List<String> verdicts(RaceResult result) {
        return result.expect().stream()
                .map(verdict -> format(
                        "%s %s: expected %s, found %s",
                        verdict.met() ? "ok    " : "FAILED",
                        verdict.key(),
                        verdict.wanted(),
                        Optional.ofNullable(verdict.actual())
                                .map(Numerals::show)
                                .orElse("none")))
                .toList();
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
