package org.hotlap.driver.internal.handover;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Offer;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.journal.Answer.Role;
import org.hotlap.driver.journal.Answer.Verdict;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.status.SlotStatus;
import org.jspecify.annotations.Nullable;

/** A slot as the loop sees it: inputs go in, and the checked answers of whoever is in charge come out. */
public final class Seat<I, O> {
    /** One implausible answer is only left unused; this many in a row cost a strategy its place. */
    private static final int MOST_IMPLAUSIBLE = 2;

    private static final int MOST_LATE = 3;

    private final Duty<I, O> duty;
    private final Terms terms;
    private final Logbook logbook;
    private final Roster<I, O> roster;
    private @Nullable Call<I, O> fresh;
    private @Nullable I takenInput;
    private long inputs;
    private long late;
    private long answeredAt;
    private int takeoversWhenAsked;

    /** An empty seat, for {@link #fillNow} or {@link #swap} to fill. */
    public Seat(Garage garage, Duty<I, O> duty, Choice choice) {
        this.duty = duty;
        terms = duty.terms();
        logbook = garage.logbook();
        roster = new Roster<>(garage, duty, choice);
    }

    /** Makes the instances before the car drives. */
    public void fillNow() {
        roster.fillNow();
    }

    /** Hands the slot over once the new strategy has proved itself, and tells the outcome either way. */
    public void swap(Choice choice, CompletableFuture<DriverEvent> outcome) {
        roster.swap(choice, outcome);
    }

    /** Puts an input to everyone whose turn it is. */
    public void ask(I input) {
        if (inputs == 0) {
            answeredAt = logbook.tick();
        }
        collect(0);
        roster.review();
        boolean standbysTurn = inputs++ % terms.standbyEvery() == 0;
        var everyone = roster.everyone();
        for (int i = 0; i < everyone.size(); i++) {
            var instance = everyone.get(i);
            var role = roster.role(instance);
            if (instance.ready() && (standbysTurn || role != Role.FALLBACK)) {
                instance.ask(input, role == Role.IN_CHARGE);
            }
        }
        takeoversWhenAsked = roster.takeovers();
    }

    /** Whether the one in charge took over after the last input was put. */
    public boolean changedHands() {
        return takeoversWhenAsked != roster.takeovers();
    }

    /** Puts an input to one that has just taken over. */
    public void askInCharge(I input) {
        var inCharge = roster.inCharge();
        if (inCharge != null) {
            inCharge.ask(input, true);
        }
        takeoversWhenAsked = roster.takeovers();
    }

