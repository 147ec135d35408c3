package org.hotlap.drive.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Quarantine;
import org.hotlap.cli.Outcome;
import org.hotlap.driver.Lineup;
import org.hotlap.driver.journal.Request;
import org.hotlap.profile.Linkage;

/** Which changes of strategy a car on a link accepts. */
final class Swaps {
    private static final String LOCKED = "the race lock forbids every swap but one to a fallback";

    private final Lineup lineup;
    private final boolean locked;
    private final Optional<Quarantine> jars;
    private final Queue<String> news;

    /** {@code news} is told of each change in the plugins folder. */
    Swaps(Lineup lineup, boolean locked, Optional<Quarantine> jars, Queue<String> news) {
        this.locked = locked;
        this.jars = jars;
        this.news = news;
        this.lineup = lineup;
    }

    boolean locked() {
        return locked;
    }

    /** Why a request is refused. */
    Optional<String> objection(Request request) {
        boolean forbidden =
                request instanceof Request.Detect || (request instanceof Request.Swap swap && !toFallback(swap));
        return locked && forbidden ? Optional.of(LOCKED) : Linkage.objection(request);
    }

    List<String> waiting() {
        return jars.map(Quarantine::waiting).orElse(List.of());
    }

    /** The next thing to tell the operator of the plugins folder. */
    Optional<String> news() {
        return Optional.ofNullable(news.poll())
                .map(change -> change + (locked ? " is passed over: " + LOCKED : " waits for \"hotlap confirm\""));
    }

    /** Not on the thread that ticks: it starts bundles. */
    Outcome confirm() {
        var confirmed =
                locked ? List.<String>of() : jars.map(Quarantine::confirm).orElse(List.of());
        String text = locked
                ? "Not confirmed: " + LOCKED + "."
                : confirmed.isEmpty() ? "No jar is waiting." : "Confirmed: " + String.join(", ", confirmed) + ".";
        return new Outcome(Map.of("confirmed", confirmed), text, !confirmed.isEmpty());
    }

    private boolean toFallback(Request.Swap swap) {
        var chosen = switch (swap.slot()) {
            case LOCALIZER -> Optional.of(lineup.localizer());
            case TRACKER -> Optional.of(lineup.tracker());
            case PLANNER -> Optional.of(lineup.planner());
            case CONTROLLER -> Optional.of(lineup.controller());
            case DETECTOR -> Optional.<Choice>empty();
        };
        var wanted = swap.choice();
        var team = Stream.iterate(chosen, Optional::isPresent, member -> member.flatMap(Choice::fallback))
                .map(Optional::orElseThrow)
                .toList();
        // What would stand behind it must have been in the line-up too.
        return wanted.shadow().isEmpty()
                && team.stream().skip(1).anyMatch(fallback -> same(fallback, wanted))
                && wanted.fallback().stream()
                        .allMatch(behind -> behind.fallback().isEmpty()
                                && team.stream()
                                        .anyMatch(member -> member.name().equals(behind.name())));
    }

    private static boolean same(Choice one, Choice other) {
        return one.name().equals(other.name()) && one.settings().equals(other.settings());
    }
}
