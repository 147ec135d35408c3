package org.hotlap.race.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Interruption;
import org.hotlap.profile.Profile;
import org.hotlap.race.ExternalCar;
import org.hotlap.race.Race;
import org.hotlap.race.RaceResult;
import org.hotlap.race.live.RaceOutput;
import org.hotlap.slots.schedule.Schedule;

/** One race with all that is open around it. Ctrl-C ends it early and keeps its outputs, and an output that fails does not affect the others. */
final class RaceSession implements AutoCloseable {
    private final List<RaceOutput> outputs = new ArrayList<>();
    private final Deque<Lease> held = new ArrayDeque<>();
    private final List<String> failures = new ArrayList<>();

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
        Interruption.onInterrupt(race::abandon);
        var result = race.run();
        for (var output : outputs) {
            try {
                output.finish(result);
            } catch (BadInputException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        return result;
    }

    /** Why each output that could not be written is missing. */
    List<String> failures() {
        return failures;
    }

    @Override
    public void close() {
        held.forEach(Lease::close);
    }
}
