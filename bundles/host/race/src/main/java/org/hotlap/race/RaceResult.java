package org.hotlap.race;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.profile.inputs.RaceInputs;
import org.hotlap.slots.status.MissedTicks;
import org.hotlap.slots.status.ShadowComparison;
import org.hotlap.slots.status.Timing;
import org.jspecify.annotations.Nullable;

/**
 * How a race went. As JSON, this is the result of {@code hotlap race}.
 *
 * @param wallS the time spent racing, without start-up
 * @param digest a hash of every command sent
 * @param reproducible whether the same profile and seed will give the same digest
 * @param meanSpreadM from the first car to the last, until the winner finishes
 * @param leaders those that led at the end of a lap, in the order in which they first did
 * @param cars in order of position
 * @param passing in a passing competition only
 * @param passes all of them in order of time, those of the first lap too
 * @param bundles all that were in charge of a slot
 * @param tickLatenessMs in real time only
 * @param missedTicks in real time only
 * @param inputs what it takes to run the race again
 */
public record RaceResult(
        int format,
        long seed,
        TrackFacts track,
        String rules,
        int laps,
        double simS,
        double wallS,
        String digest,
        boolean reproducible,
        double meanSpreadM,
        List<String> leaders,
        List<CarResult> cars,
        @Nullable Passing passing,
        List<RaceEvent> events,
        List<PassResult> passes,
        List<PenaltyResult> penalties,
        List<BundleStamp> bundles,
        @Nullable Timing tickLatenessMs,
        @Nullable MissedTicks missedTicks,
        List<Verdict> expect,
        RaceInputs inputs) {
    static final int FORMAT = 1;
    static final String INTERRUPTED = "interrupted";

    public record TrackFacts(String name, double lengthM) {}

    /**
     * One car's race.
     *
     * @param grid its place at the start, from 1
     * @param finishS when it completed its last lap
     * @param penaltyS added to that for its position
     * @param atFault the collisions that it was responsible for
     * @param pushToPassS how long push-to-pass was on; absent for a car without it
     * @param limitLapS of its race line
     * @param lineErrorM its true distance from that line after the first lap
     * @param strategies in charge at the end, by slot
     * @param plans those that the supervisor reviewed
     */
    public record CarResult(
            String name,
            int position,
            int grid,
            String status,
            List<Double> lapsS,
            @Nullable Double finishS,
            double penaltyS,
            double distanceM,
            int collisions,
            int atFault,
            int offTrack,
            int overtakes,
            double topSpeedMps,
            @Nullable Double pushToPassS,
            double limitLapS,
            @Nullable LineError lineErrorM,
            Map<String, String> strategies,
            Map<String, Timing> timingMs,
            List<ShadowComparison> shadows,
            long plans,
            long overruledPlans) {

        /** Its quickest lap, in seconds. */
        public OptionalDouble bestLap() {
            return lapsS.stream().mapToDouble(Double::doubleValue).min();
        }
    }

    /**
     * A car has got a length ahead of another, and stayed there for two seconds.
     *
     * @param tS when it got clear; the lap, from 1, and the place are of that time
     */
    public record PassResult(double tS, String car, String passed, int lap, double sM, String corner) {}

    /**
     * An offence against the rules of racing.
     *
     * @param penaltyS zero for a warning
     */
    public record PenaltyResult(
            double tS,
            String car,
            String against,
            String offence,
            int lap,
            double sM,
            String corner,
            double penaltyS) {}

    /**
     * How a passing competition went.
     *
     * @param winner absent in a draw
     */
    public record Passing(@Nullable String winner, String outcome, List<AttemptResult> attempts) {}

    /** One car's attempt to pass the other. */
    public record AttemptResult(double tS, double defenderMph, String attacker, boolean passed, String reason) {}

    public record LineError(double mean, double max) {}

    /**
     * One of the profile's expectations.
     *
     * @param actual absent if the race gave no such measure, which fails
     */
    public record Verdict(
            String key, String wanted, @Nullable Double actual, boolean met) {}

    /** Whether the race was stopped before its end, as by Ctrl-C. The key is in the JSON only then. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public boolean interrupted() {
        return events.stream().anyMatch(event -> event.kind().equals(INTERRUPTED));
    }

    /** Whether every expectation was met. */
    public boolean passed() {
        return expect.stream().allMatch(Verdict::met);
    }

    /** A number to as many decimals as mean something in a result. */
    static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
