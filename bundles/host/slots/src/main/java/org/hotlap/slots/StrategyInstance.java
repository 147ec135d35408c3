package org.hotlap.slots;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.api.Setup;
import org.hotlap.api.Stage;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.slots.journal.Answer.Role;
import org.hotlap.slots.schedule.Job;
import org.jspecify.annotations.Nullable;

/** One car's instance of a strategy, from creation to closing. Only its jobs run the strategy's code. */
final class StrategyInstance<I, O> {
    /** What making an instance is taken to last in lock-step. */
    private static final int MAKING_TICKS = 10;

    private static final Duration TIME_TO_MAKE = Duration.ofSeconds(60);
    private static final long TICKS_TO_MAKE = Math.round(TIME_TO_MAKE.toSeconds() / Tick.PERIOD);

    /** How long past its deadline a call counts as hung. */
    private static final int TICKS_TO_HANG = 200;

    private final SlotContext context;
    private final SlotContract<I, O> contract;
    private final StrategyChoice choice;
    private final StrategyDescriptor descriptor;
    private final Lease lease;
    private final int number;
    private final String name;
    private final int latency;
    private final InstanceHealth health = new InstanceHealth();
    private final GatedDisplay gatedDisplay;
    private volatile @Nullable Stage stage;
    private @Nullable Job<Sensing> making;
    private List<Sensor> sensors = List.of();
    private double range;
    private @Nullable StrategyCall<I, O> open;
    private @Nullable I missed;
    private boolean dismissed;

    /**
     * Prepares an instance, which is made by {@link #makeNow} or {@link #makeSoon}.
     *
     * @throws BadInputException if there is no such strategy
     */
    StrategyInstance(SlotContext context, SlotContract<I, O> contract, StrategyChoice choice) {
        this.context = context;
        this.contract = contract;
        this.choice = choice;
        descriptor = context.require(contract.slot(), choice.name());
        lease = context.hold(descriptor);
        number = context.nextInstance();
        name = descriptor.slot().word() + " " + descriptor.name();
        latency = context.latency(descriptor.slot());
        gatedDisplay = new GatedDisplay(context.setup().display());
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
            throw new BadInputException(descriptor.slot().word() + " " + descriptor + cause);
        }
    }

    void makeSoon() {
        making = making();
        health.createdAt = context.log().tick();
        context.workers().submit(making);
    }

    /** Looks whether the making has ended, and says what is wrong if it has failed. */
    @Nullable
    CallFailure pollMaking(int look) {
        var job = making;
        if (job == null || !ended(job, look, 0, context.log().tick() - health.createdAt > TICKS_TO_MAKE)) {
            return null;
        }
        making = null;
        health.createdAt = context.log().tick();
        return made(job);
    }

    /** Calls it, or keeps the input for when it is free. */
    void ask(I whole, Role role) {
        gatedDisplay.open(role == Role.IN_CHARGE);
        var selected = contract.select(whole, descriptor, sensors);
        if (selected != null) {
            missed = missed == null ? selected : contract.merge(missed, selected);
        }
        var input = missed;
        var callee = stage;
        if (open == null && input != null && callee != null) {
            long tick = context.log().tick();
            var job = new Job<>(
                    number,
                    name,
                    tick + latency,
                    false,
                    () -> role == Role.FALLBACK ? contract.standBy(callee, input) : contract.call(callee, input));
            open = new StrategyCall<>(input, tick, context.log().consumed(), job);
            missed = null;
            context.workers().submit(job);
        }
    }

    /** The open call, if it has just ended or been given up. */
    @Nullable
    StrategyCall<I, O> poll(int look, long waitNanos) {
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

    long overdue(StrategyCall<I, O> call) {
        return context.log().tick()
                - call.askedAt()
                - Math.max(contract.slot().timing().deadline(), latency);
    }

    /** Closes it, off the control thread in real time, and lets go of its bundle. */
    void dismiss() {
        if (dismissed) {
            return;
        }
        dismissed = true;
        context.listen(number, List.of());
        context.workers().dismiss(new Job<>(number, name, 0, false, () -> {
            var closing = stage;
            stage = null;
            try (lease;
                    closing) {
                return true;
            }
        }));
    }

    Object journalled(O output) {
        return contract.journalled(output);
    }

    boolean ready() {
        return making == null && !dismissed;
    }

    boolean dismissed() {
        return dismissed;
    }

    StrategyChoice choice() {
        return choice;
    }

    StrategyDescriptor descriptor() {
        return descriptor;
    }

    List<Sensor> sensors() {
        return sensors;
    }

    double range() {
        return range;
    }

    InstanceHealth health() {
        return health;
    }

    private record Sensing(List<Sensor> sensors, double range) {}

    private Job<Sensing> making() {
        var common = context.setup();
        var setup =
                new Setup(common.track(), common.line(), common.car(), common.sensors(), common.seed(), gatedDisplay);
        return new Job<>(number, name, context.log().tick() + MAKING_TICKS, true, () -> {
            Stage made = descriptor.strategy().create(setup, choice.settings());
            stage = descriptor.slot().type().cast(Objects.requireNonNull(made, "create returned null"));
            return new Sensing(
                    setup.sensors().stream()
                            .filter(s -> contract.reads(made, s))
                            .toList(),
                    contract.range(made));
        });
    }

    private @Nullable CallFailure made(Job<Sensing> job) {
        var read = job.result();
        if (read == null) {
            return CallFailure.of(job);
        }
        sensors = read.sensors();
        range = read.range();
        context.listen(number, sensors);
        return null;
    }

    private boolean ended(Job<?> job, int look, long waitNanos, boolean outOfPatience) {
        if (!context.workers().ended(job, look, waitNanos)) {
            if (!outOfPatience) {
                return false;
            }
            job.giveUp();
        }
        context.log().cue(job, look);
        return true;
    }
}
