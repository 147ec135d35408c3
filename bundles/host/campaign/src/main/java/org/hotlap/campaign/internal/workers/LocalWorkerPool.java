package org.hotlap.campaign.internal.workers;

import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hotlap.campaign.internal.plan.CampaignRace;
import org.hotlap.cli.Json;

/** So many workers on this machine, each taking the next race when it is free. */
public record LocalWorkerPool(Worker.Config config, int size) implements WorkerPool {
    @Override
    public void race(Iterator<CampaignRace> pending, BiConsumer<CampaignRace, WorkerReply> done) {
        var lock = new Object();
        var threads = Executors.newFixedThreadPool(size);
        var finished = new ExecutorCompletionService<Boolean>(threads);
        try {
            IntStream.range(0, size).forEach(i -> {
                var unused = finished.submit(() -> work(pending, lock, done), true);
            });
            for (int i = 0; i < size; i++) {
                finished.take().get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            threads.shutdownNow();
        }
    }

    private void work(Iterator<CampaignRace> pending, Object lock, BiConsumer<CampaignRace, WorkerReply> done) {
        try (var worker = new Worker(config)) {
            for (var race = next(pending, lock); race.isPresent(); race = next(pending, lock)) {
                var reply = worker.race(Json.write(race.get().arguments()));
                synchronized (this) {
                    done.accept(race.get(), reply);
                }
            }
        }
    }

    /** The iterator may wait for results, so this takes another lock than they do. */
    private static Optional<CampaignRace> next(Iterator<CampaignRace> pending, Object lock) {
        synchronized (lock) {
            return pending.hasNext() ? Optional.of(pending.next()) : Optional.empty();
        }
    }
}
