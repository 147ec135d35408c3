package org.hotlap.fit.logs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Node;
import org.hotlap.files.table.Quantity;
import org.hotlap.files.table.Table;
import org.hotlap.fit.internal.log.LogOptions;
import org.hotlap.fit.internal.log.LogReader;
import org.hotlap.fit.signal.TimeSeries;

/**
 * A trace or a team's log with whatever columns it has, read by the same names and units as for a fit.
 *
 * @param channels in SI units, by their names in messages, such as {@code yaw rate}; also {@code latitude} and
 *     {@code longitude}, in degrees
 * @param others the remaining columns of numbers as they stand, by their headings
 */
public record TeamLog(Map<String, TimeSeries> channels, Map<String, TimeSeries> others) {
    private static final Map<String, List<String>> GEODETIC = Map.of(
            "latitude", List.of("latitude", "lat", "gps_latitude", "gps_lat"),
            "longitude", List.of("longitude", "lon", "lng", "long", "gps_longitude", "gps_lon"));

    /** Reads the option {@code --steering-ratio}. */
    public static double steeringRatio(String text) {
        var option = Node.of(text, "--steering-ratio");
        double ratio = option.number(-2000, 2000);
        if (Math.abs(ratio) < 0.01) {
            throw option.error("the ratio cannot be so near to 0. Use 1 for a road-wheel angle.");
        }
        return ratio;
    }

    /** The names of the cars in a table; none if it has no column for them. */
    public static List<String> vehicles(Table table) {
        return table.find(LogReader.VEHICLE).stream()
                .flatMap(column -> column.texts().stream())
                .distinct()
                .toList();
    }

    public static TeamLog read(Table table, double steeringRatio, Optional<String> vehicle, Consumer<String> notes) {
        var reader = new LogReader(table, new LogOptions(List.of(), steeringRatio, vehicle), notes);
        var log = new TeamLog(new HashMap<>(), new LinkedHashMap<>());
        reader.found(steeringRatio).forEach((channel, signal) -> put(log.channels, channel.words(), signal));
        GEODETIC.forEach((name, spellings) -> table.find(spellings)
                .ifPresent(column -> put(
                        log.channels,
                        name,
                        reader.signal(DoubleStream.of(column.valuesWithGaps(Quantity.ANGLE))
                                .map(angle -> column.hasUnit() ? Math.toDegrees(angle) : angle)
                                .toArray()))));
        for (int i = 0; i < table.width(); i++) {
            var column = table.column(i);
            try {
                if (!LogReader.knows(column)) {
                    put(log.others, column.name(), reader.signal(column.numbersWithGaps()));
                }
            } catch (BadInputException text) {
                notes.accept(table.source() + ": \"" + column.name() + "\" holds text, and cannot be plotted.");
            }
        }
        return log;
    }

    private static void put(Map<String, TimeSeries> signals, String name, TimeSeries signal) {
        if (signal.times().length > 1) {
            signals.put(name, signal);
        }
    }
}
