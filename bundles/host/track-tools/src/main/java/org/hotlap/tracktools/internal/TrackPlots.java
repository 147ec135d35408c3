package org.hotlap.tracktools.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.report.Figure;
import org.hotlap.report.LineChart;
import org.hotlap.report.PlotSeries;
import org.hotlap.report.TrackMap;
import org.hotlap.track.SurveyedTrack;

/** The plots of the track commands: a map, and below it what changes along the lap. */
final class TrackPlots {
    private static final String DISTANCE = "s along the track (m)";

    private TrackPlots() {}

    static Figure survey(SurveyedTrack surveyed) {
        var track = surveyed.track();
        var map = new TrackMap(String.format(Locale.ROOT, "%s, %.0f m", track.name(), track.length()), track);
        if (!surveyed.traces().isEmpty()) {
            var points = surveyed.traces().stream()
                    .flatMap(trace -> trace.points().stream())
                    .toList();
            map.add(new PlotSeries(
                    "surveyed points",
                    points.stream().mapToDouble(Vector::x).toArray(),
                    points.stream().mapToDouble(Vector::y).toArray(),
                    PlotSeries.Style.DOTS));
        }
        var figures = new ArrayList<Figure>(List.of(
                map,
                chart("Width", "m", along("left", track, track::leftWidth), along("right", track, track::rightWidth)),
                chart(
                        "Curvature",
                        "1/km, positive to the left",
                        along("curvature", track, s -> 1000 * track.curvature(s)))));
        if (TrackFacts.over(track, s -> Math.abs(track.banking(s))).getMax() > 0) {
            figures.add(chart(
                    "Banking",
                    "degrees, positive helps a left turn",
                    along("banking", track, s -> Math.toDegrees(track.banking(s)))));
        }
        if (TrackFacts.over(track, s -> Math.abs(track.toWorld(s, 0).z())).getMax() > 0.01) {
            figures.add(chart(
                    "Height",
                    "m",
                    along("height", track, s -> track.toWorld(s, 0).z())));
        }
        return new Figure.Stack(figures);
    }

    static Figure line(Track track, Line line, List<RoadPoint> obstacles) {
        var speed = along("speed", track, line::speed);
        var map = new TrackMap(String.format(Locale.ROOT, "%s, limit lap %.3f s", track.name(), line.lapTime()), track)
                .shade(TrackMap.along("speed (m/s)", track, line::offset), speed.y());
        for (var obstacle : obstacles) {
            var place = track.toWorld(obstacle.s(), obstacle.d());
            map.mark("obstacle", place.x(), place.y());
        }
        return new Figure.Stack(List.of(
                map,
                chart("Speed", "m/s", speed),
                chart(
                        "Place on the road",
                        "d (m), positive to the left",
                        along("line", track, line::offset),
                        along("left edge", track, track::leftWidth),
                        along("right edge", track, s -> -track.rightWidth(s))),
                chart(
                        "Curvature",
                        "1/km, positive to the left",
                        along("line", track, s -> 1000 * line.curvature(s)),
                        along("reference line", track, s -> 1000 * track.curvature(s)))));
    }

    private static Figure chart(String title, String unit, PlotSeries... series) {
        return new LineChart(title, DISTANCE, unit, List.of(series));
    }

    private static PlotSeries along(String name, Track track, DoubleUnaryOperator quantity) {
        double[] stations = TrackMap.stations(track);
        return new PlotSeries(
                name, stations, Arrays.stream(stations).map(quantity).toArray());
    }
}
