package org.hotlap.driver.internal.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.driver.journal.Answer;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.DriverEvent.Kind;
import org.hotlap.driver.status.SlotStatus;
import org.jspecify.annotations.Nullable;

/** Decides which instance is in charge of a slot: swaps, fallbacks and returns. */
final class Failover<I, O> {
    /** How long a new strategy has, once made, to give its good answers. */
    private static final int TICKS_TO_WARM_UP = 1000;

    /** How long one that gave way must answer well to come back. It doubles each time, up to a limit. */
    private static final int PROBATION_TICKS = 100;

    private static final int MOST_DOUBLINGS = 6;

    private final SlotContext context;
    private final SlotContract<I, O> contract;
    private final SlotTiming timing;
    private StrategyChoice wanted;
    private InstanceGroup<I, O> team = new InstanceGroup<>();
    private @Nullable StrategyInstance<I, O> inCharge;
    private @Nullable Succession<I, O> next;
    private @Nullable ShadowPairing<I, O> pairing;
    private int takeovers;
    private boolean tookOverInHaste;

    private record Succession<I, O>(
            StrategyChoice choice,
            StrategyInstance<I, O> lead,
            InstanceGroup<I, O> team,
            CompletableFuture<DriverEvent> outcome) {}

    Failover(SlotContext context, SlotContract<I, O> contract, StrategyChoice wanted) {
        this.context = context;
        this.contract = contract;
        this.wanted = wanted;
        timing = contract.terms();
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
    void swap(StrategyChoice choice, CompletableFuture<DriverEvent> outcome) {
        abandonSwap("was overtaken by another swap");
        try {
            var lead = madeSoon(choice);
            var newTeam = new InstanceGroup<I, O>();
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
            if (inCharge == null || lead.conduct().good * timing.period() >= PROBATION_TICKS << doublings) {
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
    void fail(StrategyInstance<I, O> failed, String cause) {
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
            next.outcome().complete(new DriverEvent(context.logbook().time(), Kind.SWAP_FAILED, "the slot was closed"));
        }
    }

    Answer.Role role(StrategyInstance<I, O> instance) {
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
    List<StrategyInstance<I, O>> everyone() {
        if (next == null) {
            return team.members();
        }
        var all = new ArrayList<>(team.members());
        all.addAll(next.team().members());
        return all;
    }

    /** The choice that is warming up, or else the one that last took the slot. */
    StrategyChoice wanted() {
        return next == null ? wanted : next.choice();
    }

    @Nullable
    StrategyInstance<I, O> inCharge() {
        return inCharge;
    }

    /** The comparison that an instance's answers belong to. */
    @Nullable
    ShadowPairing<I, O> shadowing(StrategyInstance<I, O> instance) {
        return instance.equals(inCharge) || instance.equals(team.shadow()) ? pairing : null;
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
                timing.slot().word(),
                name(inCharge),
                inCharge == null ? null : inCharge.offer().bundle(),
                settings,
                name(team.besides(inCharge)),
                name(team.shadow()),
                next == null ? null : name(next.lead()),
                late);
    }

    DriverEvent report(Kind kind, String detail) {
        return context.logbook().report(kind, timing.slot().word() + ": " + detail);
    }

    private void reviewSuccession(Succession<I, O> succession) {
        var lead = succession.lead();
        var fallback = succession.team().fallback();
        if (lead.conduct().good >= timing.warmUp() && (fallback == null || fallback.ready())) {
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
                && lead.conduct().good < timing.warmUp()
                && context.logbook().tick() - lead.conduct().hiredAt > TICKS_TO_WARM_UP) {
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

    private void putInCharge(@Nullable StrategyInstance<I, O> instance, boolean inHaste) {
        inCharge = instance;
        takeovers++;
        tookOverInHaste = inHaste;
        var shadow = team.shadow();
        pairing = null;
        if (instance != null) {
            var logbook = context.logbook();
            logbook.drove(instance.offer().bundle());
            if (shadow != null) {
                pairing = new ShadowPairing<>(
                        contract, logbook.differences(timing.slot(), instance.choice(), shadow.choice()));
            }
        }
    }

    private Optional<StrategyInstance<I, O>> understudy(Optional<StrategyChoice> choice) {
        return choice.filter(c -> context.find(timing.slot(), c.name()).isPresent())
                .map(this::madeSoon);
    }

    private StrategyInstance<I, O> madeNow(StrategyChoice choice) {
        var instance = new StrategyInstance<>(context, contract, choice);
        instance.makeNow();
        return instance;
    }

    private StrategyInstance<I, O> madeSoon(StrategyChoice choice) {
        var instance = new StrategyInstance<>(context, contract, choice);
        instance.makeSoon();
        return instance;
    }

    private String nameInCharge() {
        return inCharge == null ? "none" : inCharge.choice().toString();
    }

    private static @Nullable String name(@Nullable StrategyInstance<?, ?> instance) {
        return instance == null ? null : instance.choice().name();
    }
}
