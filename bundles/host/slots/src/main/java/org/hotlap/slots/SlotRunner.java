package org.hotlap.slots;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.SlotTiming;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.slots.journal.Answer.Role;
import org.hotlap.slots.journal.Answer.Verdict;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.status.SlotStatus;
import org.jspecify.annotations.Nullable;

/** Runs one slot: inputs go in, and the checked answers of the instance in charge come out. */
public final class SlotRunner<I, O> {
    /** One implausible answer is only left unused; this many in a row cost a strategy its place. */
    private static final int MOST_IMPLAUSIBLE = 2;

    private static final int MOST_LATE = 3;

    private final SlotContract<I, O> contract;
    private final SlotTiming timing;
    private final int lostAfter;
    private final DriverLog log;
    private final Failover<I, O> failover;
    private @Nullable StrategyCall<I, O> fresh;
    private @Nullable I takenInput;
    private long inputs;
    private long late;
    private long answeredAt;
    private int takeoversWhenAsked;

    /** An empty slot, for {@link #fillNow} or {@link #swap} to fill. */
    public SlotRunner(SlotContext context, SlotContract<I, O> contract, StrategyChoice choice) {
        this.contract = contract;
        timing = contract.slot().timing();
        lostAfter = timing.lostAfter() + context.latency(contract.slot());
        log = context.log();
        failover = new Failover<>(context, contract, choice);
    }

    /** Makes the instances before the car drives. */
    public void fillNow() {
        failover.fillNow();
    }

    /** Hands the slot over once the new strategy has proved itself, and tells the outcome either way. */
    public void swap(StrategyChoice choice, CompletableFuture<DriverEvent> outcome) {
        failover.swap(choice, outcome);
    }

    /** Puts an input to everyone whose turn it is. */
    public void ask(I input) {
        if (inputs == 0) {
            answeredAt = log.tick();
        }
        collect(0);
        failover.review();
        boolean standbysTurn = inputs++ % timing.standbyEvery() == 0;
        var everyone = failover.everyone();
        for (int i = 0; i < everyone.size(); i++) {
            var instance = everyone.get(i);
            var role = failover.role(instance);
            if (instance.ready() && (standbysTurn || role != Role.FALLBACK)) {
                instance.ask(input, role);
            }
        }
        takeoversWhenAsked = failover.takeovers();
    }

    /** Whether the one in charge took over after the last input was put. */
    public boolean hasNewInstanceInCharge() {
        return takeoversWhenAsked != failover.takeovers();
    }

    /** Puts an input to one that has just taken over. */
    public void askInCharge(I input) {
        var inCharge = failover.inCharge();
        if (inCharge != null) {
            inCharge.ask(input, Role.IN_CHARGE);
        }
        takeoversWhenAsked = failover.takeovers();
    }

    /** The newest good answer of the one in charge, if one has come since the last call. */
    public @Nullable O take() {
        collect(timing.waitNanos());
        var inCharge = failover.inCharge();
        if (inCharge != null && inCharge.overdue() >= timing.grace()) {
            failover.suspend("missed its deadline");
        }
        var call = fresh;
        fresh = null;
        if (call == null) {
            return null;
        }
        takenInput = call.input();
        return call.job().result();
    }

    /** The input that the answer last taken was given to. */
    public I takenInput() {
        return Objects.requireNonNull(takenInput);
    }

    /** Has the one in charge give way until it answers well again, if another can take over. */
    public void suspend(String cause) {
        failover.suspend(cause);
    }

    /** Dismisses every instance that came from a bundle. */
    public void withdraw(String bundle, String cause) {
        var everyone = failover.everyone();
        // Those who stand by go first, so that none of them is put in charge on the way out.
        for (int i = everyone.size() - 1; i >= 0; i--) {
            var instance = everyone.get(i);
            if (!instance.dismissed() && instance.descriptor().bundle().isNamed(bundle)) {
                failover.fail(instance, cause);
            }
        }
    }

    /** Makes the slot's choice anew, if it names a strategy that has a new bundle. */
    public void renew(Slot slot, String name) {
        if (slot == contract.slot()
                && wanted().members().anyMatch(choice -> choice.name().equals(name))) {
            swap(wanted(), new CompletableFuture<>());
        }
    }

    public void close() {
        failover.dismiss();
    }

    /** The choice that was last asked for, unless it failed to take the slot. */
    public StrategyChoice wanted() {
        return failover.wanted();
    }

    /** The strategy in charge; null if none is left. */
    public @Nullable StrategyDescriptor inCharge() {
        var inCharge = failover.inCharge();
        return inCharge == null ? null : inCharge.descriptor();
    }

