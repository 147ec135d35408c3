package org.hotlap.drive.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.driver.DriverStatus;
import org.hotlap.race.RaceEvent;
import org.hotlap.recorder.Recorder;
import org.hotlap.sim.stewards.Standing;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.slots.status.MissedTicks;
import org.hotlap.slots.status.Timing;

/**
 * How a drive went. As JSON, this is the result of {@code hotlap drive}.
 *
 * @param ending {@code at-rest}, {@code listened}, {@code watchdog} if that took control, or {@code moving} if the car was
 *     not seen to stop
 * @param lapsS by the car's own localizer
 * @param reactionMs from the beginning of a tick until its command was sent
 */
record DriveResult(
        int format,
        String car,
        String ending,
        double driveS,
        List<Double> lapsS,
        double topSpeedMps,
        Map<String, Timing> timingMs,
        Timing tickLatenessMs,
        Timing reactionMs,
        MissedTicks missedTicks,
        List<RaceEvent> events,
        List<BundleStamp> bundles,
        Recorder.Summary recording) {

    private static final int FORMAT = 1;

    static DriveResult of(
            String ending, double time, Standing standing, DriverStatus status, Schedule schedule, DriveLog log) {
        return new DriveResult(
                FORMAT,
                standing.name(),
                ending,
                Math.rint(100 * time) / 100,
                standing.laps(),
                Math.rint(100 * standing.topSpeed()) / 100,
                status.timingMs(),
                schedule.lateness().orElseThrow(),
                schedule.reaction().orElseThrow(),
                schedule.missed().orElseThrow(),
                log.events(),
                status.bundles(),
                log.recorder().summary());
    }

    /** Whether the stack itself left the car safe. */
    boolean orderly() {
        return ending.equals("at-rest") || ending.equals("listened");
    }

    String text() {
        String how = switch (ending) {
            case "at-rest" -> "is at rest";
            case "listened" -> "was only listened to";
            case "watchdog" -> "was taken over by the watchdog";
            default -> "was not seen to stop, and is left to the watchdog";
        };
        String laps = lapsS.isEmpty()
                ? "none"
                : lapsS.stream()
                        .map(lap -> String.format(Locale.ROOT, "%.3f", lap))
                        .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                "%s %s after %.1f s. Laps: %s. Top speed %.1f m/s.\nAt the 99th percentile a tick began %.2f ms late and took %.2f ms.\n%s",
                car,
                how,
                driveS,
                laps,
                topSpeedMps,
                tickLatenessMs.p99(),
                reactionMs.p99(),
                recording.text());
    }
}
