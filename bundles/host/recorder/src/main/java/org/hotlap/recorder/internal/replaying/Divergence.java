package org.hotlap.recorder.internal.replaying;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hotlap.api.driving.Command;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.CsvRows;
import org.hotlap.recorder.answers.Outputs;
import org.hotlap.recorder.internal.replaying.ReplayReport.Intervention;
import org.hotlap.recorder.internal.replaying.ReplayReport.Parting;
import org.hotlap.replay.RecordedTick;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Journal;
import org.jspecify.annotations.Nullable;

/** Compares a driver's outputs with the recorded ones, and notes where they first differ. */
final class Divergence implements Journal {
    private static final Map<String, ToDoubleFunction<Command>> QUANTITIES = new TreeMap<>(Map.of(
            "steer_rad",
            Command::steer,
            "throttle",
            Command::throttle,
            "brake",
            Command::brake,
            "gear",
            Command::gear));

    private static final Set<DriverEvent.Kind> INTERVENTIONS = EnumSet.of(
            DriverEvent.Kind.FALLBACK,
            DriverEvent.Kind.STRATEGY_FAILED,
            DriverEvent.Kind.SAFE_STOP,
            DriverEvent.Kind.SLOW_DOWN);
    private static final int MOST_INTERVENTIONS = 1000;

    /** A smaller change to a controller's answer is rounding, in radians and in parts of a pedal's travel. */
    private static final double LEAST_CHANGE = 1e-4;

    private final Track track;
    private final Consumer<Supplier<String>> rows;
    private final Map<Slot, Object> outputs = new EnumMap<>(Slot.class);
    private final Map<String, Parting> firstDifferences = new LinkedHashMap<>();
    private final Map<String, Tally> tallies = new TreeMap<>();
    private @Nullable RecordedTick recorded;
    private @Nullable CarState state;
    private final List<Intervention> interventions = new ArrayList<>();
    private long differing;
    private long overruled;

    private static final class Tally {
        double sum;
        double max;
        double maxAt;
    }

    Divergence(Track track, Consumer<Supplier<String>> rows) {
        this.track = track;
        this.rows = rows;
    }

    void expect(RecordedTick tick) {
        recorded = tick;
        state = tick.state().orElse(state);
        outputs.clear();
    }

    @Override
    public void answered(long tick, Answer answer) {
        Outputs.used(answer).ifPresent(output -> outputs.put(answer.slot(), output));
    }

    @Override
    public void happened(long tick, DriverEvent event) {
        if (INTERVENTIONS.contains(event.kind()) && interventions.size() < MOST_INTERVENTIONS) {
            interventions.add(new Intervention(
                    Math.rint(event.time() * 1000) / 1000, event.kind().word(), event.detail()));
        }
    }

    @Override
    public void sent(long number, Command command, int[] cues) {
        var tick = Objects.requireNonNull(recorded);
        compare("state", tick.state(), Optional.ofNullable(outputs.get(Slot.LOCALIZER)), tick);
        compare("opponents", tick.opponents(), Optional.ofNullable(outputs.get(Slot.TRACKER)), tick);
        compare("plan", tick.plan(), Optional.ofNullable(outputs.get(Slot.PLANNER)), tick);
        compare("command", tick.command(), command, tick);
        if (state != null && !(outputs.get(Slot.CONTROLLER) instanceof Command own && isAlike(own, command))) {
            overruled++;
        }
        if (!command.equals(tick.command())) {
            differing++;
            QUANTITIES.forEach((name, quantity) ->
                    tally(name, quantity.applyAsDouble(command) - quantity.applyAsDouble(tick.command()), tick));
        }
        rows.accept(() -> row(tick, command));
    }

    ReplayReport.CarReport report(String car, long ticks) {
        var differences = new TreeMap<String, ReplayReport.Difference>();
        tallies.forEach((name, tally) ->
                differences.put(name, new ReplayReport.Difference(tally.sum / (double) ticks, tally.max, tally.maxAt)));
        return new ReplayReport.CarReport(
                car,
                ticks,
                differing,
                List.copyOf(firstDifferences.values()),
                differences,
                overruled,
                List.copyOf(interventions));
    }

    private static boolean isAlike(Command one, Command other) {
        return Math.abs(one.steer() - other.steer()) < LEAST_CHANGE
                && Math.abs(one.throttle() - other.throttle()) < LEAST_CHANGE
                && Math.abs(one.brake() - other.brake()) < LEAST_CHANGE;
    }

    private void compare(String output, Object then, Object now, RecordedTick tick) {
        if (!firstDifferences.containsKey(output) && !then.equals(now)) {
            firstDifferences.put(output, new Parting(output, seconds(tick), Math.rint(place())));
        }
    }

    private void tally(String name, double difference, RecordedTick tick) {
        var tally = tallies.computeIfAbsent(name, unused -> new Tally());
        tally.sum += Math.abs(difference);
        if (Math.abs(difference) > tally.max) {
            tally.max = Math.abs(difference);
            tally.maxAt = seconds(tick);
        }
    }

    private String row(RecordedTick tick, Command now) {
        var then = tick.command();
        var row = new CsvRows().number(tick.mark().time(), 2).text(tick.car()).number(place(), 1);
        row.number(then.steer(), 6)
                .number(now.steer(), 6)
                .number(then.throttle(), 4)
                .number(now.throttle(), 4);
        return row.number(then.brake(), 4)
                .number(now.brake(), 4)
                .number(then.gear())
                .number(now.gear())
                .end()
                .toString();
    }

    private double place() {
        return state == null ? 0 : track.toRoad(state.pose()).s();
    }

    private static double seconds(RecordedTick tick) {
        return Math.rint(tick.mark().time() * 1000) / 1000;
    }
}
