package org.hotlap.track.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.files.table.Column;
import org.hotlap.files.table.Quantity;
import org.hotlap.files.table.Table;

/** Finds the positions in a table: metres or degrees, by the columns' names or, without a header, by their values. */
final class PositionColumns {
    private static final List<String> X = List.of("x", "east", "easting", "utm_x", "utm_e", "e");
    private static final List<String> Y = List.of("y", "north", "northing", "utm_y", "utm_n", "n");
    private static final List<String> Z = List.of("z", "height", "alt", "altitude", "elevation", "ele", "elev", "up");
    private static final List<String> LATITUDE = List.of("lat", "latitude");
    private static final List<String> LONGITUDE = List.of("lon", "lng", "long", "longitude");

    private static final List<String> LABEL = List.of("side", "boundary", "bound", "edge", "type", "label");

    /** What may stand before or after those names in the columns of a single line, a left edge and a right edge. */
    static final List<String> CENTRE =
            List.of("", "ref", "center", "centre", "centerline", "centreline", "c", "mid", "pos", "gps");

    static final List<String> LEFT =
            List.of("left", "left_bound", "bound_left", "left_boundary", "left_edge", "bound_l", "l");
    static final List<String> RIGHT =
            List.of("right", "right_bound", "bound_right", "right_boundary", "right_edge", "bound_r", "r");
    static final List<String> INNER = List.of("inner", "inner_bound", "inside");
    static final List<String> OUTER = List.of("outer", "outer_bound", "outside");

    /** No track spans this many degrees, and none so few metres. */
    private static final double MAX_SPAN_DEG = 1;

    /** No track lies nearer to a pole. */
    private static final double MAX_LATITUDE_DEG = 72;

    private final Table table;
    private final GeodeticProjection projection;
    private final Consumer<String> notes;

    PositionColumns(Table table, GeodeticProjection projection, Consumer<String> notes) {
        this.table = table;
        this.projection = projection;
        this.notes = notes;
    }

    /**
     * One of two edges in the table. Its columns are named with one of these qualifiers, and end early if it has fewer
     * points than the other; or a column labels its rows with one.
     */
    Optional<SurveyLine> edge(List<String> qualifiers) {
        var own = find(X, qualifiers).or(() -> find(LATITUDE, qualifiers)).map(Column::texts);
        if (own.isPresent()) {
            int last = IntStream.range(0, table.size())
                    .filter(row ->
                            !own.get().get(row).isEmpty() && !own.get().get(row).equalsIgnoreCase("nan"))
                    .max()
                    .orElse(-1);
            return new PositionColumns(table.rows(row -> row <= last), projection, notes).named(qualifiers);
        }
        var labels = table.find(LABEL).map(Column::texts).orElse(List.of());
        IntPredicate labelled = row ->
                qualifiers.contains(labels.get(row).toLowerCase(Locale.ROOT).replace(' ', '_'));
        return IntStream.range(0, labels.size()).anyMatch(labelled)
                ? Optional.of(new PositionColumns(table.rows(labelled), projection, notes).single())
                : Optional.empty();
    }

    private Optional<SurveyLine> named(List<String> qualifiers) {
        var height = find(Z, qualifiers);
        var x = find(X, qualifiers);
        var y = find(Y, qualifiers);
        if (x.isPresent() && y.isPresent()) {
            return Optional.of(planar(x.get(), y.get(), height));
        }
        var latitude = find(LATITUDE, qualifiers);
        var longitude = find(LONGITUDE, qualifiers);
        return latitude.flatMap(north -> longitude.map(east -> geodetic(north, east, height)));
    }

    /** A logger's table without the rows from before its receiver had a fix, in which the position is empty or 0, 0. */
    static Table withFixes(Table table, Consumer<String> notes) {
        var positions = new PositionColumns(table, new GeodeticProjection(Optional.empty()), notes);
        var north = positions.find(LATITUDE, CENTRE).map(Column::texts);
        var east = positions.find(LONGITUDE, CENTRE).map(Column::texts);
        if (north.isEmpty()
                || east.isEmpty()
                || table.find(List.of("time", "timestamp", "elapsed_time", "utc_time"))
                        .isEmpty()) {
            return table;
        }
        IntPredicate fixed = row -> !(north.get().get(row) + east.get().get(row)).matches("[-+0.,]*");
        long left = IntStream.range(0, table.size()).filter(fixed.negate()).count();
        if (left == 0) {
            return table;
        }
        notes.accept(table.source() + ": " + left + " rows without a position are left out.");
        return table.rows(fixed);
    }

