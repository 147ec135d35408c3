package org.hotlap.fit.internal.log;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Numerals;
import org.hotlap.files.Spelling;
import org.hotlap.files.table.Column;
import org.hotlap.files.table.Quantity;
import org.hotlap.files.table.Table;
import org.hotlap.fit.signal.TimeSeries;

/** Reads a log's columns by their names and units. */
public final class LogReader {
    private static final List<String> TIME =
            List.of("time", "t", "timestamp", "stamp", "elapsed_time", "session_time", "gps_time");
    public static final List<String> VEHICLE = List.of("car", "vehicle");

    /** The AV-21's full brake pressure. The fit corrects it for another car. */
    private static final double FULL_BRAKE_PA = 6e6;

    private static final double MAX_SPEED_MPS = 150;
    static final int LEAST_ROWS = 20;

    private final Table table;
    private final Consumer<String> notes;
    private final double[] times;
    private final int[] rows;
    private final Map<LogChannel, TimeSeries> signals = new EnumMap<>(LogChannel.class);

    /** For a caller that needs no channel in particular. */
    public LogReader(Table table, LogOptions options, Consumer<String> notes) {
        this.table = table;
        this.notes = notes;
        times = table.find(TIME).orElseThrow(() -> missing("time", "time_s")).valuesWithGaps(Quantity.TIME);
        rows = inOrder(Arrays.stream(rowsOfOneCar(options.vehicle()))
                .filter(row -> !Double.isNaN(times[row]))
                .toArray());
    }

    /** Reads a file, and tells {@code notes} of everything that had to be inferred. */
    public static Log read(Path file, LogOptions options, double wheelbase, Consumer<String> notes) {
        var reader = new LogReader(Table.read(file, options.columns()), options, notes);
        return new ConventionCheck(file.toString(), reader.signals(options.steeringRatio()), notes)
                .checked(wheelbase, options.steeringRatio(), reader.brakeIsPressure());
    }

    /** The channels that the log has. */
    public Map<LogChannel, TimeSeries> found(double steeringRatio) {
        for (var channel : LogChannel.values()) {
            table.find(channel.names())
                    .map(column -> signal(values(channel, column)))
                    .filter(signal -> signal.times().length >= LEAST_ROWS)
                    .ifPresent(signal -> signals.put(channel, signal));
        }
        signals.computeIfPresent(LogChannel.STEERING, (channel, signal) -> signal.scaled(1 / steeringRatio));
        signals.computeIfPresent(LogChannel.YAW, (channel, signal) -> signal.unwrapped());
        Optional.ofNullable(signals.get(LogChannel.YAW))
                .ifPresent(yaw -> signals.putIfAbsent(LogChannel.YAW_RATE, yaw.derivative()));
        return signals;
    }

    /** Whether a column is the time, the car's name or one of the channels. */
    public static boolean knows(Column column) {
        return Stream.concat(
                        Stream.of(TIME, VEHICLE), Stream.of(LogChannel.values()).map(LogChannel::names))
                .flatMap(List::stream)
                .anyMatch(column::is);
    }

    private Map<LogChannel, TimeSeries> signals(double steeringRatio) {
        found(steeringRatio);
        Map.of(LogChannel.SPEED, "vx_mps", LogChannel.YAW_RATE, "yaw_rate_radps", LogChannel.STEERING, "steer_rad")
                .entrySet()
                .stream()
                .filter(needed -> !signals.containsKey(needed.getKey()))
                .min(Map.Entry.comparingByKey())
                .ifPresent(needed -> {
                    throw missing(needed.getKey().words(), needed.getValue());
                });
        return signals;
    }

    private double[] values(LogChannel channel, Column column) {
        return switch (channel) {
            case SPEED, LATERAL_VELOCITY -> within(column, column.valuesWithGaps(Quantity.SPEED), MAX_SPEED_MPS);
            case YAW_RATE -> column.valuesWithGaps(Quantity.TURN_RATE);
            case STEERING, YAW, ROLL -> column.valuesWithGaps(Quantity.ANGLE);
            case X, Y -> within(column, column.valuesWithGaps(Quantity.LENGTH), 1e8);
            case THROTTLE, BRAKE -> pedal(column);
            case GEAR -> column.texts().stream().mapToDouble(LogReader::gear).toArray();
        };
    }

