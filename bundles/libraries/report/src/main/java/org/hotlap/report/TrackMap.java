package org.hotlap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.Track;

/** A track from above with north up, its start, direction and distances marked, and whatever is laid over it. */
public final class TrackMap implements Figure {
    private static final int MARGIN = 48;
    private static final int TALLEST = 640;
    private static final int FOOT = 28;
    private static final int SHADES = 32;
    private static final int SCALE_WIDTH = 160;
    private static final double STEP_M = 2;

    private final String title;
    private final Track track;
    private final PlotSeries left;
    private final PlotSeries right;
    private final PlotAxis east;
    private final PlotAxis north;
    private final double pixelsPerMetre;
    private final List<PlotSeries> series = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();
    private final Map<String, Double> names = new LinkedHashMap<>();
    private Optional<Shaded> shaded = Optional.empty();
    private double top = new Legend(series).bottom() + MARGIN / 2.0;

    private record Marker(String label, double x, double y) {}

    private record Shaded(PlotSeries line, double[] values) {}

    public TrackMap(String title, Track track) {
        this.title = title;
        this.track = track;
        left = along("", track, track::leftWidth);
        right = along("", track, s -> -track.rightWidth(s));
        east = PlotAxis.covering(Stream.of(left.x(), right.x()), 1, 0);
        north = PlotAxis.covering(Stream.of(left.y(), right.y()), 1, 0);
        pixelsPerMetre =
                Math.min((WIDTH - 2 * MARGIN) / (east.max() - east.min()), TALLEST / (north.max() - north.min()));
    }

    /** The closed line at an offset that depends on s, in world coordinates. */
    public static PlotSeries along(String name, Track track, DoubleUnaryOperator offset) {
        var points = Arrays.stream(stations(track))
                .mapToObj(s -> track.toWorld(s, offset.applyAsDouble(s)))
                .toList();
        return new PlotSeries(
                name,
                points.stream().mapToDouble(Vector::x).toArray(),
                points.stream().mapToDouble(Vector::y).toArray());
    }

