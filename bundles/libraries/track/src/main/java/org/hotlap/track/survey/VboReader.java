package org.hotlap.track.survey;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hotlap.files.table.Table;

/** Reads the path in a VBOX log, which many lap timers export. It counts in minutes of arc, and longitude to the west. */
final class VboReader {
    private static final Pattern NAMES = Pattern.compile("(?im)^\\[column names]\\s++(.*+)");
    private static final double MINUTES_PER_DEGREE = 60;

    private VboReader() {}

    static boolean recognises(String text) {
        return NAMES.matcher(text).find();
    }

    static MapLine line(String text, String source) {
        var names = NAMES.matcher(text).results().findFirst().orElseThrow();
        // Blank lines stand for the header, so that messages have the file's line numbers.
        String header = "\n".repeat((int) text.substring(0, names.end()).lines().count() - 1);
        var table = Table.parse(
                header + text.substring(names.end()),
                source,
                List.of(names.group(1).strip().split("\\s+", -1)));
        double[] north = column(table, "lat");
        double[] west = column(table, "long");
        var places = IntStream.range(0, north.length)
                .filter(i -> north[i] != 0 || west[i] != 0)
                .mapToObj(i -> new double[] {-west[i] / MINUTES_PER_DEGREE, north[i] / MINUTES_PER_DEGREE})
                .toList();
        return new MapLine("the log", places, Optional.empty());
    }

    private static double[] column(Table table, String name) {
        return table.find(List.of(name))
                .orElseThrow(() -> table.error("the VBOX log has no column " + name + ". Export it with positions."))
                .numbers();
    }
}
