package org.hotlap.perceptiontools.internal.labelling;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.files.table.Column;
import org.hotlap.files.table.Quantity;
import org.hotlap.files.table.Table;
import org.hotlap.track.survey.TangentPlane;

/** An opponent's own log of its position: a table of times, with x and y or with latitude and longitude. */
final class PositionLog {
    private static final List<String> TIME = List.of("time", "t", "timestamp", "stamp");
    private static final List<String> LATITUDE = List.of("latitude", "lat");
    private static final List<String> LONGITUDE = List.of("longitude", "lon", "lng");
    private static final List<String> CAR = List.of("car", "vehicle");

    private PositionLog() {}

    /**
     * One trajectory for each car of the table.
     *
     * @param own the name of the car that recorded, whose rows are left out
     * @param offset is added to the times, in seconds
     */
    static List<Trajectory> read(Path file, Track track, String own, double offset) {
        var table = Table.read(file, List.of());
        double[] times = table.find(TIME)
                .orElseThrow(() -> table.error("no column holds the time. Call it time_s."))
                .valuesWithGaps(Quantity.TIME);
        var places = places(table, track);
        var names = table.find(CAR).map(Column::texts).orElse(Collections.nCopies(times.length, ""));
        var cars = new LinkedHashMap<String, Trajectory>();
        for (int row = 0; row < times.length; row++) {
            var place = places.apply(row);
            if (Double.isFinite(times[row] + place.x() + place.y())
                    && !names.get(row).equalsIgnoreCase(own)) {
                cars.computeIfAbsent(names.get(row), name -> new Trajectory())
                        .add(times[row] + offset, place.x(), place.y());
            }
        }
        if (cars.isEmpty()) {
            throw table.error("no row has a time and a position of another car than " + own + ".");
        }
        return List.copyOf(cars.values());
    }

    private static IntFunction<Vector> places(Table table, Track track) {
        var x = table.find(List.of("x"));
        var y = table.find(List.of("y"));
        if (x.isPresent() && y.isPresent()) {
            double[] east = x.get().valuesWithGaps(Quantity.LENGTH);
            double[] north = y.get().valuesWithGaps(Quantity.LENGTH);
            return row -> new Vector(east[row], north[row], 0);
        }
        double[] latitudes = degrees(table, LATITUDE);
        double[] longitudes = degrees(table, LONGITUDE);
        var plane = new TangentPlane(
                track.origin()
                        .orElseThrow(
                                () -> table.error(
                                        "the positions are latitudes and longitudes, but the recording's track has no origin. Give x_m and y_m.")));
        return row -> plane.toWorld(new TangentPlane.Place(
                latitudes[row], longitudes[row], plane.origin().height()));
    }

    private static double[] degrees(Table table, List<String> names) {
        var column = table.find(names)
                .orElseThrow(() ->
                        table.error("no columns hold the position. Call them x_m and y_m, or latitude and longitude."));
        return DoubleStream.of(column.valuesWithGaps(Quantity.ANGLE))
                .map(angle -> column.hasUnit() ? Math.toDegrees(angle) : angle)
                .toArray();
    }
}
