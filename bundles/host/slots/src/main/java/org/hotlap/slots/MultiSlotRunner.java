package org.hotlap.slots;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.journal.DriverEvent;

/** Runs a slot that takes several strategies, each in a runner of its own, so that none waits for another. */
public final class MultiSlotRunner<I, O> {
    private final SlotContext context;
    private final SlotContract<I, O> contract;
    private final List<SlotRunner<I, O>> runners = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    /** A new set of strategies, which holds once every new one is in charge. */
    private record Change(
            List<StrategyChoice> wanted,
            List<CompletableFuture<DriverEvent>> newcomers,
            CompletableFuture<DriverEvent> outcome) {}

    MultiSlotRunner(SlotContext context, SlotContract<I, O> contract) {
        this.contract = contract;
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
            var runner = runners.stream()
                    .filter(s -> s.wanted().name().equals(choice.name()))
                    .findFirst()
                    .orElseGet(() -> add(choice));
            var inCharge = runner.inCharge();
            if (inCharge == null
                    || !inCharge.name().equals(choice.strategy())
                    || !runner.wanted().equals(choice)) {
                var taken = new CompletableFuture<DriverEvent>();
                newcomers.add(taken);
                runner.swap(choice, taken);
            }
        }
        changes.add(new Change(wanted, newcomers, outcome));
    }

    public List<SlotRunner<I, O>> runners() {
        return runners;
    }

    public void ask(I input) {
        for (int i = 0; i < runners.size(); i++) {
            runners.get(i).ask(input);
        }
    }

    /** Passes on the answers since the last call. {@code noInput} is an input that no strategy selects. */
    public void take(Consumer<O> answers, I noInput) {
        for (int i = 0; i < runners.size(); i++) {
            var found = runners.get(i).take();
            if (found != null) {
                answers.accept(found);
            }
        }
        if (!changes.isEmpty()) {
            // A newcomer's time runs out also while no scans come.
            ask(noInput);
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
        var log = context.log();
        for (var runner : List.copyOf(runners)) {
            String name = runner.wanted().name();
            if (failure.isEmpty() ? !names.contains(name) : runner.takeovers() == 0 && changes.isEmpty()) {
                runner.close();
                runners.remove(runner);
                if (failure.isEmpty()) {
                    log.report(DriverEvent.Kind.SWAP, contract.slot().word() + ": " + name + " to none");
                }
            }
        }
        String now = change.wanted().stream().map(StrategyChoice::toString).collect(Collectors.joining(", "));
        change.outcome()
                .complete(failure.orElse(new DriverEvent(
                        log.time(),
                        DriverEvent.Kind.SWAP,
                        contract.slot().key() + ": " + (now.isEmpty() ? "none" : now))));
    }

    private SlotRunner<I, O> add(StrategyChoice choice) {
        var runner = new SlotRunner<>(context, contract, choice);
        runners.add(runner);
        return runner;
    }
}
