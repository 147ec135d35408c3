package org.hotlap.race.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.PluginService;
import org.hotlap.profile.Profile;
import org.hotlap.race.ExternalCar;
import org.hotlap.race.Race;
import org.hotlap.race.RaceResult;
import org.hotlap.race.live.RaceOutput;
import org.hotlap.slots.schedule.Schedule;

/** One race with all that is open around it. Everything is closed in good order, after Ctrl-C too. */
final class RaceSession implements AutoCloseable {
    private static final int CLOSING_PATIENCE_S = 5;

    private final List<RaceOutput> outputs = new ArrayList<>();
    private final Deque<Lease> held = new ArrayDeque<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean interrupted;

    void add(RaceOutput output) {
        outputs.add(output);
        hold(output);
    }

    void hold(Lease lease) {
        held.push(lease);
    }

    RaceResult run(Profile profile, PluginService plugins, Schedule schedule, Optional<ExternalCar> external) {
        var race = new Race(profile, plugins, schedule, List.copyOf(outputs), external);
        hold(race::close);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(race)));
        var result = race.run();
        if (!interrupted) {
            outputs.forEach(output -> output.finish(result));
        }
        return result;
    }

    @Override
    public void close() {
        try {
            held.forEach(Lease::close);
        } finally {
            closed.countDown();
        }
    }

    private void interrupt(Race race) {
        interrupted = true;
        race.abandon();
        try {
            closed.await(CLOSING_PATIENCE_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
