package org.hotlap.driver.internal.senses;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Sighting;
import org.hotlap.catalogue.Choice;
import org.hotlap.driver.internal.handover.Garage;
import org.hotlap.driver.internal.handover.Seat;
import org.hotlap.driver.journal.DriverEvent;

/** A car's detectors, each in a seat of its own, so that none waits for another. */
public final class Detectors {
    private final Garage garage;
    private final Detecting duty = new Detecting();
    private final List<Seat<List<Frame>, List<Sighting>>> seats = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    /** A new set of detectors, which holds once every newcomer has taken its seat. */
    private record Change(
            List<Choice> wanted,
            List<CompletableFuture<DriverEvent>> newcomers,
            CompletableFuture<DriverEvent> outcome) {}

    Detectors(Garage garage) {
        this.garage = garage;
    }

    void fillNow(List<Choice> choices) {
        for (var choice : choices) {
            add(choice).fillNow();
        }
    }

    /** Adds those that are new, swaps those whose settings differ, and then removes the rest. */
    public void change(List<Choice> wanted, CompletableFuture<DriverEvent> outcome) {
        var newcomers = new ArrayList<CompletableFuture<DriverEvent>>();
        for (var choice : wanted) {
            var seat = seats.stream()
                    .filter(s -> s.wanted().name().equals(choice.name()))
                    .findFirst()
                    .orElseGet(() -> add(choice));
            var inCharge = seat.inCharge();
            if (inCharge == null
                    || !inCharge.name().equals(choice.name())
                    || !seat.wanted().equals(choice)) {
                var taken = new CompletableFuture<DriverEvent>();
                newcomers.add(taken);
                seat.swap(choice, taken);
            }
        }
        changes.add(new Change(wanted, newcomers, outcome));
    }

    public List<Seat<List<Frame>, List<Sighting>>> seats() {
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
                .map(Choice::name)
                .toList();
        var logbook = garage.logbook();
        for (var seat : List.copyOf(seats)) {
            String name = seat.wanted().name();
            if (failure.isEmpty() ? !names.contains(name) : seat.takeovers() == 0 && changes.isEmpty()) {
                seat.close();
                seats.remove(seat);
                if (failure.isEmpty()) {
                    logbook.report(DriverEvent.Kind.SWAP, "detector: " + name + " to none");
                }
            }
        }
        String now = change.wanted().stream().map(Choice::toString).collect(Collectors.joining(", "));
        change.outcome()
                .complete(failure.orElse(new DriverEvent(
                        logbook.time(), DriverEvent.Kind.SWAP, "detectors: " + (now.isEmpty() ? "none" : now))));
    }

    private Seat<List<Frame>, List<Sighting>> add(Choice choice) {
        var seat = new Seat<>(garage, duty, choice);
        seats.add(seat);
        return seat;
    }
}