    /** Anything but a forward gear counts as neutral. */
    private static double gear(String cell) {
        return cell.isEmpty() ? Double.NaN : Math.rint(Numerals.parse(cell, ',').orElse(0));
    }

    private double[] pedal(Column column) {
        if (column.measures(Quantity.PRESSURE)) {
            return Arrays.stream(column.valuesWithGaps(Quantity.PRESSURE))
                    .map(pascals -> pascals / FULL_BRAKE_PA)
                    .toArray();
        }
        double[] shares = column.valuesWithGaps(Quantity.SHARE);
        if (!column.hasUnit() && Arrays.stream(shares).anyMatch(share -> share > 1.5)) {
            notes.accept(table.source() + ": \"" + column.name() + "\" has no unit; it is read as per cent.");
            Arrays.setAll(shares, i -> shares[i] / 100);
        }
        return within(column, shares, 1.5);
    }

    private double[] within(Column column, double[] values, double most) {
        for (int row : rows) {
            if (Math.abs(values[row]) > most) {
                throw table.error(
                        row,
                        column.name() + ": " + column.texts().get(row) + " is out of range. Correct it, or state"
                                + " the unit in the column's name, as in speed_kmh or brake_kpa.");
            }
        }
        return values;
    }

    private boolean brakeIsPressure() {
        return table.find(LogChannel.BRAKE.names())
                .filter(column -> column.measures(Quantity.PRESSURE))
                .isPresent();
    }

    /** A column's values in this car's rows. */
    public TimeSeries signal(double[] values) {
        int[] known =
                Arrays.stream(rows).filter(row -> !Double.isNaN(values[row])).toArray();
        return new TimeSeries(
                Arrays.stream(known)
                        .mapToDouble(row -> times[row] - times[rows[0]])
                        .toArray(),
                Arrays.stream(known).mapToDouble(row -> values[row]).toArray());
    }

    private int[] rowsOfOneCar(Optional<String> wanted) {
        var names = table.find(VEHICLE).map(Column::texts).orElseGet(() -> Collections.nCopies(table.size(), ""));
        var known = names.stream().distinct().limit(100).toList();
        String chosen = wanted.orElse(known.get(0));
        if (known.stream().noneMatch(chosen::equalsIgnoreCase)) {
            throw table.error(
                    "no rows are of a car named \"" + chosen + "\". " + Spelling.advice(chosen, "Cars", known));
        }
        if (wanted.isEmpty() && known.size() > 1) {
            notes.accept(table.source() + ": of several cars, \"" + chosen + "\" is read. --vehicle overrides that.");
        }
        return IntStream.range(0, table.size())
                .filter(row -> names.get(row).equalsIgnoreCase(chosen))
                .toArray();
    }

    /** The rows without those that repeat a time. */
    private int[] inOrder(int[] all) {
        var kept = IntStream.builder();
        for (int i = 0; i < all.length; i++) {
            if (i > 0 && times[all[i]] < times[all[i - 1]]) {
                throw table.error(all[i], "the time goes backwards here. Sort the rows, or give one run to a file.");
            }
            if (i == 0 || times[all[i]] > times[all[i - 1]]) {
                kept.add(all[i]);
            }
        }
        int[] ordered = kept.build().toArray();
        if (ordered.length < LEAST_ROWS) {
            throw table.error("only " + ordered.length + " rows with distinct times. Give a longer log.");
        }
        double[] steps = IntStream.range(1, ordered.length)
                .mapToDouble(i -> times[ordered[i]] - times[ordered[i - 1]])
                .sorted()
                .toArray();
        if (steps[steps.length / 2] > LogWindow.LONGEST_STEP_S) {
            throw table.error("the rows are " + Numerals.show((float) steps[steps.length / 2])
                    + " s apart, and Hotlap needs at least 4"
                    + " a second. If the time is not in seconds, state its unit in the column's name, as in time_ms.");
        }
        return ordered;
    }

    private BadInputException missing(String what, String name) {
        return table.error((table.names().isEmpty()
                        ? "there is no header, so no column"
                        : "none of " + String.join(", ", table.names()))
                + " holds the " + what + ". Call that column " + name
                + ", in the header or with the option that names the log's columns.");
    }
}