    /** What the strategy in charge reads. */
    public List<Sensor> sensors() {
        var inCharge = failover.inCharge();
        return inCharge == null ? List.of() : inCharge.sensors();
    }

    /** How far ahead the one in charge sees, in metres. */
    public double range() {
        var inCharge = failover.inCharge();
        return inCharge == null ? 0 : inCharge.range();
    }

    /** The number of ticks since the last good answer, or before there was one, since the first input. */
    public long silence() {
        return inputs == 0 ? 0 : log.tick() - answeredAt;
    }

    /** Whether no strategy is left, or none has answered for longer than the slot allows. */
    public boolean lost() {
        return failover.inCharge() == null || silence() > lostAfter;
    }

    /** How often another instance has been put in charge. */
    public int takeovers() {
        return failover.takeovers();
    }

    /** Whether the last takeover followed a failure. */
    public boolean tookOverAfterFailure() {
        return failover.tookOverAfterFailure();
    }

    public SlotStatus status() {
        return failover.status(late);
    }

    private void collect(long waitNanos) {
        int look = log.look();
        var inCharge = failover.inCharge();
        var everyone = failover.everyone();
        for (int i = 0; i < everyone.size(); i++) {
            var instance = everyone.get(i);
            if (instance.ready()) {
                var call = instance.poll(look, instance.equals(inCharge) ? waitNanos : 0);
                if (call != null) {
                    judge(instance, call);
                }
            } else if (!instance.dismissed()) {
                var failure = instance.pollMaking(look);
                if (failure != null) {
                    failover.fail(instance, "failed to start: it " + failure.cause());
                }
            }
        }
    }

    private void judge(StrategyInstance<I, O> instance, StrategyCall<I, O> call) {
        var rejection = rejection(instance.health(), call);
        var role = failover.role(instance);
        // A tick waits only for the one in charge. The answer of a slower one beside it is first seen in the next tick.
        boolean onTime = instance.overdue(call) <= (timing.sameTick() && role != Role.IN_CHARGE ? 1 : 0);
        log.note(
                instance,
                call,
                role,
                rejection != null ? rejection.verdict() : onTime ? Verdict.ON_TIME : Verdict.LATE);
        var shadowing = failover.shadowing(instance);
        if (shadowing != null && role == Role.SHADOW) {
            shadowing.shadowAnswered(call, rejection == null);
        } else if (shadowing != null && rejection == null) {
            shadowing.inChargeAnswered(call);
        }
        if (rejection == null) {
            accept(instance, call, role, onTime);
        } else {
            reject(instance, rejection, role);
        }
    }

    private @Nullable CallFailure rejection(InstanceHealth health, StrategyCall<I, O> call) {
        var output = call.job().result();
        var rejection =
                output == null ? CallFailure.of(call.job()) : CallFailure.of(contract.check(call.input(), output));
        health.rejectedInARow = rejection == null ? 0 : health.rejectedInARow + 1;
        return rejection != null && health.rejectedInARow > rejection.tolerated() ? rejection : null;
    }

    private void accept(StrategyInstance<I, O> instance, StrategyCall<I, O> call, Role role, boolean onTime) {
        var health = instance.health();
        health.implausible = 0;
        health.good = onTime ? health.good + 1 : 0;
        health.late = onTime ? 0 : health.late + 1;
        if (!onTime) {
            health.lastFault = "missed its deadlines";
        }
        if (role == Role.IN_CHARGE) {
            fresh = call;
            answeredAt = log.tick();
            late += onTime ? 0 : 1;
            if (health.late >= MOST_LATE) {
                failover.suspend(health.lastFault);
            }
        }
    }

    private void reject(StrategyInstance<I, O> instance, CallFailure rejection, Role role) {
        var health = instance.health();
        health.good = 0;
        health.lastFault = rejection.cause();
        if (rejection.verdict() != Verdict.IMPLAUSIBLE) {
            failover.fail(instance, rejection.cause());
        } else if (++health.implausible >= MOST_IMPLAUSIBLE) {
            // A mere suspicion does not cost the slot its last strategy: the host fills in while it lasts.
            boolean spared = rejection.tolerated() > 0 && role == Role.IN_CHARGE && !failover.hasFallback();
            if (!timing.forgiving() && !spared && (role == Role.IN_CHARGE || role == Role.WARMING_UP)) {
                failover.fail(instance, rejection.cause());
            } else if (role == Role.IN_CHARGE
                    && (takenInput != null || contract.slot() != Slot.LOCALIZER)
                    && !failover.suspend(rejection.cause())
                    && health.implausible == MOST_IMPLAUSIBLE) {
                failover.report(DriverEvent.Kind.WARNING, instance.descriptor() + " " + rejection.cause());
            }
        }
    }
}
