package org.hotlap.drive.internal;

import java.time.Duration;
import java.util.List;
import org.hotlap.catalogue.PluginService;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.race.RaceListener;
import org.hotlap.sim.Start;
import org.hotlap.slots.schedule.Schedule;

/** Has the profile's strategies drive a simulated car for a while, so that the real one does not wait for the JIT compiler. */
final class WarmUp {
    private static final int TICKS = 1500;
    private static final Duration LONGEST = Duration.ofSeconds(5);

    private WarmUp() {}

    static void run(Profile profile, PluginService plugins) {
        long start = System.nanoTime();
        var timeLimit = new RaceListener() {
            @Override
            public void watch(Race race, long tick) {
                if (tick >= TICKS || System.nanoTime() - start > LONGEST.toNanos()) {
                    race.abandon();
                }
            }
        };
        var standingStart = profile.with(Start.STANDING, List.of());
        try (var race = new Race(standingStart, plugins, Schedule.lockStep(), List.of(timeLimit))) {
            race.run();
        }
    }
}
