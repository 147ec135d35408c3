package org.hotlap.track.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Spelling;

/** Picks the track from the lines of a map, which may also show a pit lane or be drawn in pieces. */
final class MapLineSelector {
    /** Ends this close are joined: about a metre, in degrees. */
    private static final double TOUCHING_DEG = 1e-5;

    /** A line is a loop if its ends are nearer than this part of its length. */
    private static final double LOOP_GAP = 0.15;

    private static final int MAX_LINES = 2000;

    private MapLineSelector() {}

    /** One line, or two boundaries. */
    static List<MapLine> of(List<MapLine> all, List<String> wanted, String source, Consumer<String> notes) {
        var drawn = all.stream().filter(line -> line.places().size() >= 2).toList();
        if (drawn.isEmpty()) {
            throw new BadInputException(source + ": the map holds no line. Draw the track as a LineString or a path.");
        }
        var pieces = wanted.isEmpty() ? drawn : named(drawn, wanted, source);
        if (pieces.size() > MAX_LINES) {
            throw new BadInputException(
                    source + ": more than the limit of " + MAX_LINES + " lines. Export the track alone.");
        }
        var lines = joined(pieces);
        var loops = lines.size() == 1
                ? lines
                : lines.stream().filter(MapLineSelector::isLoop).toList();
        if (loops.isEmpty() || loops.size() > 2) {
            throw new BadInputException(
                    source + ": the map holds " + loops.size() + " loops among its lines " + names(lines)
                            + ". Name the centre line, or both edges, with --features A or --features A,B (features in a profile).");
        }
        if (loops.size() < lines.size()) {
            notes.accept(
                    source + ": only " + names(loops) + " is used of " + names(lines) + ". --features overrides that.");
        }
        return loops;
    }

    private static List<MapLine> named(List<MapLine> lines, List<String> wanted, String source) {
        var known = lines.stream()
                .map(line -> line.name().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        var found = new ArrayList<MapLine>();
        for (String name : wanted) {
            if (!known.contains(name.toLowerCase(Locale.ROOT))) {
                throw new BadInputException(
                        source + ": no line is named \"" + name + "\". " + Spelling.advice(name, "Lines", known));
            }
            lines.stream().filter(line -> line.name().equalsIgnoreCase(name)).forEach(found::add);
        }
        return found;
    }

    /** Appends to each piece the first other piece that starts where it ends. */
    private static List<MapLine> joined(List<MapLine> pieces) {
        var left = new ArrayDeque<>(pieces);
        var lines = new ArrayList<MapLine>();
        while (!left.isEmpty()) {
            var start = left.remove();
            var line = new MapLine(start.name(), new ArrayList<>(start.places()), start.width());
            for (var next = follower(line, left); next.isPresent(); next = follower(line, left)) {
                left.remove(next.get());
                line.places().addAll(next.get().places());
            }
            lines.add(line);
        }
        return lines;
    }

    private static Optional<MapLine> follower(MapLine line, Collection<MapLine> pieces) {
        return pieces.stream()
                .filter(piece -> apart(line.last(), line.first()) > TOUCHING_DEG
                        && apart(line.last(), piece.first()) <= TOUCHING_DEG)
                .findFirst();
    }

    private static boolean isLoop(MapLine line) {
        double length = IntStream.range(1, line.places().size())
                .mapToDouble(i -> apart(line.places().get(i - 1), line.places().get(i)))
                .sum();
        return apart(line.first(), line.last()) < LOOP_GAP * length;
    }

    private static double apart(double[] a, double[] b) {
        return Math.hypot((a[0] - b[0]) * Math.cos(Math.toRadians(a[1])), a[1] - b[1]);
    }

    private static String names(List<MapLine> lines) {
        return lines.stream()
                .map(line -> "\"" + line.name() + "\"")
                .distinct()
                .limit(10)
                .collect(Collectors.joining(", "));
    }
}
