package org.hotlap.cli;

import java.util.HashMap;
import java.util.Map;
import org.hotlap.files.Node;
import picocli.CommandLine.Option;

/**
 * The options for reading a track's file, for any command that reads one. Each states
 * its order in the help, because reflection lists methods in no fixed order.
 */
public final class TrackFileOptions {
    private final Map<String, Node> values = new HashMap<>();

    /** By the key that a profile's {@code track} has for each. */
    public Map<String, Node> values() {
        return Map.copyOf(values);
    }

    @Option(
            order = 1,
            names = "--width",
            paramLabel = "M",
            description = "The road's width, for a centre line that has none.")
    void width(String value) {
        values.put("width_m", Node.of(value, "--width"));
    }

    @Option(
            order = 2,
            names = "--columns",
            paramLabel = "A,B,...",
            description = "Name a table's columns, as in lat,lon.")
    void columns(String value) {
        values.put("columns", Node.of(value, "--columns"));
    }

    @Option(order = 3, names = "--reverse", description = "Drive against the order of the points.")
    void reverse(boolean value) {
        values.put("reverse", Node.of(String.valueOf(value), "--reverse"));
    }

    @Option(
            order = 4,
            names = "--tolerance",
            paramLabel = "M",
            description = "How far smoothing may move a surveyed line. By default 0.05, or more for a noisy survey.")
    void tolerance(String value) {
        values.put("tolerance_m", Node.of(value, "--tolerance"));
    }

    @Option(
            order = 5,
            names = "--banking-raises",
            paramLabel = "left|right",
            description = "The edge that the file's positive banking lifts.")
    void bankingRaises(String value) {
        values.put("banking_raises", Node.of(value, "--banking-raises"));
    }

    @Option(
            order = 6,
            names = "--features",
            paramLabel = "A[,B]",
            description = "The centre line, or the two edges, of a map with more lines.")
    void features(String value) {
        values.put("features", Node.of(value, "--features"));
    }

    @Option(order = 7, names = "--origin", paramLabel = "LAT,LON[,H]", description = "Where on Earth x = y = 0 is.")
    void origin(String value) {
        values.put("origin", Node.of(value, "--origin"));
    }
}
