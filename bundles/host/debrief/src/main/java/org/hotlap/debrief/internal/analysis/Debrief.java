package org.hotlap.debrief.internal.analysis;

import static org.hotlap.debrief.internal.analysis.CornerFigures.rounded;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.debrief.internal.runs.CarRun;
import org.jspecify.annotations.Nullable;

/**
 * One lap against another. As JSON, this is the result of {@code hotlap debrief}.
 *
 * @param lossS the lap's time less the reference's
 * @param bestPossibleS the sum of the run's best times through each corner
 * @param drivenM along the track, with the way to the first whole lap and from the last
 * @param laps all the whole laps of the run
 * @param learned the estimator's last report
 * @param interventions the events in which the host overruled or replaced a strategy
 * @param events the others
 */
public record Debrief(
        int format,
        String track,
        double lengthM,
        LapRow lap,
        LapRow reference,
        double lossS,
        double bestPossibleS,
        double drivenM,
        List<LapRow> laps,
        List<CornerRow> corners,
        List<String> findings,
        List<ModelCheck> model,
        @Nullable JsonNode learned,
        List<EventRow> interventions,
        List<EventRow> events,
        List<String> notes) {
    private static final int FORMAT = 1;
    private static final Set<String> INTERVENTIONS = Set.of("supervisor", "gate", "safe-stop", "slow-down", "fallback");

    public record LapRow(String source, String car, int number, double timeS, List<Double> sectorsS) {
        public static LapRow of(Lap lap) {
            var run = lap.stint().run();
            return new LapRow(
                    run.source(),
                    run.car(),
                    lap.number(),
                    rounded(lap.time(), 4),
                    lap.sectors().stream().map(time -> rounded(time, 4)).toList());
        }

        /** Such as "red, lap 2". */
        public String label() {
            return LimitLap.is(source) ? "the limit lap" : car + ", lap " + number;
        }
    }

    /** A corner's share of the lap, and how both laps took it. */
    public record CornerRow(
            String name,
            int sector,
            @JsonProperty("from_s_m") double from,
            @JsonProperty("to_s_m") double to,
            double lossS,
            @JsonUnwrapped CornerFigures lap,
            CornerFigures reference) {}

    /** An event with its place. Lap 0 is the way to the line. */
    public record EventRow(
            @JsonProperty("t_s") double tS,
            int lap,
            @JsonProperty("s_m") double s,
            String corner,
            double durationS,
            String kind,
            String detail) {
        static EventRow of(CarRun.RunEvent event, Stint stint) {
            var track = stint.course().track();
            double distance = stint.distanceAt(event.time());
            return new EventRow(
                    rounded(event.time(), 2),
                    Math.max(0, 1 + (int) Math.floor(distance / track.length())),
                    Math.floor(track.wrap(distance)),
                    stint.course().corners().at(distance).name(),
                    rounded(event.duration(), 2),
                    event.kind(),
                    event.detail());
        }
    }

    /** The same with at most so many interventions and so many other events, and a note if any are left out. */
    public Debrief withFirstEvents(int most) {
        if (Math.max(interventions.size(), events.size()) <= most) {
            return this;
        }
        String note = "Only the first " + most + " interventions and events are listed. --json has all.";
        return new Debrief(
                format,
                track,
                lengthM,
                lap,
                reference,
                lossS,
                bestPossibleS,
                drivenM,
                laps,
                corners,
                findings,
                model,
                learned,
                interventions.stream().limit(most).toList(),
                events.stream().limit(most).toList(),
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public static Debrief of(LapTrace lap, LapTrace reference, List<String> notes) {
        var stint = lap.lap().stint();
        var track = stint.course().track();
        var corners = stint.course().corners().all().stream()
                .map(corner -> new CornerRow(
                        corner.name(),
                        corner.sector(),
                        rounded(corner.from(), 4),
                        rounded(corner.to(), 4),
                        rounded(lap.lap().time(corner) - reference.lap().time(corner), 4),
                        lap.corners().get(corner.number() - 1),
                        reference.corners().get(corner.number() - 1)))
                .toList();
        var events = stint.run().events().stream()
                .map(event -> EventRow.of(event, stint))
                .toList();
        return new Debrief(
                FORMAT,
                track.name(),
                rounded(track.length(), 4),
                LapRow.of(lap.lap()),
                LapRow.of(reference.lap()),
                rounded(lap.lap().time() - reference.lap().time(), 4),
                rounded(stint.bestPossible(), 4),
                rounded(stint.covered(), 1),
                stint.laps().stream().map(LapRow::of).toList(),
                corners,
                Findings.of(lap, reference),
                ModelCheck.of(lap),
                stint.run().learned().orElse(null),
                events.stream()
                        .filter(event -> INTERVENTIONS.contains(event.kind()))
                        .toList(),
                events.stream()
                        .filter(event -> !INTERVENTIONS.contains(event.kind()))
                        .toList(),
                notes);
    }
}
