package org.hotlap.slots;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hotlap.catalogue.Slot;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.status.SlotStatus;

/** All the slots of one car. Each stage of the pipeline adds its own. */
public final class SlotSet implements AutoCloseable {
    private final SlotContext context;
    private final Lineup lineup;
    private final Map<Slot, SlotRunner<?, ?>> single = new EnumMap<>(Slot.class);
    private final Map<Slot, MultiSlotRunner<?, ?>> several = new EnumMap<>(Slot.class);

    public SlotSet(SlotContext context, Lineup lineup) {
        this.context = context;
        this.lineup = lineup;
    }

    public <I, O> SlotRunner<I, O> add(SlotContract<I, O> contract) {
        var runner = new SlotRunner<>(context, contract, lineup.one(contract.slot()));
        single.put(contract.slot(), runner);
        return runner;
    }

    public <I, O> MultiSlotRunner<I, O> addSeveral(SlotContract<I, O> contract) {
        var runner = new MultiSlotRunner<>(context, contract);
        several.put(contract.slot(), runner);
        return runner;
    }

    /** Makes every strategy before the car drives. */
    public void fillNow() {
        for (var slot : Slot.ALL) {
            if (slot.takesSeveral()) {
                several(slot).fillNow(lineup.all(slot));
            } else {
                runner(slot).fillNow();
            }
        }
    }

    /** The runner of a slot that takes one strategy. */
    public SlotRunner<?, ?> runner(Slot slot) {
        return Objects.requireNonNull(single.get(slot));
    }

    public List<? extends SlotRunner<?, ?>> runners(Slot slot) {
        return slot.takesSeveral() ? several(slot).runners() : List.of(runner(slot));
    }

    public List<SlotStatus> status() {
        return all().map(SlotRunner::status).toList();
    }

    /** Carries out a request that concerns strategies or bundles, and says whether it was one. */
    public boolean carryOut(Request request, CompletableFuture<DriverEvent> outcome) {
        if (request instanceof Request.SlotChange change) {
            if (change.slot().takesSeveral()) {
                several(change.slot()).change(change.choices(), outcome);
            } else {
                runner(change.slot()).swap(change.choices().get(0), outcome);
            }
        } else if (request instanceof Request.Renew renew) {
            context.readmit(renew.slot(), renew.name());
            all().forEach(runner -> runner.renew(renew.slot(), renew.name()));
        } else if (request instanceof Request.Withdraw withdraw) {
            context.withdraw(withdraw.bundle());
            all().forEach(runner -> runner.withdraw(withdraw.bundle(), withdraw.cause()));
        } else if (request instanceof Request.Refuse refuse) {
            outcome.complete(context.log().report(DriverEvent.Kind.SWAP_FAILED, refuse.refusal()));
        } else {
            return false;
        }
        return true;
    }

    @Override
    public void close() {
        all().forEach(SlotRunner::close);
    }

    private MultiSlotRunner<?, ?> several(Slot slot) {
        return Objects.requireNonNull(several.get(slot));
    }

    private Stream<SlotRunner<?, ?>> all() {
        return Slot.ALL.stream().flatMap(slot -> runners(slot).stream());
    }
}