    /** The newest good answer of the one in charge, if one has come since the last call. */
    public @Nullable O take() {
        collect(terms.waitNanos());
        var inCharge = roster.inCharge();
        if (inCharge != null && inCharge.overdue() >= terms.grace()) {
            roster.bench("missed its deadline");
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
    public void bench(String cause) {
        roster.bench(cause);
    }

    /** Dismisses every instance that came from a bundle. */
    public void withdraw(String bundle, String cause) {
        var everyone = roster.everyone();
        // Those who stand by go first, so that none of them is put in charge on the way out.
        for (int i = everyone.size() - 1; i >= 0; i--) {
            var instance = everyone.get(i);
            if (!instance.dismissed() && instance.offer().bundle().name().equals(bundle)) {
                roster.fail(instance, cause);
            }
        }
    }

    /** Makes the slot's choice anew, if it names a strategy that has a new bundle. */
    public void renew(Slot slot, String name) {
        if (slot == terms.slot() && names(wanted(), name)) {
            swap(wanted(), new CompletableFuture<>());
        }
    }

    public void close() {
        roster.dismiss();
    }

    /** The choice that was last asked for, unless it failed to take the slot. */
    public Choice wanted() {
        return roster.wanted();
    }

    /** The strategy in charge; null if none is left. */
    public @Nullable Offer inCharge() {
        var inCharge = roster.inCharge();
        return inCharge == null ? null : inCharge.offer();
    }

    /** What the strategy in charge reads. */
    public List<Sensor> sensors() {
        var inCharge = roster.inCharge();
        return inCharge == null ? List.of() : inCharge.sensors();
    }

    /** The number of ticks since the last good answer, or before there was one, since the first input. */
    public long silence() {
        return inputs == 0 ? 0 : logbook.tick() - answeredAt;
    }

    /** How often the slot has changed hands. */
    public int takeovers() {
        return roster.takeovers();
    }

    /** Whether the last takeover followed a failure. */
    public boolean tookOverInHaste() {
        return roster.tookOverInHaste();
    }

    public SlotStatus status() {
        return roster.status(late);
    }

    private void collect(long waitNanos) {
        int look = logbook.look();
        var inCharge = roster.inCharge();
        var everyone = roster.everyone();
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
                    roster.fail(instance, "failed to start: it " + failure.cause());
                }
            }
        }
    }

    private void judge(Instance<I, O> instance, Call<I, O> call) {
        var objection = objection(instance.conduct(), call);
        var role = roster.role(instance);
        boolean onTime = instance.overdue(call) <= 0;
        logbook.note(
                instance,
                call,
                role,
                objection != null ? objection.verdict() : onTime ? Verdict.ON_TIME : Verdict.LATE);
        var shadowing = roster.shadowing(instance);
        if (shadowing != null && role == Role.SHADOW) {
            shadowing.shadowAnswered(call, objection == null);
        } else if (shadowing != null && objection == null) {
            shadowing.inChargeAnswered(call);
        }
        if (objection == null) {
            accept(instance, call, role, onTime);
        } else {
            reject(instance, objection, role);
        }
    }

    private @Nullable Objection objection(Conduct conduct, Call<I, O> call) {
        var output = call.job().result();
        var objection = output == null ? Objection.to(call.job()) : duty.check(call.input(), output);
        conduct.doubted = objection == null ? 0 : conduct.doubted + 1;
        return objection != null && conduct.doubted > objection.tolerated() ? objection : null;
    }

    private void accept(Instance<I, O> instance, Call<I, O> call, Role role, boolean onTime) {
        var conduct = instance.conduct();
        conduct.implausible = 0;
        conduct.good = onTime ? conduct.good + 1 : 0;
        conduct.late = onTime ? 0 : conduct.late + 1;
        if (!onTime) {
            conduct.complaint = "missed its deadlines";
        }
        if (role == Role.IN_CHARGE) {
            fresh = call;
            answeredAt = logbook.tick();
            late += onTime ? 0 : 1;
            if (conduct.late >= MOST_LATE) {
                roster.bench(conduct.complaint);
            }
        }
    }

    private void reject(Instance<I, O> instance, Objection objection, Role role) {
        var conduct = instance.conduct();
        conduct.good = 0;
        conduct.complaint = objection.cause();
        if (objection.verdict() != Verdict.IMPLAUSIBLE) {
            roster.fail(instance, objection.cause());
        } else if (++conduct.implausible >= MOST_IMPLAUSIBLE) {
            // A mere suspicion does not cost the slot its last strategy: the host fills in while it lasts.
            boolean spared = objection.tolerated() > 0 && role == Role.IN_CHARGE && !roster.hasFallback();
            if (!terms.forgiving() && !spared && (role == Role.IN_CHARGE || role == Role.WARMING_UP)) {
                roster.fail(instance, objection.cause());
            } else if (role == Role.IN_CHARGE
                    && takenInput != null
                    && !roster.bench(objection.cause())
                    && conduct.implausible == MOST_IMPLAUSIBLE) {
                roster.report(DriverEvent.Kind.WARNING, instance.offer() + " " + objection.cause());
            }
        }
    }

    private static boolean names(Choice choice, String name) {
        return choice.name().equals(name)
                || Stream.concat(choice.fallback().stream(), choice.shadow().stream())
                        .anyMatch(c -> names(c, name));
    }
}
