package org.hotlap.track.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotlap.files.Numerals;
import org.hotlap.files.table.Column;
import org.hotlap.files.table.Quantity;
import org.hotlap.files.table.Table;
import org.hotlap.track.survey.TrackOptions.Side;

/** Reads a track from one table: both boundaries, or a centre line with what is known of the road beside it. */
final class TableSurvey {
    private static final List<String> WIDTH = List.of("width", "track_width", "road_width", "total_width", "w_tr", "w");
    private static final List<String> BANKING =
            List.of("banking", "bank", "bank_angle", "banking_angle", "camber", "superelevation");
    private static final double MAX_BANKING = Math.toRadians(60);

    private final Table table;
    private final TrackOptions options;
    private final PositionColumns positions;
    private final Consumer<String> notes;

    TableSurvey(Table table, TrackOptions options, GeodeticProjection projection, Consumer<String> notes) {
        this.table = table;
        this.options = options;
        this.notes = notes;
        positions = new PositionColumns(table, projection, notes);
    }

    Survey read() {
        return edges(PositionColumns.LEFT, PositionColumns.RIGHT, true)
                .or(() -> edges(PositionColumns.INNER, PositionColumns.OUTER, false))
                .orElseGet(this::centre);
    }

    private Optional<Survey> edges(List<String> left, List<String> right, boolean sidesKnown) {
        return positions
                .edge(left)
                .flatMap(first -> positions.edge(right).map(second -> new Survey.Edges(first, second, sidesKnown)));
    }

    private Survey centre() {
        var line = positions.single();
        // TUM's three-dimensional tracks: θ, μ and φ are heading, slope and banking, and widths lie in the road's
        // plane.
        var roll = table.find(List.of("mu")).flatMap(slope -> table.find(List.of("phi")));
        var bankingColumn = table.find(BANKING).or(() -> roll);
        double[] banking = bankingColumn.map(this::banking).orElseGet(() -> new double[table.size()]);
        double[] left = widths(line, "left");
        double[] right = widths(line, "right");
        for (int i = 0; roll.isPresent() && i < left.length; i++) {
            left[i] *= Math.cos(banking[i]);
            right[i] *= Math.cos(banking[i]);
        }
        boolean fromTum = table.find(List.of("w_tr_right", "x_normvec")).isPresent();
        return new Survey.Centre(
                line,
                left,
                right,
                banking,
                options.raised(),
                Optional.of(Side.LEFT).filter(side -> fromTum));
    }

    private double[] widths(SurveyLine line, String side) {
        var column = table.find(sideNames(side));
        var opposite = table.find(sideNames(side.equals("left") ? "right" : "left"));
        if (options.width().isPresent()) {
            column.or(() -> table.find(WIDTH))
                    .ifPresent(unused -> notes.accept(table.source() + ": --width replaces the file's own widths."));
            return Survey.Centre.of(line, options.width()).left();
        }
        if (column.isEmpty() && opposite.isPresent()) {
            throw table.error("there is a column \"" + opposite.get().name() + "\" but none for the " + side
                    + " width. Call it w_tr_" + side + "_m, in the header or with --columns.");
        }
        return column.map(found -> checked(found, side.equals("right")))
                .or(() -> table.find(WIDTH)
                        .map(whole -> Arrays.stream(checked(whole, false))
                                .map(w -> w / 2)
                                .toArray()))
                .orElseGet(() -> Survey.Centre.of(line, Optional.empty()).left());
    }

    private static List<String> sideNames(String side) {
        var names = new ArrayList<String>();
        for (String word : List.of(side, side.substring(0, 1))) {
            names.addAll(List.of("w_tr" + word, "width" + word, word + "width", "w" + word, "track_width" + word));
        }
        names.addAll(List.of("dist" + side, "d" + side, side));
        return names;
    }

    /** A right width may be given as the edge's d, which is negative all the way round. */
    private double[] checked(Column column, boolean mayBeOffsets) {
        double[] widths = column.values(Quantity.LENGTH);
        int sign = mayBeOffsets && Arrays.stream(widths).allMatch(width -> width <= 0) ? -1 : 1;
        for (int i = 0; i < widths.length; i++) {
            widths[i] *= sign;
            if (widths[i] < 0 || widths[i] > Survey.MAX_WIDTH_M) {
                throw table.error(
                        i,
                        column.name() + ": a width of " + Numerals.show(widths[i]) + " m is out of range. Use 0 to "
                                + Numerals.show(Survey.MAX_WIDTH_M) + ".");
            }
        }
        return widths;
    }

    private double[] banking(Column column) {
        double[] banking = column.measures(Quantity.SHARE)
                ? Arrays.stream(column.values(Quantity.SHARE)).map(Math::atan).toArray()
                : column.values(Quantity.ANGLE);
        double steepest = Arrays.stream(banking).map(Math::abs).max().orElse(0);
        if (!column.hasUnit() && steepest > MAX_BANKING) {
            notes.accept(table.source() + ": \"" + column.name() + "\" has no unit; it is read as degrees.");
            Arrays.setAll(banking, i -> Math.toRadians(banking[i]));
        } else if (!column.hasUnit() && steepest > 0) {
            throw table.error("the unit of \"" + column.name()
                    + "\" is ambiguous. Call it banking_rad or banking_deg, in the" + " header or with --columns.");
        }
        for (int i = 0; i < banking.length; i++) {
            if (Math.abs(banking[i]) > MAX_BANKING) {
                throw table.error(
                        i,
                        column.name() + ": a banking of " + Math.round(Math.toDegrees(banking[i]))
                                + "° is past the limit of 60°. Correct it, or the unit in the column's name.");
            }
        }
        return banking;
    }
}
