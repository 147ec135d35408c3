package org.hotlap.tracktools.internal;

import java.util.Arrays;
import java.util.Locale;
import org.hotlap.api.geometry.Angles;
import org.hotlap.files.CsvRows;

/** The forms in which a race line is written. */
enum LineFormat {
    CSV,

    /** The race trajectory of TUM's optimiser: closed, with semicolons, and with headings counted from north. */
    TUM,

    /** The race lines of TUM's racetrack database. */
    TUM_XY;

    private static final int DECIMALS = 7;

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String text(LinePath path) {
        var rows = new CsvRows();
        for (var point : path.points(this == TUM)) {
            Arrays.stream(cells(point)).forEach(cell -> rows.number(cell, DECIMALS));
            rows.end();
        }
        return header() + (this == TUM ? rows.toString().replace(",", "; ") : rows);
    }

    private String header() {
        return switch (this) {
            case CSV -> "s_m,x_m,y_m,speed_mps,z_m,yaw_rad,curvature_radpm,acceleration_mps2,track_s_m,track_d_m\n";
            // Their own files have two comments above the header, and some of their readers count on that.
            case TUM ->
                "# Hotlap race line, format 1\n# psi_rad is 0 along +y\n# s_m; x_m; y_m; psi_rad; kappa_radpm; vx_mps; ax_mps2\n";
            case TUM_XY -> "# x_m,y_m\n";
        };
    }

    private double[] cells(LinePath.Point point) {
        var at = point.world();
        return switch (this) {
            case CSV ->
                new double[] {
                    point.distance(),
                    at.x(),
                    at.y(),
                    point.speed(),
                    at.z(),
                    point.heading(),
                    point.curvature(),
                    point.acceleration(),
                    point.road().s(),
                    point.road().d()
                };
            case TUM ->
                new double[] {
                    point.distance(),
                    at.x(),
                    at.y(),
                    Angles.between(Math.PI / 2, point.heading()),
                    point.curvature(),
                    point.speed(),
                    point.acceleration()
                };
            case TUM_XY -> new double[] {at.x(), at.y()};
        };
    }
}
