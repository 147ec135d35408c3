package org.hotlap.drive.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.hotlap.catalogue.PendingJars;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.cli.CommandResult;
import org.hotlap.profile.LinkConfig;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.Request;

/** Which changes of strategy a car on a link accepts. */
final class SwapPolicy {
    private static final String LOCKED = "the race lock forbids every swap but one to a fallback";

    private final Lineup lineup;
    private final boolean locked;
    private final PendingJars jars;
    private final Queue<String> pluginChanges;

    /** {@code pluginChanges} is told of each change in the plugins folder. */
    SwapPolicy(Lineup lineup, boolean locked, PendingJars jars, Queue<String> pluginChanges) {
        this.locked = locked;
        this.jars = jars;
        this.pluginChanges = pluginChanges;
        this.lineup = lineup;
    }

    boolean locked() {
        return locked;
    }

    /** Why a request is refused. */
    Optional<String> refusal(Request request) {
        boolean forbidden =
                request instanceof Request.Detect || (request instanceof Request.Swap swap && !toFallback(swap));
        return locked && forbidden ? Optional.of(LOCKED) : LinkConfig.refusal(request);
    }

    List<String> waiting() {
        return jars.waiting();
    }

    /** The next thing to tell the operator of the plugins folder. */
    Optional<String> nextPluginChange() {
        return Optional.ofNullable(pluginChanges.poll())
                .map(change -> change + (locked ? " is passed over: " + LOCKED : " waits for \"hotlap confirm\""));
    }

    /** Not on the thread that ticks: it starts bundles. */
    CommandResult confirm() {
        var confirmed = locked ? List.<String>of() : jars.confirm();
        String text = locked
                ? "Not confirmed: " + LOCKED + "."
                : confirmed.isEmpty() ? "No jar is waiting." : "Confirmed: " + String.join(", ", confirmed) + ".";
        return new CommandResult(Map.of("confirmed", confirmed), text, !confirmed.isEmpty());
    }

    private boolean toFallback(Request.Swap swap) {
        var chosen =
                swap.slot().takesSeveral() ? Optional.<StrategyChoice>empty() : Optional.of(lineup.one(swap.slot()));
        var wanted = swap.choice();
        var chain = Stream.iterate(chosen, Optional::isPresent, member -> member.flatMap(StrategyChoice::fallback))
                .map(Optional::orElseThrow)
                .toList();
        // What would stand behind it must have been in the line-up too.
        return wanted.shadow().isEmpty()
                && chain.stream().skip(1).anyMatch(fallback -> same(fallback, wanted))
                && wanted.fallback().stream()
                        .allMatch(behind -> behind.fallback().isEmpty()
                                && chain.stream()
                                        .anyMatch(member -> member.name().equals(behind.name())));
    }

    private static boolean same(StrategyChoice one, StrategyChoice other) {
        return one.name().equals(other.name()) && one.settings().equals(other.settings());
    }
}
