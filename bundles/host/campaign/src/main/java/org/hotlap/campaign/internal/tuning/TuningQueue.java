package org.hotlap.campaign.internal.tuning;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.hotlap.campaign.internal.plan.CampaignRace;
import org.hotlap.campaign.internal.plan.Shard;
import org.hotlap.campaign.internal.results.ResultFolder;
import org.hotlap.campaign.internal.results.ResultRow;
import org.jspecify.annotations.Nullable;

/**
 * Hands a tuning's races to the workers, and waits at the end of each generation for their results.
 *
 * <p>Shards run the same search and share their rows through the folder. Each runs its own part of a generation, and
 * then whatever the others have not finished, so none ever waits for another.
 */
public final class TuningQueue implements Iterator<CampaignRace> {
    private final Tuning tuning;
    private final ResultFolder folder;
    private final Shard shard;
    private final Set<Integer> running = new HashSet<>();
    private @Nullable CampaignRace next;
    private @Nullable RuntimeException failure;
    private int ran;

    public TuningQueue(Tuning tuning, ResultFolder folder, Shard shard) {
        this.tuning = tuning;
        this.folder = folder;
        this.shard = shard;
        readFolder();
    }

    public synchronized void done(ResultRow row) {
        running.remove(row.race());
        ran++;
        tuning.add(row);
        notifyAll();
    }

    /** How many races have ended here. Throws what ended the search early, on the caller's thread. */
    public synchronized int finish() {
        if (failure != null) {
            throw failure;
        }
        return ran;
    }

    @Override
    public synchronized boolean hasNext() {
        try {
            while (next == null && failure == null && !choose()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            failure = e;
        }
        return next != null;
    }

    @Override
    public synchronized CampaignRace next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        var race = Objects.requireNonNull(next);
        next = null;
        running.add(race.number());
        return race;
    }

    /** Returns false if all that is needed is running already. */
    private boolean choose() {
        if (!shard.equals(Shard.WHOLE)) {
            readFolder();
        }
        var needed = tuning.needed();
        var free =
                needed.stream().filter(race -> !running.contains(race.number())).toList();
        // The others work from the front of their parts.
        next = free.stream()
                .filter(race -> shard.has(race.number()))
                .findFirst()
                .or(() -> free.stream().reduce((earlier, later) -> later))
                .orElse(null);
        return next != null || needed.isEmpty();
    }

    private void readFolder() {
        try (var rows = folder.rows(List.of())) {
            rows.forEach(tuning::add);
        }
    }
}
