package org.hotlap.driver.internal.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Choice;
import org.hotlap.driver.journal.Answer;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.DriverEvent.Kind;
import org.hotlap.driver.status.SlotStatus;
import org.jspecify.annotations.Nullable;

/** Who is in charge of a slot, who stands by and who is warming up; and every change in that. */
final class Roster<I, O> {
    /** How long a new strategy has, once made, to give its good answers. */
    private static final int TICKS_TO_WARM_UP = 1000;

    /** How long one that gave way must answer well to come back. It doubles each time, up to a limit. */
    private static final int PROBATION_TICKS = 100;

    private static final int MOST_DOUBLINGS = 6;

    private final Garage garage;
    private final Duty<I, O> duty;
    private final Terms terms;
    private Choice wanted;
    private Team<I, O> team = new Team<>();
    private @Nullable Instance<I, O> inCharge;
    private @Nullable Succession<I, O> next;
    private @Nullable Shadowing<I, O> shadowing;
    private int takeovers;
    private boolean tookOverInHaste;

    private record Succession<I, O>(
            Choice choice, Instance<I, O> lead, Team<I, O> team, CompletableFuture<DriverEvent> outcome) {}

    Roster(Garage garage, Duty<I, O> duty, Choice wanted) {
        this.garage = garage;
        this.duty = duty;
        this.wanted = wanted;
        terms = duty.terms();
    }

    /** Fills the slot before the car drives. */
    void fillNow() {
        var lead = madeNow(wanted);
        team.setLead(lead);
        wanted.shadow().ifPresent(choice -> team.setShadow(madeNow(choice)));
        wanted.fallback().ifPresent(choice -> team.setFallback(madeNow(choice)));
        putInCharge(lead, true);
    }

    /** Begins a hand-over, in place of any that is under way. */
    void swap(Choice choice, CompletableFuture<DriverEvent> outcome) {
        abandonSwap("was overtaken by another swap");
        try {
            var lead = madeSoon(choice);
            var newTeam = new Team<I, O>();
            newTeam.setLead(lead);
            understudy(choice.fallback()).ifPresent(newTeam::setFallback);
            understudy(choice.shadow()).ifPresent(newTeam::setShadow);
            next = new Succession<>(choice, lead, newTeam, outcome);
        } catch (BadInputException e) {
            outcome.complete(report(Kind.SWAP_FAILED, String.valueOf(e.getMessage())));
        }
    }

    /** Carries out whatever change has come due. */
    void review() {
        if (next != null) {
            reviewSuccession(next);
        }
        var lead = team.lead();
        if (lead != null && !lead.equals(inCharge) && lead.ready()) {
            int doublings = Math.min(lead.conduct().benched - 1, MOST_DOUBLINGS);
            if (inCharge == null || lead.conduct().good * terms.period() >= PROBATION_TICKS << doublings) {
                report(Kind.SWAP, nameInCharge() + " to " + lead.choice() + ", which answers well");
                putInCharge(lead, inCharge == null);
            }
        }
    }

    /** Has the one in charge give way for now, if another can take over. */
    boolean bench(String cause) {
        var benched = inCharge;
        var other = team.besides(benched);
        if (benched == null || other == null || !other.ready() || other.overdue() > 0) {
            return false;
        }
        benched.conduct().benched++;
        benched.conduct().good = 0;
        benched.conduct().late = 0;
        report(Kind.FALLBACK, benched.offer() + " " + cause + "; " + other.choice() + " takes over");
        putInCharge(other, true);
        return true;
    }

    /** Dismisses an instance for good. */
    void fail(Instance<I, O> failed, String cause) {
        String what = failed.offer() + " " + cause;
        if (next != null && failed.equals(next.lead())) {
            abandonSwap(cause);
            return;
        }
        var its = next != null && next.team().members().contains(failed) ? next.team() : team;
        boolean wasShadow = failed.equals(its.shadow());
        boolean wasLead = failed.equals(its.lead());
        its.remove(failed);
        var lead = its.lead();
        if (!failed.equals(inCharge)) {
            report(Kind.STRATEGY_FAILED, what + (wasShadow ? " in the shadow" : " while standing by"));
        } else if (lead != null && lead.ready()) {
            report(Kind.FALLBACK, what + "; " + lead.choice() + " takes over");
            putInCharge(lead, true);
        } else {
            report(Kind.STRATEGY_FAILED, what + "; there is no fallback");
            putInCharge(null, true);
        }
        if (wasLead && lead != null) {
            understudy(lead.choice().fallback()).ifPresent(its::setFallback);
        }
    }

    void dismiss() {
        team.dismiss();
        if (next != null) {
            next.team().dismiss();
            next.outcome().complete(new DriverEvent(garage.logbook().time(), Kind.SWAP_FAILED, "the slot was closed"));
        }
    }