    /** The table's only line. */
    SurveyLine single() {
        if (table.names().isEmpty()) {
            return unnamed();
        }
        return Stream.of(CENTRE, LEFT, RIGHT, INNER, OUTER)
                .map(this::named)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst()
                .orElseThrow(() -> table.error("no columns of positions are among " + String.join(", ", table.names())
                        + ". Call them x_m and y_m, or lat and lon, in the header or with --columns A,B,…"
                        + " (columns in a profile)."));
    }

    private SurveyLine unnamed() {
        if (table.width() > 3) {
            throw table.error(
                    "there is no header that names the " + table.width() + " columns. Name them with --columns"
                            + " (columns in a profile), as in --columns x_m,y_m,w_tr_right_m,w_tr_left_m.");
        }
        var height = Optional.of(table.column(2)).filter(column -> table.width() == 3);
        height.ifPresent(column -> notes.accept(table.source()
                + ": the columns have no names; the third is read as height. --columns overrides that."));
        return planar(table.column(0), table.column(1), height);
    }

    /** Maps call longitude x, and bare numbers can be either, so the values decide between metres and degrees. */
    private SurveyLine planar(Column first, Column second, Optional<Column> height) {
        if (!first.measures(Quantity.LENGTH) && couldBeDegrees(first) && couldBeDegrees(second)) {
            boolean latitudeFirst = table.names().isEmpty() && isLatitudeFirst(first, second);
            notes.accept(table.source() + ": the positions are read as degrees, "
                    + (latitudeFirst ? "latitude" : "longitude") + " first. --columns overrides that.");
            return latitudeFirst ? geodetic(first, second, height) : geodetic(second, first, height);
        }
        double[] x = first.values(Quantity.LENGTH);
        double[] y = second.values(Quantity.LENGTH);
        double[] z = heights(height, 0);
        var points = IntStream.range(0, x.length)
                .mapToObj(i -> new Vector(x[i], y[i], z[i]))
                .toList();
        return new SurveyLine(table.source(), points, row -> ":" + table.line(row));
    }

    private boolean isLatitudeFirst(Column first, Column second) {
        boolean firstFits = Math.abs(first.numbers()[0]) <= MAX_LATITUDE_DEG;
        if (firstFits == (Math.abs(second.numbers()[0]) <= MAX_LATITUDE_DEG)) {
            throw table.error("the columns look like degrees, but their order is ambiguous. Say --columns lat,lon or"
                    + " --columns lon,lat (columns in a profile)" + (table.width() > 2 ? ", followed by ,z." : "."));
        }
        return firstFits;
    }

    private static boolean couldBeDegrees(Column column) {
        var range = Arrays.stream(column.numbers()).summaryStatistics();
        return range.getMax() - range.getMin() < MAX_SPAN_DEG && GeodeticProjection.holds(0, range.getMax());
    }

    private SurveyLine geodetic(Column latitude, Column longitude, Optional<Column> height) {
        return projection.trace(
                table.source(),
                degrees(latitude),
                degrees(longitude),
                heights(height, Double.NaN),
                row -> ":" + table.line(row));
    }

    private static double[] degrees(Column column) {
        return column.measures(Quantity.ANGLE)
                ? Arrays.stream(column.values(Quantity.ANGLE))
                        .map(Math::toDegrees)
                        .toArray()
                : column.numbers();
    }

    private double[] heights(Optional<Column> column, double absent) {
        return column.map(height -> height.values(Quantity.LENGTH))
                .orElseGet(() ->
                        DoubleStream.generate(() -> absent).limit(table.size()).toArray());
    }

    private Optional<Column> find(List<String> names, List<String> qualifiers) {
        var spellings = new ArrayList<String>();
        for (String name : names) {
            for (String qualifier : qualifiers) {
                if (name.length() > 1 || qualifier.isEmpty() || "xyz".contains(name)) {
                    spellings.addAll(List.of(name + qualifier, qualifier + name));
                }
            }
        }
        return table.find(spellings);
    }
}
