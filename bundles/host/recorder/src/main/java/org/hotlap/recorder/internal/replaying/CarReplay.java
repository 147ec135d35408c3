package org.hotlap.recorder.internal.replaying;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Display;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.driver.Driver;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.recorder.internal.format.RecordingMetadata;
import org.hotlap.recorder.internal.format.Requests;
import org.hotlap.replay.RecordedCar;
import org.hotlap.replay.RecordedTick;
import org.hotlap.replay.Recording;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.schedule.Schedule;

/** One recorded car, driven again tick by tick until its recording has a gap. */
final class CarReplay implements AutoCloseable {
    private final String name;
    private final String source;
    private final Set<String> replaced;
    private final StrategyChoiceReader choices;
    private final RecordedCar vehicle;
    private final Driver driver;
    private final Divergence divergence;
    private int[] cues = {};
    private long ticks;
    private Optional<String> gap = Optional.empty();

    CarReplay(
            Recording recording,
            String name,
            Profile profile,
            Overrides overrides,
            PluginService plugins,
            Consumer<Supplier<String>> rows) {
        this.name = name;
        source = recording + " (a request to " + name + ")";
        replaced = overrides.values().keySet();
        choices = new StrategyChoiceReader(plugins, Path.of(""));
        vehicle = new RecordedCar(recording.sensors(name));
        divergence = new Divergence(profile.course().track(), rows);
        int grid = profile.cars().stream().map(CarEntry::name).toList().indexOf(name);
        if (grid < 0) {
            throw new BadInputException(
                    recording + ": the recorded profile lacks the car " + name + ". Fetch the file again.");
        }
        // The recorded schedule is that of the recorded strategies and pipeline, and says nothing of others.
        var schedule = replaced.isEmpty() && RecordingMetadata.samePipeline(recording)
                ? Schedule.following(tick -> cues)
                : Schedule.lockStep();
        driver = new Driver(
                profile.driverConfig(grid, vehicle.sensors(), Display.NONE),
                plugins,
                vehicle,
                schedule,
                event -> {},
                divergence);
    }

    /** Drives a tick, and says whether the replay can go on. */
    @SuppressWarnings("FutureReturnValueIgnored") // the outcome shows in the commands
    boolean drive(RecordedTick tick) {
        gap = gap.or(() -> gapAt(tick));
        if (gap.isEmpty()) {
            for (String request : tick.mark().requests()) {
                Optional.of(Requests.read(request, source, choices))
                        .filter(this::stillApplies)
                        .ifPresent(driver::request);
            }
            cues = tick.mark().cues();
            vehicle.setReadings(tick.readings());
            divergence.expect(tick);
            driver.assumeSent(tick.command());
            driver.tick();
            ticks++;
        }
        return gap.isEmpty();
    }

    Optional<String> gap() {
        return gap;
    }

    ReplayReport.CarReport result() {
        return divergence.report(name, ticks);
    }

    @Override
    public void close() {
        driver.close();
    }

    private Optional<String> gapAt(RecordedTick tick) {
        long missing = tick.mark().number() - ticks;
        if (missing == 0 && tick.dropped() == 0) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%s lacks %s at %.2f s, so its replay ends there",
                name,
                missing == 0 ? tick.dropped() + " of its readings" : missing + " ticks",
                tick.mark().time()));
    }

    /** A strategy that replaces the recorded one keeps its slot throughout. */
    private boolean stillApplies(Request request) {
        return !(request instanceof Request.SlotChange change
                && replaced.contains(change.slot().key()));
    }
}
