package org.hotlap.slots.schedule;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.hotlap.slots.journal.ReplayScript;
import org.hotlap.slots.status.MissedTicks;
import org.hotlap.slots.status.Timing;

/** When strategies run and when their answers count. Drivers are the same code under each schedule. */
public abstract sealed class Schedule {
    /** Long enough for a solver or a network's first run on a busy machine. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** What a schedule ticks: one car's driver. */
    public interface Loop {
        void tick();
    }

    private Schedule() {}

    /** As fast as it can, with the stated latencies: the same inputs give the same bits. */
    public static Schedule lockStep() {
        return lockStep(PATIENCE);
    }

    /** The same, with another time after which a call counts as hung. */
    public static Schedule lockStep(Duration patience) {
        return new LockStep(new HangDetector(patience));
    }

    /** By the wall clock, with a thread for each instance of a strategy. */
    public static Schedule realTime() {
        return new RealTime();
    }

    /** As a recorded run went, for one driver. Nothing watches for a hung call. */
    public static Schedule following(ReplayScript script) {
        return new Scripted(script);
    }

    /**
     * Ticks every driver and then advances their world, again and again, until {@code advance} returns false. That is
     * called from one thread at a time, but not always from the same.
     */
    public abstract void run(List<? extends Loop> drivers, BooleanSupplier advance);

    /** Whether the wall clock has had no say so far. */
    public abstract boolean reproducible();

    /** How late ticks have begun, in real time. */
    public Optional<Timing> lateness() {
        return Optional.empty();
    }

    /** How long it has taken from the beginning of a tick until its commands were sent, in real time. */
    public Optional<Timing> reaction() {
        return Optional.empty();
    }

    /** The ticks that have missed their deadline, in real time. */
    public Optional<MissedTicks> missed() {
        return Optional.empty();
    }

    /** Runs one car's calls into strategies. */
    public abstract Workers workers(String car);

    private static final class LockStep extends Schedule {
        private final HangDetector hangDetector;

        /** Kept here, and not on the stack, so that another thread can go on where a hung one was. */
        private int next;

        LockStep(HangDetector hangDetector) {
            this.hangDetector = hangDetector;
        }

        @Override
        public void run(List<? extends Loop> drivers, BooleanSupplier advance) {
            hangDetector.run(() -> {
                do {
                    for (; next < drivers.size(); next++) {
                        drivers.get(next).tick();
                    }
                    next = 0;
                } while (advance.getAsBoolean());
            });
        }

        @Override
        public boolean reproducible() {
            return !hangDetector.fired();
        }

        @Override
        public Workers workers(String car) {
            return new InlineWorkers(hangDetector);
        }
    }

    private static final class RealTime extends Schedule {
        private final TickTimer timer = new TickTimer();

        @Override
        public void run(List<? extends Loop> drivers, BooleanSupplier advance) {
            TimeSlice.shorten();
            do {
                timer.await();
                drivers.forEach(Loop::tick);
                timer.done();
            } while (advance.getAsBoolean());
        }

        @Override
        public boolean reproducible() {
            return false;
        }

        @Override
        public Optional<Timing> lateness() {
            return Optional.of(timer.lateness());
        }

        @Override
        public Optional<Timing> reaction() {
            return Optional.of(timer.work());
        }

        @Override
        public Optional<MissedTicks> missed() {
            return Optional.of(timer.missed());
        }

        @Override
        public Workers workers(String car) {
            return new ThreadedWorkers(car, timer);
        }
    }

    private static final class Scripted extends Schedule {
        private final ReplayScript script;

        Scripted(ReplayScript script) {
            this.script = script;
        }

        @Override
        public void run(List<? extends Loop> drivers, BooleanSupplier advance) {
            do {
                drivers.forEach(Loop::tick);
            } while (advance.getAsBoolean());
        }

        @Override
        public boolean reproducible() {
            return true;
        }

        @Override
        public Workers workers(String car) {
            return new ScriptedWorkers(script);
        }
    }
}