    /** Evenly spaced values of s from 0 to the lap's length, close enough for a plot. */
    public static double[] stations(Track track) {
        int count = (int) Math.ceil(track.length() / STEP_M);
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> i * track.length() / count)
                .toArray();
    }

    /** Adds points in world coordinates. */
    public TrackMap add(PlotSeries points) {
        series.add(points);
        top = new Legend(series).bottom() + MARGIN / 2.0;
        return this;
    }

    /** Adds the one line that is coloured by a value at each point; its name says what the values are. */
    public TrackMap shade(PlotSeries line, double[] values) {
        shaded = Optional.of(new Shaded(line, values));
        return this;
    }

    /** Rings a place, such as that of a parked car or an incident. */
    public TrackMap mark(String label, double x, double y) {
        markers.add(new Marker(label, x, y));
        return this;
    }

    /** Writes a name beside the road at an s, such as a corner's. */
    public TrackMap name(String name, double s) {
        names.put(name, s);
        return this;
    }

    @Override
    public int height() {
        return (int) down(north.min()) + MARGIN + FOOT;
    }

    @Override
    public String elements() {
        var svg = new StringBuilder(Markup.title(title)).append(new Legend(series).draw());
        track.pitLane().ifPresent(lane -> svg.append(pitLane(lane)));
        svg.append("<path fill='#dde2e7' stroke='#7b8794' stroke-width='0.5' d='M")
                .append(outline())
                .append("Z'/>\n");
        shaded.ifPresent(line -> svg.append(shading(line)));
        for (int i = 0; i < series.size(); i++) {
            svg.append(series.get(i).draw(Palette.colour(series, i), this::across, this::down));
        }
        for (var marker : markers) {
            svg.append("<circle r='5' fill='none' stroke='#c92a2a' stroke-width='2' cx='")
                    .append(Markup.pixels(across(marker.x())));
            svg.append("' cy='").append(Markup.pixels(down(marker.y()))).append("'/>\n");
            svg.append(Markup.label(across(marker.x()) + 9, down(marker.y()) - 6, "start", marker.label()));
        }
        names.forEach((name, s) -> svg.append(beside(name, s)));
        return svg.append(distances()).append(ruler()).toString();
    }

    /** To the right of the road, since the distances are to its left. */
    private String beside(String name, double s) {
        var edge = track.toWorld(s, -track.rightWidth(s));
        double sin = Math.sin(track.heading(s));
        return "<g font-weight='700'>"
                + Markup.label(
                        across(edge.x()) + 6 * sin,
                        down(edge.y()) + 12 * Math.cos(track.heading(s)) + 4,
                        sin > 0.3 ? "start" : sin < -0.3 ? "end" : "middle",
                        name)
                + "</g>\n";
    }

    /** Out along one edge and back along the other, which fills a crossing too. */
    private String outline() {
        int count = left.x().length;
        IntFunction<String> corner = i -> i < count ? point(left, i) : point(right, 2 * count - 1 - i);
        return IntStream.range(0, 2 * count).mapToObj(corner).collect(Collectors.joining("L"));
    }

    private String pitLane(PitLane lane) {
        int count = (int) (lane.length() / STEP_M);
        String corners = IntStream.rangeClosed(-count, count)
                .mapToObj(i -> {
                    double s = lane.entry() + lane.length() * Math.abs(i) / count;
                    var corner = track.toWorld(s, i < 0 ? 0 : lane.side() * track.pavedWidth(s, lane.side()));
                    return Markup.pixels(across(corner.x())) + " " + Markup.pixels(down(corner.y()));
                })
                .collect(Collectors.joining("L"));
        return "<path fill='#f3ead3' stroke='#b59b57' stroke-width='0.5' d='M" + corners
                + "Z'><title>Pit lane</title></path>\n";
    }

    private String point(PlotSeries line, int i) {
        return Markup.pixels(across(line.x()[i])) + " " + Markup.pixels(down(line.y()[i]));
    }

    private String shading(Shaded shading) {
        var range = PlotAxis.covering(Stream.of(shading.values()), 4, 0);
        var part = range.onto(0, 1);
        var svg = new StringBuilder("<g fill='none' stroke-width='2.2'>");
        long last = -1;
        for (int i = 1; i < shading.values().length; i++) {
            long shade = Math.round(SHADES * part.applyAsDouble(shading.values()[i]));
            if (shade != last) {
                svg.append(last < 0 ? "" : "'/>\n")
                        .append("<path stroke='")
                        .append(Palette.shade(shade / (double) SHADES));
                svg.append("' d='M").append(point(shading.line(), i - 1));
            }
            svg.append('L').append(point(shading.line(), i));
            last = shade;
        }
        return svg.append(last < 0 ? "" : "'/>")
                .append("</g>\n")
                .append(colourScale(shading.line().name(), range))
                .toString();
    }

    private String colourScale(String name, PlotAxis range) {
        double start = WIDTH - MARGIN - SCALE_WIDTH;
        double y = height() - FOOT;
        var svg = new StringBuilder(Markup.label(start - 14, y + 4, "end", name));
        for (int i = 0; i < SHADES; i++) {
            double x = start + i * SCALE_WIDTH / (double) SHADES;
            svg.append(Markup.line(x, y, x + SCALE_WIDTH / (double) SHADES, y, Palette.shade((i + 0.5) / SHADES), 7));
        }
        for (var tick : range.ticks()) {
            double x = range.onto(start, start + SCALE_WIDTH).applyAsDouble(tick.doubleValue());
            svg.append(Markup.label(x, y + 18, "middle", tick.toPlainString()));
        }
        return svg.toString();
    }

    /** The start line with an arrow, and ticks at round distances. */
    private String distances() {
        var svg = new StringBuilder();
        double every = PlotAxis.round(track.length() / 10).doubleValue();
        for (int i = 0; (i + 0.3) * every < track.length(); i++) {
            double s = i * every;
            var edge = track.toWorld(s, track.leftWidth(s));
            double sin = Math.sin(track.heading(s));
            double cos = Math.cos(track.heading(s));
            double x = across(edge.x());
            double y = down(edge.y());
            svg.append(Markup.line(x, y, x - 5 * sin, y - 5 * cos, Markup.MUTED, 1));
            svg.append(Markup.label(
                    x - 26 * sin, y - 14 * cos + 4, "middle", i == 0 ? "start" : String.valueOf(Math.round(s))));
        }
        var start = track.toWorld(0, -track.rightWidth(0));
        svg.append("<path d='M0 ").append(Markup.pixels(-(track.leftWidth(0) + track.rightWidth(0)) * pixelsPerMetre));
        svg.append("V9H24m-6 -4l6 4l-6 4' fill='none' stroke-width='1.6' stroke='")
                .append(Markup.INK)
                .append("' transform='translate(");
        svg.append(Markup.pixels(across(start.x()))).append(' ').append(Markup.pixels(down(start.y())));
        return svg.append(") rotate(")
                .append(Markup.pixels(-Math.toDegrees(track.heading(0))))
                .append(")'/>\n")
                .toString();
    }

    private String ruler() {
        var metres = PlotAxis.round(100 / pixelsPerMetre);
        double end = MARGIN + metres.doubleValue() * pixelsPerMetre;
        double y = height() - FOOT;
        return Markup.line(MARGIN, y, end, y, Markup.INK, 2)
                + Markup.label(end + 8, y + 4, "start", metres.toPlainString() + " m");
    }

    private double across(double x) {
        return WIDTH / 2.0 + (x - (east.min() + east.max()) / 2) * pixelsPerMetre;
    }

    private double down(double y) {
        return top + (north.max() - y) * pixelsPerMetre;
    }
}
