package org.hotlap.itests.plugins;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Memory;
import org.hotlap.itests.Scratch;
import org.hotlap.replay.Recording;

/**
 * An hour in real time on the EKF, PointPillars and NMPC, among two parked cars. It is recorded, a pit wall polls it as
 * the page does, and each minute brings another controller or a new jar of the planner or the detector.
 */
public final class SoakBenchmark {
    private static final int MINUTES = Integer.getInteger("hotlap.minutes", 60);
    private static final Duration POLL = Duration.ofMillis(100);
    private static final List<String> CONTROLLERS = List.of("purepursuit", "nmpc", "lqr");
    private static final List<String> RENEWED = List.of("planner-nmpc", "perception-pointpillars");
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

    private final HttpClient browser = HttpClient.newHttpClient();
    private final List<Double> heap = new ArrayList<>();
    private final List<Double> rest = new ArrayList<>();
    private final Path recording;
    private final Path collections;
    private long messages;
    private int logRead;
    private int partsRemoved;

    private SoakBenchmark(Path folder) {
        recording = folder.resolve("soak.mcap");
        collections = folder.resolve("gc.log");
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (var scratch = Scratch.make()) {
            new SoakBenchmark(scratch.folder()).run(scratch.folder());
        }
    }

    private void run(Path folder) throws IOException, InterruptedException {
        String options = "-Xlog:async -Xlog:gc:file=" + collections;
        try (var race = new LiveRace(folder, profile(), options, "--watch", "--record", recording);
                var timer = new IdleTimer(Duration.ofMillis(1))) {
            race.await(() -> race.errors().contains(" until "));
            var wall = URI.create(race.errors().replaceFirst("(?s).*(http\\S+).*", "$1"));
            var start = Instant.now();
            for (int minute = 0; !race.endsWithin(POLL); poll(wall)) {
                if (Duration.between(start, Instant.now()).toMinutes() > minute) {
                    everyMinute(race, ++minute);
                }
            }
            report(race.result(), timer);
        }
    }

    private static String profile() {
        return IntStream.iterate(2, minute -> minute < MINUTES, minute -> minute + 2)
                .mapToObj(minute -> "{at_s: " + 60 * minute + ", swap: {controller: "
                        + CONTROLLERS.get((minute / 2 - 1) % CONTROLLERS.size()) + "}}, ")
                .collect(Collectors.joining("", """
                        {track: lvms, laps: 200, obstacles: [{s_m: 1200, d_m: 0}, {s_m: 2000, d_m: -4}],
                         cars: [{name: red, localizer: ekf, detectors: [pointpillars], planner: nmpc}],
                         events: [""", "{at_s: " + 60 * MINUTES + ", operator: stop}]}"));
    }

    private void poll(URI wall) throws InterruptedException {
        var request = HttpRequest.newBuilder(wall.resolve("/feed?after=" + messages))
                .header("Authorization", "Bearer " + wall.getFragment())
                .build();
        try {
            String feed =
                    browser.send(request, HttpResponse.BodyHandlers.ofString()).body();
            messages = Hotlap.parse(feed).required("next").asLong();
        } catch (IOException raceHasEnded) {
            // The count of messages shows if the wall was lost sooner.
        }
    }

    private void everyMinute(LiveRace race, int minute) throws IOException {
        if (minute % 2 == 1 && minute < MINUTES) {
            String bundle = RENEWED.get(minute / 2 % RENEWED.size());
            Jars.put(race.plugins, bundle + ".jar", Jars.rebuilt(bundle, minute));
        }
        String log = Files.readString(collections);
        HEAP_AFTER_COLLECTION
                .matcher(log.substring(logRead))
                .results()
                .mapToDouble(after -> Double.parseDouble(after.group(1)))
                .min()
                .ifPresent(heap::add);
        logRead = log.length();
        rest.add(Memory.anonymous(race.process()));
        // The whole recording would take tens of gigabytes.
        while (Files.exists(Recording.part(recording, partsRemoved + 1))) {
            Files.delete(Recording.part(recording, partsRemoved++));
        }
    }

    private void report(JsonNode result, IdleTimer timer) {
        var kinds = result.path("events").findValuesAsText("kind");
        var missed = result.path("missed_ticks");
        long shared = missed.path("first")
                .valueStream()
                .filter(miss -> isShared(miss, timer))
                .count();
        System.out.println("| Real time on LiDAR and NMPC | Value |\n| --- | --- |");
        row(
                "Minutes, laps",
                "%.1f, %d",
                result.path("sim_s").asDouble() / 60,
                result.at("/cars/0/laps_s").size());
        for (String kind : List.of("swap", "fallback", "collision", "off-track")) {
            row("Events of the kind `" + kind + "`", "%d", Collections.frequency(kinds, kind));
        }
        row(
                "Recorded, and scans dropped",
                "%.1f GB, %s",
                result.at("/recording/bytes").asDouble() / 1e9,
                result.at("/recording/dropped/scans"));
        row("Bulletins at the pit wall", "%d", messages);
        row(
                "Missed ticks",
                "%s of %.0f",
                missed.path("count"),
                100 * result.path("sim_s").asDouble());
        row(
                "Of the first " + missed.path("first").size() + ", while the idle timer did not stall",
                "%d",
                missed.path("first").size() - shared);
        row("Stalls of the idle timer, of over 2 ms", "%d", timer.stalls());
        row(
                "Tick lateness: 99.9%, most",
                "%.1f ms, %.1f ms",
                result.at("/tick_lateness_ms/p999").asDouble(),
                result.at("/tick_lateness_ms/max").asDouble());
        row(
                "The idle timer's: 99.9%, most",
                "%.1f ms, %.1f ms", timer.lateness().p999(), timer.lateness().max());
        row("Heap after collection, by quarters of the run", "%s MiB", quarters(heap));
        row("Other memory, by quarters", "%s MiB", quarters(rest));
        System.err.println("Missed: " + missed.path("first") + "\nEvents: " + result.path("events"));
    }

    private static boolean isShared(JsonNode miss, IdleTimer timer) {
        var due = Instant.parse(miss.path("due").asText());
        return timer.stalledBetween(
                due, due.plusNanos(Math.round(1e6 * miss.path("done_after_ms").asDouble())));
    }

    private static String quarters(List<Double> samples) {
        return IntStream.range(0, 4)
                .mapToObj(i -> samples.subList(i * samples.size() / 4, (i + 1) * samples.size() / 4))
                .map(part -> String.valueOf(Math.round(part.stream().collect(Collectors.averagingDouble(mib -> mib)))))
                .collect(Collectors.joining(", "));
    }

    private static void row(String measure, String format, Object... values) {
        System.out.println("| " + measure + " | " + String.format(Locale.ROOT, format, values) + " |");
    }
}
