package org.hotlap.slots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.SlotTiming;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.status.SlotStatus;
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
    private InstanceGroup<I, O> group = new InstanceGroup<>();
    private @Nullable StrategyInstance<I, O> inCharge;
    private @Nullable PendingSwap<I, O> next;
    private @Nullable ShadowPairing<I, O> pairing;
    private int takeovers;
    private boolean tookOverAfterFailure;

    private record PendingSwap<I, O>(
            StrategyChoice choice,
            StrategyInstance<I, O> primary,
            InstanceGroup<I, O> group,
            CompletableFuture<DriverEvent> outcome) {}

    Failover(SlotContext context, SlotContract<I, O> contract, StrategyChoice wanted) {
        this.context = context;
        this.contract = contract;
        this.wanted = wanted;
        timing = contract.slot().timing();
    }

    /** Fills the slot before the car drives. */
    void fillNow() {
        var primary = madeNow(wanted);
        group.setPrimary(primary);
        wanted.shadow().ifPresent(choice -> group.setShadow(madeNow(choice)));
        wanted.fallback().ifPresent(choice -> group.setFallback(madeNow(choice)));
        putInCharge(primary, true);
    }

    /** Begins a hand-over, in place of any that is under way. */
    void swap(StrategyChoice choice, CompletableFuture<DriverEvent> outcome) {
        abandonSwap("was overtaken by another swap");
        try {
            var primary = madeSoon(choice);
            var newGroup = new InstanceGroup<I, O>();
            newGroup.setPrimary(primary);
            createStandby(choice.fallback()).ifPresent(newGroup::setFallback);
            createStandby(choice.shadow()).ifPresent(newGroup::setShadow);
            next = new PendingSwap<>(choice, primary, newGroup, outcome);
        } catch (BadInputException e) {
            outcome.complete(report(Kind.SWAP_FAILED, String.valueOf(e.getMessage())));
        }
    }

    /** Carries out whatever change has come due. */
    void review() {
        if (next != null) {
            reviewSwap(next);
        }
        var primary = group.primary();
        if (primary != null && !primary.equals(inCharge) && primary.ready()) {
            int doublings = Math.min(primary.health().suspensions - 1, MOST_DOUBLINGS);
            if (inCharge == null || primary.health().good * timing.period() >= PROBATION_TICKS << doublings) {
                report(Kind.SWAP, nameInCharge() + " to " + primary.choice() + ", which answers well");
                putInCharge(primary, inCharge == null);
            }
        }
    }

    /** Has the one in charge give way for now, if another can take over. */
    boolean suspend(String cause) {
        var suspended = inCharge;
        var other = group.besides(suspended);
        if (suspended == null || other == null || !other.ready() || other.overdue() > 0) {
            return false;
        }
        suspended.health().suspensions++;
        suspended.health().good = 0;
        suspended.health().late = 0;
        report(Kind.FALLBACK, suspended.descriptor() + " " + cause + "; " + other.choice() + " takes over");
        putInCharge(other, true);
        return true;
    }

    /** Dismisses an instance for good. */
    void fail(StrategyInstance<I, O> failed, String cause) {
        String what = failed.descriptor() + " " + cause;
        if (next != null && failed.equals(next.primary())) {
            abandonSwap(cause);
            return;
        }
        var its = next != null && next.group().members().contains(failed) ? next.group() : group;
        boolean wasShadow = failed.equals(its.shadow());
        boolean wasPrimary = failed.equals(its.primary());
        its.remove(failed);
        var primary = its.primary();
        if (!failed.equals(inCharge)) {
            report(Kind.STRATEGY_FAILED, what + (wasShadow ? " in the shadow" : " while standing by"));
        } else if (primary != null && primary.ready()) {
            report(Kind.FALLBACK, what + "; " + primary.choice() + " takes over");
            putInCharge(primary, true);
        } else {
            report(Kind.STRATEGY_FAILED, what + "; there is no fallback");
            putInCharge(null, true);
        }
        if (wasPrimary && primary != null) {
            createStandby(primary.choice().fallback()).ifPresent(its::setFallback);
        }
    }

    void dismiss() {
        group.dismiss();
        if (next != null) {
            next.group().dismiss();
            next.outcome().complete(new DriverEvent(context.log().time(), Kind.SWAP_FAILED, "the slot was closed"));
        }
    }

    Answer.Role role(StrategyInstance<I, O> instance) {
        if (instance.equals(inCharge)) {
            return Answer.Role.IN_CHARGE;
        } else if (instance.equals(group.shadow())
                || (next != null && instance.equals(next.group().shadow()))) {
            return Answer.Role.SHADOW;
        } else if (instance.equals(group.primary()) || (next != null && instance.equals(next.primary()))) {
            return Answer.Role.WARMING_UP;
        }
        return Answer.Role.FALLBACK;
    }

    /** Every instance, in a list that later changes leave alone. */
    List<StrategyInstance<I, O>> everyone() {
        if (next == null) {
            return group.members();
        }
        var all = new ArrayList<>(group.members());
        all.addAll(next.group().members());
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
        return instance.equals(inCharge) || instance.equals(group.shadow()) ? pairing : null;
    }

    boolean hasFallback() {
        return group.fallback() != null;
    }

    int takeovers() {
        return takeovers;
    }

    boolean tookOverAfterFailure() {
        return tookOverAfterFailure;
    }

    SlotStatus status(long late) {
        var settings = new TreeMap<String, String>();
        if (inCharge != null) {
            inCharge.choice().settings().chosen().forEach((key, value) -> settings.put(key, value.toString()));
        }
        return new SlotStatus(
                contract.slot().word(),
                name(inCharge),
                inCharge == null ? null : inCharge.descriptor().bundle(),
                settings,
                name(group.besides(inCharge)),
                name(group.shadow()),
                next == null ? null : name(next.primary()),
                late);
    }

    DriverEvent report(Kind kind, String detail) {
        return context.log().report(kind, contract.slot().word() + ": " + detail);
    }

    private void reviewSwap(PendingSwap<I, O> swap) {
        var primary = swap.primary();
        var fallback = swap.group().fallback();
        if (primary.health().good >= timing.warmUp() && (fallback == null || fallback.ready())) {
            String from = nameInCharge();
            String to = primary.choice().toString();
            String renewed = from.equals(to) ? " (" + primary.descriptor().bundle() + ")" : "";
            group.dismiss();
            group = swap.group();
            wanted = swap.choice();
            next = null;
            putInCharge(primary, false);
            swap.outcome().complete(report(Kind.SWAP, from + " to " + to + renewed));
        } else if (primary.ready()
                && primary.health().good < timing.warmUp()
                && context.log().tick() - primary.health().createdAt > TICKS_TO_WARM_UP) {
            abandonSwap(primary.health().lastFault);
        }
    }

    private void abandonSwap(String cause) {
        var abandoned = next;
        if (abandoned != null) {
            next = null;
            abandoned.group().dismiss();
            String rest = inCharge == null ? "" : "; " + nameInCharge() + " drives on";
            abandoned
                    .outcome()
                    .complete(report(Kind.SWAP_FAILED, abandoned.primary().descriptor() + " " + cause + rest));
        }
    }

    private void putInCharge(@Nullable StrategyInstance<I, O> instance, boolean afterFailure) {
        inCharge = instance;
        takeovers++;
        tookOverAfterFailure = afterFailure;
        var shadow = group.shadow();
        pairing = null;
        if (instance != null) {
            var log = context.log();
            log.drove(instance.descriptor().bundle());
            if (shadow != null) {
                pairing = new ShadowPairing<>(
                        contract, log.differences(contract.slot(), instance.choice(), shadow.choice()));
            }
        }
    }

    private Optional<StrategyInstance<I, O>> createStandby(Optional<StrategyChoice> choice) {
        return choice.filter(c -> context.find(contract.slot(), c.name()).isPresent())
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
