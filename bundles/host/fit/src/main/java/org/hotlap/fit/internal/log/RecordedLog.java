package org.hotlap.fit.internal.log;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.fit.signal.TimeSeries;
import org.hotlap.replay.RecordedTick;
import org.hotlap.replay.Recording;
import org.hotlap.vehicle.LinkHealth;

/** One car of a recording as a log: its estimated state, and the commands that it sent. Where the stack only
 * listened, its commands moved nothing, and the actuators' reports stand in for them. */
public final class RecordedLog {
    /** The fit gains nothing from more than 25 samples a second. */
    private static final int TICKS_PER_SAMPLE = 4;

    private final DoubleStream.Builder times = DoubleStream.builder();
    private final Map<LogChannel, DoubleStream.Builder> values = new EnumMap<>(LogChannel.class);
    private Optional<Command> reported = Optional.empty();
    private boolean listened;

    private RecordedLog() {}

    /** Reads a recording, and tells {@code notes} of what it lacks and of everything that had to be inferred. */
    public static Log read(Path file, Optional<String> vehicle, double wheelbase, Consumer<String> notes) {
        var log = new RecordedLog();
        try (var recording = Recording.open(file)) {
            String car = recording.car(vehicle);
            if (vehicle.isEmpty() && recording.cars().size() > 1) {
                notes.accept(file + ": of several cars, \"" + car + "\" is read. --vehicle overrides that.");
            }
            recording.shortfall().ifPresent(gap -> notes.accept(file + ": " + gap + "."));
            recording.ticks(List.of(car), tick -> {
                log.add(tick);
                return true;
            });
            if (log.listened) {
                notes.accept(
                        file + ": the stack only listened, so steering and pedals are those that the car reported.");
            }
        }
        return new ConventionCheck(file.toString(), log.signals(file), notes).checked(wheelbase, 1, false);
    }

    private void add(RecordedTick tick) {
        listened |= tick.readings()
                .latest(LinkHealth.class)
                .filter(link -> !link.applied())
                .isPresent();
        tick.readings()
                .latest(Chassis.class)
                .ifPresent(report -> reported =
                        Optional.of(new Command(report.steer(), report.throttle(), report.brake(), report.gear())));
        var inputs = listened ? reported : Optional.of(tick.command());
        if (tick.mark().number() % TICKS_PER_SAMPLE == 0 && tick.state().isPresent() && inputs.isPresent()) {
            add(tick.mark().time(), tick.state().get(), inputs.get());
        }
    }

    private void add(double time, CarState state, Command command) {
        times.add(time);
        for (var channel : LogChannel.values()) {
            values.computeIfAbsent(channel, any -> DoubleStream.builder()).add(value(channel, state, command));
        }
    }

    private static double value(LogChannel channel, CarState state, Command command) {
        return switch (channel) {
            case SPEED -> state.vx();
            case LATERAL_VELOCITY -> state.vy();
            case YAW_RATE -> state.yawRate();
            case STEERING -> command.steer();
            case THROTTLE -> command.throttle();
            case BRAKE -> command.brake();
            case GEAR -> command.gear();
            case X -> state.pose().x();
            case Y -> state.pose().y();
            case ROLL -> state.pose().roll();
            case YAW -> state.pose().yaw();
        };
    }

    private Map<LogChannel, TimeSeries> signals(Path file) {
        double[] clock = times.build().toArray();
        if (clock.length < LogReader.LEAST_ROWS) {
            throw new BadInputException(file + ": the car knew its state for under a second. Give a longer recording.");
        }
        double[] elapsed = DoubleStream.of(clock).map(time -> time - clock[0]).toArray();
        var signals = new EnumMap<LogChannel, TimeSeries>(LogChannel.class);
        values.forEach((channel, samples) ->
                signals.put(channel, new TimeSeries(elapsed, samples.build().toArray())));
        signals.computeIfPresent(LogChannel.YAW, (channel, signal) -> signal.unwrapped());
        return signals;
    }
}
