package org.hotlap.campaign.internal.workers;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.cli.Json;
import org.hotlap.profile.ScheduledEvent;
import org.hotlap.race.Race;
import org.hotlap.race.RaceListener;
import org.hotlap.race.RaceResult;

/** The main loop of a worker process: it takes races on standard input and answers on standard output. */
public final class WorkerLoop implements RaceListener {
    private static final int TICKS_PER_CHECK = 10;
    private static final long PROGRESS_PERIOD_NANOS = 250_000_000;

    private final RaceArguments raceArguments;
    private final PrintStream out =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    private long lastReply;

    public WorkerLoop(RaceArguments raceArguments) {
        this.raceArguments = raceArguments;
    }

    /** Returns when a race has left this process unfit for another. */
    public void work() {
        BlockingQueue<String> requests = new LinkedBlockingQueue<>();
        var reader = new Thread(() -> readRequests(requests), "hotlap-orders");
        reader.setDaemon(true);
        reader.start();
        try {
            do {
                reply(WorkerReply.Kind.READY, "");
            } while (race(List.of(Json.MAPPER.readValue(requests.take(), String[].class))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether all is as before: no bundle was stopped, and no thread of a hung strategy is left. */
    private boolean race(List<String> arguments) {
        try {
            var profile = raceArguments.profile(arguments);
            RaceResult result;
            try (var race = raceArguments.create(profile, List.of(this))) {
                result = race.run();
            }
            reply(WorkerReply.Kind.RESULT, Json.write(result));
            return result.reproducible()
                    && profile.events().stream()
                            .map(ScheduledEvent::event)
                            .noneMatch(ScheduledEvent.StopBundle.class::isInstance);
        } catch (BadInputException | MissingLibraryException e) {
            reply(WorkerReply.Kind.FAILURE, String.valueOf(e.getMessage()));
            return true;
        } catch (RuntimeException e) {
            reply(WorkerReply.Kind.FAILURE, "it threw " + e);
            return false;
        }
    }

    @Override
    public void watch(Race race, long tick) {
        if (tick % TICKS_PER_CHECK == 0 && System.nanoTime() - lastReply > PROGRESS_PERIOD_NANOS) {
            reply(WorkerReply.Kind.PROGRESS, "");
        }
    }

    /** On a fresh line, whatever native code has printed. */
    private void reply(WorkerReply.Kind kind, String text) {
        out.print("\n" + new WorkerReply(kind, text).line() + "\n");
        lastReply = System.nanoTime();
    }

    /** The input ends when the campaign does, however it was ended, and then the current race is no longer needed. */
    @SuppressWarnings("SystemExitOutsideMain")
    private static void readRequests(BlockingQueue<String> requests) {
        try {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(requests::add);
        } finally {
            System.exit(0);
        }
    }
}
