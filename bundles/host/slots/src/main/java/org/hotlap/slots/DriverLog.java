package org.hotlap.slots;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.schedule.DurationHistogram;
import org.hotlap.slots.schedule.Job;
import org.hotlap.slots.schedule.ReplayCues;
import org.hotlap.slots.status.ShadowComparison;
import org.hotlap.slots.status.Timing;
import org.jspecify.annotations.Nullable;

/** One driver's clock, and all that it writes down: events, numbered answers, timings and comparisons. */
public final class DriverLog {
    private static final int MOST_BUNDLES = 100;

    private final Consumer<DriverEvent> listener;
    private final Journal journal;
    private final boolean journalled;
    private final ReplayCues cues = new ReplayCues();
    private final Map<Slot, Tally> tallies = new EnumMap<>(Slot.class);
    private final Set<BundleStamp> bundles = new LinkedHashSet<>();
    private final Map<List<Object>, ShadowStatistics> comparisons = new LinkedHashMap<>();
    private long tick = -1;
    private double time;
    private int looks;
    private long digest;

    /** What one slot has answered. */
    private static final class Tally {
        final DurationHistogram durations = new DurationHistogram();
        long sequence;
        long inUse;
    }

    public DriverLog(Consumer<DriverEvent> listener, Journal journal) {
        this.listener = listener;
        this.journal = journal;
        journalled = !journal.equals(Journal.NONE);
    }

    public void begin(Readings readings) {
        tick++;
        time = readings.time();
        looks = 0;
        journal.read(tick, readings);
    }

    public void end(Command command) {
        digest = mix(mix(digest, command.steer()), command.throttle());
        digest = mix(mix(digest, command.brake()), command.engineOff() ? -command.gear() : command.gear());
        digest = command.pushToPass() ? mix(digest, 1) : digest;
        if (journalled) {
            journal.sent(tick, command, cues.take());
        }
    }

    public long tick() {
        return tick;
    }

    public double time() {
        return time;
    }

    public long digest() {
        return digest;
    }

    public void note(Request request) {
        journal.requested(tick, request);
    }

    public DriverEvent report(DriverEvent.Kind kind, String detail) {
        var event = new DriverEvent(time, kind, detail);
        journal.happened(tick, event);
        listener.accept(event);
        return event;
    }

    public Map<String, Timing> timings() {
        var timings = new LinkedHashMap<String, Timing>();
        for (var slot : Slot.values()) {
            timings.put(slot.word(), tally(slot).durations.timing());
        }
        return timings;
    }

    public List<BundleStamp> bundles() {
        return List.copyOf(bundles);
    }

    public List<ShadowComparison> comparisons() {
        return comparisons.values().stream().map(ShadowStatistics::summary).toList();
    }

    /** Counts a look for answers, so that a cue can say which one found them. */
    int look() {
        return looks++;
    }

    void cue(Job<?> job, int look) {
        if (journalled) {
            cues.add(job, look);
        }
    }

    /** What a call that is made now consumes; null if no journal would be told. */
    Answer.@Nullable Consumed consumed() {
        return journalled
                ? new Answer.Consumed(
                        tally(Slot.LOCALIZER).inUse,
                        tally(Slot.DETECTOR).inUse,
                        tally(Slot.TRACKER).inUse,
                        tally(Slot.PLANNER).inUse)
                : null;
    }

    <O> void note(StrategyInstance<?, O> instance, StrategyCall<?, O> call, Answer.Role role, Answer.Verdict verdict) {
        var descriptor = instance.descriptor();
        var tally = tally(descriptor.slot());
        long sequence = ++tally.sequence;
        if (role == Answer.Role.IN_CHARGE && (verdict == Answer.Verdict.ON_TIME || verdict == Answer.Verdict.LATE)) {
            tally.inUse = sequence;
            tally.durations.add(call.job().nanos());
        }
        var consumed = call.consumed();
        if (consumed != null) {
            var job = call.job();
            journal.answered(
                    tick,
                    new Answer(
                            descriptor.slot(),
                            descriptor.name(),
                            job.instance(),
                            role,
                            sequence,
                            call.askedAt(),
                            consumed,
                            call.input(),
                            Optional.ofNullable(job.result()).map(instance::journalled),
                            verdict,
                            job.nanos()));
        }
    }

    void drove(BundleStamp bundle) {
        if (bundles.add(bundle) && bundles.size() > MOST_BUNDLES) {
            bundles.remove(bundles.iterator().next());
        }
    }

    ShadowStatistics differences(Slot slot, StrategyChoice inCharge, StrategyChoice shadow) {
        return comparisons.computeIfAbsent(
                List.of(slot, inCharge, shadow),
                key -> new ShadowStatistics(slot, inCharge.toString(), shadow.toString()));
    }

    private Tally tally(Slot slot) {
        return tallies.computeIfAbsent(slot, s -> new Tally());
    }

    /** One round of SplitMix64's finalizer: every bit of every command reaches every bit of the digest. */
    private static long mix(long digest, double value) {
        long z = (digest + 0x9E3779B97F4A7C15L) ^ Double.doubleToLongBits(value);
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
