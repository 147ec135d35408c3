package org.hotlap.track;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.track.internal.curve.Spline;
import org.hotlap.track.internal.line.MinimumCurvature;

/** Lays out two lines for cars that run side by side, as one line for a vehicle that is as wide as both. */
final class ParallelLines {
    /** The least room to choose the middle in, in metres. */
    private static final double LEAST_ROOM = 0.3;

    /** Where the road is too narrow, the lines close up over this many stations to either side. */
    private static final int TAPER = 12;

    private static final int ROUNDS = 3;

    private ParallelLines() {}

    /** As {@link RaceLines#sideBySide}, inside a corridor for one car with no margin. */
    static List<Line> within(Track track, Corridor road, double margin, double spacing, double mostCurvature) {
        int stations = road.low().length;
        double[] inset = tapered(
                stations,
                i -> Math.max(0, Math.min(margin + spacing / 2, (road.high()[i] - road.low()[i] - LEAST_ROOM) / 2)));
        double[] low = new double[stations];
        double[] high = new double[stations];
        Arrays.setAll(low, i -> road.low()[i] + inset[i]);
        Arrays.setAll(high, i -> road.high()[i] - inset[i]);
        double share = spacing / 2 / (margin + spacing / 2);
        double limit = mostCurvature / (1 + mostCurvature * spacing / 2);
        var middle = shape(track, MinimumCurvature.offsets(track, low, high, limit));
        var half = Spline.through(inset, track.length());
        return List.of(
                beside(track, middle, s -> -share * half.at(s), stations),
                beside(track, middle, s -> share * half.at(s), stations));
    }

    /** The offsets of the curve that lies so many metres to the left of a line, along its normal. */
    private static Line beside(Track track, Line line, DoubleUnaryOperator aside, int stations) {
        double[] offsets = new double[stations];
        for (int i = 0; i < stations; i++) {
            double wanted = i * track.length() / stations;
            double s = wanted;
            for (int round = 0; round < ROUNDS; round++) {
                var point = track.toWorld(s, line.offset(s));
                double heading = line.heading(s);
                double distance = aside.applyAsDouble(s);
                var place = track.toRoad(
                        point.x() - distance * Math.sin(heading), point.y() + distance * Math.cos(heading), s);
                offsets[i] = place.d();
                s += track.ahead(place.s(), wanted);
            }
        }
        return shape(track, offsets);
    }

    /** A smooth series that is nowhere above the given one: the running mean of its running minimum. */
    private static double[] tapered(int stations, IntToDoubleFunction most) {
        double[] least = new double[stations];
        double[] smooth = new double[stations];
        Arrays.setAll(least, i -> around(i, stations).mapToDouble(most).min().orElseThrow());
        Arrays.setAll(
                smooth,
                i -> around(i, stations).mapToDouble(k -> least[k]).average().orElseThrow());
        return smooth;
    }

    private static IntStream around(int station, int stations) {
        return IntStream.rangeClosed(station - TAPER, station + TAPER).map(i -> Math.floorMod(i, stations));
    }

    private static Line shape(Track track, double[] offsets) {
        double[] speeds = new double[offsets.length];
        Arrays.fill(speeds, 1);
        return RaceLines.through(track, offsets, speeds);
    }
}
