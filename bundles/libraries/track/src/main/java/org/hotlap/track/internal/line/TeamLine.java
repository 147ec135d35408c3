package org.hotlap.track.internal.line;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.files.Numerals;
import org.hotlap.files.table.Column;
import org.hotlap.files.table.Quantity;
import org.hotlap.files.table.Table;
import org.hotlap.track.internal.curve.Loop;
import org.hotlap.track.internal.frame.Folds;
import org.hotlap.track.internal.frame.SplineTrack;
import org.hotlap.track.internal.shaping.SmoothTrace;
import org.hotlap.track.survey.SurveyLine;
import org.hotlap.track.survey.SurveyReader;

/** Reads a team's own race line. Only its points and speeds count: headings and curvatures come in too many conventions. */
public final class TeamLine {
    /** A line may put the car's centre this far past an edge, on the kerbs, in metres. */
    private static final double KERB_M = 1.5;

    /** The greatest angle between a line and its track. */
    private static final double MAX_SKEW = Math.toRadians(80);

    /** In m/s. */
    private static final double LEAST_SPEED = 1;

    private TeamLine() {}

    public static LineShape read(Path file, Track track, Consumer<String> notes) {
        var reader = SurveyReader.beside(track, notes);
        var trace =
                reader.table(file).map(table -> points(table, reader, track)).orElseGet(() -> reader.line(file));
        if (reader.origin().isPresent() && track.origin().isEmpty()) {
            throw trace.error(
                    "the line is in degrees, but the track's place on Earth is not known. Give it with --origin"
                            + " LAT,LON (origin in a profile).");
        }
        var curve = new SmoothTrace(trace, Optional.empty(), notes).exactIfComputed();
        return LineShape.along(track, curve, start(curve, track, trace));
    }

    /** The speeds in m/s that the file gives, by s, if it has a column of them. */
    public static Optional<DoubleUnaryOperator> speeds(Path file, Track track) {
        var reader = SurveyReader.beside(track, note -> {});
        return reader.table(file)
                .flatMap(table -> table.find(List.of("speed", "vx", "v", "velocity", "v_opt"))
                        .map(column -> speedsByPlace(table, column, reader, track)));
    }

    /** Each speed holds from its point up to the next. */
    private static DoubleUnaryOperator speedsByPlace(Table table, Column column, SurveyReader reader, Track track) {
        double[] speeds = column.values(Quantity.SPEED);
        var line = points(table, reader, track);
        var byPlace = new TreeMap<Double, Double>();
        for (int i = 0; i < line.size(); i++) {
            if (speeds[i] < LEAST_SPEED) {
                throw table.error(
                        i,
                        "a car cannot lap at " + Numerals.show(speeds[i]) + " m/s. Give at least "
                                + Numerals.show(LEAST_SPEED) + ".");
            }
            var place = track.toRoad(line.pose(i, (i + 1) % line.size()));
            byPlace.put(track.wrap(place.s()), speeds[i]);
        }
        return s -> Objects.requireNonNullElse(byPlace.floorEntry(track.wrap(s)), byPlace.lastEntry())
                .getValue();
    }

    private static SurveyLine points(Table table, SurveyReader reader, Track track) {
        return besideReference(table, reader)
                .or(() -> inRoadFrame(table, track))
                .orElseGet(() -> reader.line(table));
    }

    /** TUM's form with a reference line: the race line is α along each normal. */
    private static Optional<SurveyLine> besideReference(Table table, SurveyReader reader) {
        var columns = Stream.of("alpha", "x_normvec", "y_normvec")
                .flatMap(name -> table.find(List.of(name)).stream())
                .map(Column::numbers)
                .toList();
        if (columns.size() < 3) {
            return Optional.empty();
        }
        var reference = reader.line(table).points();
        double[] alpha = columns.get(0);
        return Optional.of(trace(
                table,
                i -> new Vector(
                        reference.get(i).x() + alpha[i] * columns.get(1)[i],
                        reference.get(i).y() + alpha[i] * columns.get(2)[i],
                        0)));
    }

    /** A table of s and d alone. TUM's n_opt is measured in the banked road's own plane. */
    private static Optional<SurveyLine> inRoadFrame(Table table, Track track) {
        var along = table.find(List.of("s", "s_opt"));
        var across = table.find(List.of("d", "n", "n_opt", "offset"));
        if (along.isEmpty()
                || across.isEmpty()
                || table.find(List.of("x", "lat", "latitude")).isPresent()) {
            return Optional.empty();
        }
        double[] s = along.get().values(Quantity.LENGTH);
        double[] d = across.get().values(Quantity.LENGTH);
        boolean banked = across.get().is("n_opt");
        return Optional.of(trace(
                table, i -> track.toWorld(s[i], banked ? d[i] * Math.cos(track.banking(s[i])) : d[i])));
    }

    private static SurveyLine trace(Table table, IntFunction<Vector> point) {
        return new SurveyLine(
                table.source(),
                IntStream.range(0, table.size()).mapToObj(point).toList(),
                row -> ":" + table.line(row));
    }

    /** Follows the curve round the track to check that it belongs there, and returns its t nearest the start line. */
    private static double start(Loop curve, Track track, SurveyLine trace) {
        var place = track.toRoad(Pose.level(curve.x().at(0), curve.y().at(0), curve.heading(0)));
        double start = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (double t : curve.stations(SplineTrack.SPACING_M).t()) {
            place = track.toRoad(curve.x().at(t), curve.y().at(t), place.s());
            double outside = track.pastEdge(place);
            if (outside > KERB_M || track.curvature(place.s()) * place.d() > 1 - Folds.LEAST_STRETCH / 2) {
                throw trace.error(String.format(
                        Locale.ROOT,
                        "the line is %.1f m off the track %s at s = %.0f m. Give a line of this track, in its coordinates.",
                        outside,
                        track.name(),
                        place.s()));
            }
            if (Math.abs(Angles.between(track.heading(place.s()), curve.heading(t))) > MAX_SKEW) {
                throw trace.error("the line does not run the track's way at s = " + Math.round(place.s())
                        + " m. Reverse its rows, or the track with --reverse.");
            }
            if (Math.abs(track.ahead(0, place.s())) < nearest) {
                nearest = Math.abs(track.ahead(0, place.s()));
                start = t;
            }
        }
        return start;
    }
}
