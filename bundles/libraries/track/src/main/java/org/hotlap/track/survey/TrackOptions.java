package org.hotlap.track.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.api.road.Origin;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;

/**
 * What a track file cannot say for itself.
 *
 * @param width of the whole road in metres, for a centre line that has none
 * @param columns the names of a table's columns, in place of its header; empty to use the header
 * @param reverse whether to drive against the order of the points
 * @param tolerance how far smoothing may move a surveyed line, in metres; by default it follows the survey's noise
 * @param raised the edge that a positive value in a banking column lifts
 * @param features the names of the one or two lines to use of a map that has more
 * @param origin where on Earth the world frame is
 * @param pitLane as the profile has it, to be read once the track is known
 */
public record TrackOptions(
        Optional<Double> width,
        List<String> columns,
        boolean reverse,
        Optional<Double> tolerance,
        Optional<Side> raised,
        List<String> features,
        Optional<Origin> origin,
        Optional<Node> pitLane) {
    /** The keys of the options in a profile. */
    public static final List<String> KEYS = List.of(
            "width_m",
            "columns",
            "reverse",
            "tolerance_m",
            "banking_raises",
            "features",
            "origin",
            "pit_lane",
            "corners");

    public static final TrackOptions NONE = read(Map.of());

    /** An edge of the road, looking along the order of the points. */
    public enum Side {
        LEFT,
        RIGHT
    }

    /** Reads the values of the {@link #KEYS} among some entries. A list may be written with commas. */
    public static TrackOptions read(Map<String, Node> entries) {
        Function<String, Optional<Node>> find = key -> Optional.ofNullable(entries.get(key));
        return new TrackOptions(
                find.apply("width_m").map(node -> node.number(1, Survey.MAX_WIDTH_M)),
                find.apply("columns").map(TrackOptions::words).orElse(List.of()),
                find.apply("reverse").map(Node::flag).orElse(false),
                find.apply("tolerance_m").map(node -> node.number(0.01, 10)),
                find.apply("banking_raises")
                        .map(node -> node.oneOf(
                                List.of(Side.values()), side -> side.name().toLowerCase(Locale.ROOT))),
                find.apply("features").map(TrackOptions::words).orElse(List.of()),
                find.apply("origin").map(TrackOptions::origin),
                find.apply("pit_lane"));
    }

    private static List<String> words(Node node) {
        return node.items().stream()
                .flatMap(item -> Stream.of(item.text().split(",", -1)))
                .map(String::strip)
                .toList();
    }

    private static Origin origin(Node node) {
        double[] values = words(node).stream()
                .mapToDouble(word -> Numerals.parse(word, '.').orElse(Double.NaN))
                .toArray();
        if (values.length < 2
                || values.length > 3
                || Arrays.stream(values).anyMatch(Double::isNaN)
                || !GeodeticProjection.holds(values[0], values[1])) {
            throw node.error("expected latitude and longitude in degrees, and optionally the height in metres, as in"
                    + " 39.7951,-86.2347,220.");
        }
        return new Origin(Math.toRadians(values[0]), Math.toRadians(values[1]), values.length > 2 ? values[2] : 0);
    }
}