    Answer.Role role(Instance<I, O> instance) {
        if (instance.equals(inCharge)) {
            return Answer.Role.IN_CHARGE;
        } else if (instance.equals(team.shadow())
                || (next != null && instance.equals(next.team().shadow()))) {
            return Answer.Role.SHADOW;
        } else if (instance.equals(team.lead()) || (next != null && instance.equals(next.lead()))) {
            return Answer.Role.WARMING_UP;
        }
        return Answer.Role.FALLBACK;
    }

    /** Every instance, in a list that later changes leave alone. */
    List<Instance<I, O>> everyone() {
        if (next == null) {
            return team.members();
        }
        var all = new ArrayList<>(team.members());
        all.addAll(next.team().members());
        return all;
    }

    /** The choice that is warming up, or else the one that last took the slot. */
    Choice wanted() {
        return next == null ? wanted : next.choice();
    }

    @Nullable
    Instance<I, O> inCharge() {
        return inCharge;
    }

    /** The comparison that an instance's answers belong to. */
    @Nullable
    Shadowing<I, O> shadowing(Instance<I, O> instance) {
        return instance.equals(inCharge) || instance.equals(team.shadow()) ? shadowing : null;
    }

    boolean hasFallback() {
        return team.fallback() != null;
    }

    int takeovers() {
        return takeovers;
    }

    boolean tookOverInHaste() {
        return tookOverInHaste;
    }

    SlotStatus status(long late) {
        var settings = new TreeMap<String, String>();
        if (inCharge != null) {
            inCharge.choice().settings().chosen().forEach((key, value) -> settings.put(key, value.toString()));
        }
        return new SlotStatus(
                terms.slot().word(),
                name(inCharge),
                inCharge == null ? null : inCharge.offer().bundle(),
                settings,
                name(team.besides(inCharge)),
                name(team.shadow()),
                next == null ? null : name(next.lead()),
                late);
    }

    DriverEvent report(Kind kind, String detail) {
        return garage.logbook().report(kind, terms.slot().word() + ": " + detail);
    }

    private void reviewSuccession(Succession<I, O> succession) {
        var lead = succession.lead();
        var fallback = succession.team().fallback();
        if (lead.conduct().good >= terms.warmUp() && (fallback == null || fallback.ready())) {
            String from = nameInCharge();
            String to = lead.choice().toString();
            String renewed = from.equals(to) ? " (" + lead.offer().bundle() + ")" : "";
            team.dismiss();
            team = succession.team();
            wanted = succession.choice();
            next = null;
            putInCharge(lead, false);
            succession.outcome().complete(report(Kind.SWAP, from + " to " + to + renewed));
        } else if (lead.ready()
                && lead.conduct().good < terms.warmUp()
                && garage.logbook().tick() - lead.conduct().hiredAt > TICKS_TO_WARM_UP) {
            abandonSwap(lead.conduct().complaint);
        }
    }

    private void abandonSwap(String cause) {
        var abandoned = next;
        if (abandoned != null) {
            next = null;
            abandoned.team().dismiss();
            String rest = inCharge == null ? "" : "; " + nameInCharge() + " drives on";
            abandoned
                    .outcome()
                    .complete(report(Kind.SWAP_FAILED, abandoned.lead().offer() + " " + cause + rest));
        }
    }

    private void putInCharge(@Nullable Instance<I, O> instance, boolean inHaste) {
        inCharge = instance;
        takeovers++;
        tookOverInHaste = inHaste;
        var shadow = team.shadow();
        shadowing = null;
        if (instance != null) {
            var logbook = garage.logbook();
            logbook.drove(instance.offer().bundle());
            if (shadow != null) {
                shadowing =
                        new Shadowing<>(duty, logbook.differences(terms.slot(), instance.choice(), shadow.choice()));
            }
        }
    }

    private Optional<Instance<I, O>> understudy(Optional<Choice> choice) {
        return choice.filter(c -> garage.find(terms.slot(), c.name()).isPresent())
                .map(this::madeSoon);
    }

    private Instance<I, O> madeNow(Choice choice) {
        var instance = new Instance<>(garage, duty, choice);
        instance.makeNow();
        return instance;
    }

    private Instance<I, O> madeSoon(Choice choice) {
        var instance = new Instance<>(garage, duty, choice);
        instance.makeSoon();
        return instance;
    }

    private String nameInCharge() {
        return inCharge == null ? "none" : inCharge.choice().toString();
    }

    private static @Nullable String name(@Nullable Instance<?, ?> instance) {
        return instance == null ? null : instance.choice().name();
    }
}
