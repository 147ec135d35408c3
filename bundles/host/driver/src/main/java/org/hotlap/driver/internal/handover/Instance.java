package org.hotlap.driver.internal.handover;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.api.Setup;
import org.hotlap.api.Stage;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.Offer;
import org.hotlap.driver.internal.schedule.Job;
import org.jspecify.annotations.Nullable;

/** One car's instance of a strategy, from its making to its closing. Only its jobs touch the strategy's code. */
final class Instance<I, O> {
    /** What making an instance is taken to last in lock-step. */
    private static final int MAKING_TICKS = 10;

    private static final Duration TIME_TO_MAKE = Duration.ofSeconds(60);
    private static final long TICKS_TO_MAKE = Math.round(TIME_TO_MAKE.toSeconds() / Tick.PERIOD);

    /** How long past its deadline a call counts as hung. */
    private static final int TICKS_TO_HANG = 200;

    private final Garage garage;
    private final Duty<I, O> duty;
    private final Choice choice;
    private final Offer offer;
    private final Lease lease;
    private final int number;
    private final int latency;
    private final Conduct conduct = new Conduct();
    private final Shutter shutter;
    private volatile @Nullable Stage stage;
    private @Nullable Job<List<Sensor>> making;
    private List<Sensor> sensors = List.of();
    private @Nullable Call<I, O> open;
    private @Nullable I missed;
    private boolean dismissed;

    /**
     * Prepares an instance, which is made by {@link #makeNow} or {@link #makeSoon}.
     *
     * @throws BadInputException if there is no such strategy
     */
    Instance(Garage garage, Duty<I, O> duty, Choice choice) {
        this.garage = garage;
        this.duty = duty;
        this.choice = choice;
        offer = garage.require(duty.terms().slot(), choice.name());
        lease = garage.hold(offer);
        number = garage.nextInstance();
        latency = garage.latency(offer.slot());
        shutter = new Shutter(garage.setup().display());
    }

    /** Makes it before the car drives, when there is a user to tell what went wrong. */
    void makeNow() {
        var job = making();
        job.runWithin(TIME_TO_MAKE);
        var failure = made(job);
        if (failure != null) {
            dismiss();
            var thrown = job.thrown();
            if (thrown instanceof MissingLibraryException missing) {
                throw missing;
            }
            String cause = thrown instanceof BadInputException
                    ? ": " + thrown.getMessage()
                    : " cannot start: it " + failure.cause() + ". Mend it or choose another.";
            throw new BadInputException(offer.slot().word() + " " + offer + cause);
        }
    }

    void makeSoon() {
        making = making();
        conduct.hiredAt = garage.logbook().tick();
        garage.workers().submit(making);
    }

    /** Looks whether the making has ended, and says what is wrong if it has failed. */
    @Nullable
    Objection pollMaking(int look) {
        var job = making;
        if (job == null || !ended(job, look, 0, garage.logbook().tick() - conduct.hiredAt > TICKS_TO_MAKE)) {
            return null;
        }
        making = null;
        conduct.hiredAt = garage.logbook().tick();
        return made(job);
    }

    /** Calls it, or keeps the input for when it is free. */
    void ask(I whole, boolean inCharge) {
        shutter.open(inCharge);
        var selected = duty.select(whole, offer, sensors);
        if (selected != null) {
            missed = missed == null ? selected : duty.merge(missed, selected);
        }
        var input = missed;
        var callee = stage;
        if (open == null && input != null && callee != null) {
            long tick = garage.logbook().tick();
            var job = new Job<>(number, tick + latency, false, () -> duty.call(callee, input));
            open = new Call<>(input, tick, garage.logbook().consumed(), job);
            missed = null;
            garage.workers().submit(job);
        }
    }

    /** The open call, if it has just ended or been given up. */
    @Nullable
    Call<I, O> poll(int look, long waitNanos) {
        var call = open;
        if (call == null || !ended(call.job(), look, waitNanos, overdue() > TICKS_TO_HANG)) {
            return null;
        }
        open = null;
        return call;
    }

    /** By how many ticks the open call is past its deadline; negative if it is not, or there is none. */
    long overdue() {
        return open == null ? -1 : overdue(open);
    }

    long overdue(Call<I, O> call) {
        return garage.logbook().tick() - call.askedAt() - Math.max(duty.terms().deadline(), latency);
    }

    /** Closes it, off the control thread in real time, and lets go of its bundle. */
    void dismiss() {
        if (dismissed) {
            return;
        }
        dismissed = true;
        garage.listen(number, List.of());
        garage.workers().dismiss(new Job<>(number, 0, false, () -> {
            var closing = stage;
            stage = null;
            try (lease;
                    closing) {
                return true;
            }
        }));
    }

    boolean ready() {
        return making == null && !dismissed;
    }

    boolean dismissed() {
        return dismissed;
    }

    Choice choice() {
        return choice;
    }

    Offer offer() {
        return offer;
    }

    List<Sensor> sensors() {
        return sensors;
    }

    Conduct conduct() {
        return conduct;
    }

    private Job<List<Sensor>> making() {
        var common = garage.setup();
        var setup = new Setup(common.track(), common.line(), common.car(), common.sensors(), common.seed(), shutter);
        return new Job<>(number, garage.logbook().tick() + MAKING_TICKS, true, () -> {
            Stage made = offer.strategy().create(setup, choice.settings());
            stage = offer.slot().type().cast(Objects.requireNonNull(made, "create returned null"));
            return setup.sensors().stream().filter(s -> duty.reads(made, s)).toList();
        });
    }

    private @Nullable Objection made(Job<List<Sensor>> job) {
        var read = job.result();
        if (read == null) {
            return Objection.to(job);
        }
        sensors = read;
        garage.listen(number, sensors);
        return null;
    }

    private boolean ended(Job<?> job, int look, long waitNanos, boolean outOfPatience) {
        if (!garage.workers().ended(job, look, waitNanos)) {
            if (!outOfPatience) {
                return false;
            }
            job.giveUp();
        }
        garage.logbook().cue(job, look);
        return true;
    }
}
