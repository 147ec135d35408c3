package org.hotlap.driver.internal.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Sighting;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.driver.internal.handover.SlotContext;
import org.hotlap.driver.internal.handover.SlotRunner;
import org.hotlap.driver.journal.DriverEvent;

/** A car's detectors, each in a seat of its own, so that none waits for another. */
public final class Detectors {
    private final SlotContext context;
    private final DetectorContract duty = new DetectorContract();
    private final List<SlotRunner<List<Frame>, List<Sighting>>> seats = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    /** A new set of detectors, which holds once every newcomer has taken its seat. */
    private record Change(
            List<StrategyChoice> wanted,
            List<CompletableFuture<DriverEvent>> newcomers,
            CompletableFuture<DriverEvent> outcome) {}

    Detectors(SlotContext context) {
        this.context = context;
    }

    void fillNow(List<StrategyChoice> choices) {
        for (var choice : choices) {
            add(choice).fillNow();
        }
    }

    /** Adds those that are new, swaps those whose settings differ, and then removes the rest. */
    public void change(List<StrategyChoice> wanted, CompletableFuture<DriverEvent> outcome) {
        var newcomers = new ArrayList<CompletableFuture<DriverEvent>>();
        for (var choice : wanted) {
            var runner = seats.stream()
                    .filter(s -> s.wanted().name().equals(choice.name()))
                    .findFirst()
                    .orElseGet(() -> add(choice));
            var inCharge = runner.inCharge();
            if (inCharge == null
                    || !inCharge.name().equals(choice.name())
                    || !runner.wanted().equals(choice)) {
                var taken = new CompletableFuture<DriverEvent>();
                newcomers.add(taken);
                runner.swap(choice, taken);
            }
        }
        changes.add(new Change(wanted, newcomers, outcome));
    }

    public List<SlotRunner<List<Frame>, List<Sighting>>> seats() {
        return seats;
    }

    void ask(List<Frame> frames) {
        for (int i = 0; i < seats.size(); i++) {
            seats.get(i).ask(frames);
        }
    }

    /** Adds what has been found since the last call. */
    void take(List<Sighting> sightings) {
        for (int i = 0; i < seats.size(); i++) {
            var found = seats.get(i).take();
            if (found != null) {
                sightings.addAll(found);
            }
        }
        if (!changes.isEmpty()) {
            // A newcomer's time runs out also while no scans come.
            ask(List.of());
            if (changes.get(0).newcomers().stream().allMatch(CompletableFuture::isDone)) {
                conclude(changes.remove(0));
            }
        }
    }

    private void conclude(Change change) {
        var events = change.newcomers().stream().map(CompletableFuture::join).toList();
        var failure = events.stream()
                .filter(event -> event.kind() == DriverEvent.Kind.SWAP_FAILED)
                .findFirst();
        var names = Stream.concat(Stream.of(change), changes.stream())
                .flatMap(c -> c.wanted().stream())
                .map(StrategyChoice::name)
                .toList();
        var logbook = context.logbook();
        for (var runner : List.copyOf(seats)) {
            String name = runner.wanted().name();
            if (failure.isEmpty() ? !names.contains(name) : runner.takeovers() == 0 && changes.isEmpty()) {
                runner.close();
                seats.remove(runner);
                if (failure.isEmpty()) {
                    logbook.report(DriverEvent.Kind.SWAP, "detector: " + name + " to none");
                }
            }
        }
        String now = change.wanted().stream().map(StrategyChoice::toString).collect(Collectors.joining(", "));
        change.outcome()
                .complete(failure.orElse(new DriverEvent(
                        logbook.time(), DriverEvent.Kind.SWAP, "detectors: " + (now.isEmpty() ? "none" : now))));
    }

    private SlotRunner<List<Frame>, List<Sighting>> add(StrategyChoice choice) {
        var runner = new SlotRunner<>(context, duty, choice);
        seats.add(runner);
        return runner;
    }
}
