package org.hotlap.optimal.racing;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;

/**
 * The road seen from a race line: s is the distance along that line and n the offset to its left. A car that follows
 * the line is at rest in this frame, so long steps integrate it accurately. Any s may be asked for; it wraps.
 */
public final class LineFrame {
    /** Between samples, in metres of the track. */
    private static final double SPACING = 1;

    /** The frame folds at the centre of a turn, so the road is cut off at this part of the way there. */
    private static final double FOLD = 0.7;

    private static final int NEWTON_STEPS = 3;

    private final Track track;
    private final double[] lengthAtTrackS;
    private final double length;
    private final double turn;
    private final double[] x;
    private final double[] y;
    private final double[] trackS;
    private final double[] heading;
    private final double[] curvature;
    private final double[] left;
    private final double[] right;
    private final double[] banking;
    private final double[] climb;

    /** A place in this frame, in metres. */
    public record Place(double s, double n) {}

    public LineFrame(Track track, Line line) {
        this.track = track;
        int count = (int) Math.ceil(track.length() / SPACING);
        double step = track.length() / count;
        lengthAtTrackS = new double[count + 1];
        for (int i = 0; i < count; i++) {
            var from = track.toWorld(i * step, line.offset(i * step));
            var to = track.toWorld((i + 1) * step, line.offset((i + 1) * step));
            lengthAtTrackS[i + 1] = lengthAtTrackS[i] + Math.hypot(to.x() - from.x(), to.y() - from.y());
        }
        length = lengthAtTrackS[count];
        trackS = new double[count + 1];
        for (int i = 0, j = 0; i <= count; i++) {
            double s = length * i / count;
            while (j < count - 1 && lengthAtTrackS[j + 1] < s) {
                j++;
            }
            trackS[i] = step * (j + (s - lengthAtTrackS[j]) / (lengthAtTrackS[j + 1] - lengthAtTrackS[j]));
        }
        x = sample(s -> track.toWorld(s, line.offset(s)).x());
        y = sample(s -> track.toWorld(s, line.offset(s)).y());
        curvature = sample(line::curvature);
        banking = sample(track::banking);
        climb = sample(s -> track.slope(s) - track.banking(s) * Angles.between(track.heading(s), line.heading(s)));
        heading = sample(line::heading);
        for (int i = 1; i <= count; i++) {
            heading[i] = heading[i - 1] + Angles.between(heading[i - 1], heading[i]);
        }
        turn = heading[count] - heading[0];
        left = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> crossing(length * i / count, track::leftWidth))
                .toArray();
        right = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> crossing(length * i / count, s -> -track.rightWidth(s)))
                .toArray();
    }

    /** Of a lap along the line, in metres. */
    public double length() {
        return length;
    }

    /** The line's direction. It does not wrap: it grows from lap to lap. */
    public double heading(double s) {
        return at(heading, s) + turn * Math.floor(s / length);
    }

    public double curvature(double s) {
        return at(curvature, s);
    }

    /** The mean curvature between two places, however close. */
    public double curvature(double from, double to) {
        return to - from < SPACING ? curvature((from + to) / 2) : (heading(to) - heading(from)) / (to - from);
    }

    /** The n of the left edge. */
    public double left(double s) {
        return at(left, s);
    }

    /** The n of the right edge, which is negative. */
    public double right(double s) {
        return at(right, s);
    }

    public double banking(double s) {
        return at(banking, s);
    }

    /** The slope along the line, which includes its way up or down the banking. */
    public double climb(double s) {
        return at(climb, s);
    }

    /** The same place on another lap, as near as possible to {@code s}. */
    public double nearest(double place, double s) {
        return place + length * Math.rint((s - place) / length);
    }

    /** The s of the point of the line that lies at the track's own s. */
    public double fromTrack(double s) {
        return interpolate(lengthAtTrackS, track.wrap(s) / track.length());
    }

    /** In plan view: the height is zero. */
    public Vector toWorld(double s, double n) {
        double direction = at(heading, s);
        double aside = n + bulge(s);
        return new Vector(at(x, s) - aside * Math.sin(direction), at(y, s) + aside * Math.cos(direction), 0);
    }

    /** The same place in the track's own frame. */
    public RoadPoint toTrack(double s, double n) {
        var point = toWorld(s, n);
        return track.toRoad(point.x(), point.y(), at(trackS, s));
    }

    /** Where a pose is, on the lap nearest to {@code near}. */
    public Place locate(Pose pose, double near) {
        return locate(pose.x(), pose.y(), nearest(fromTrack(track.toRoad(pose).s()), near));
    }

    /** The same for a place in the track's own frame. */
    public Place locate(RoadPoint place, double near) {
        var point = track.toWorld(place.s(), place.d());
        return locate(point.x(), point.y(), nearest(fromTrack(place.s()), near));
    }

    private Place locate(double east, double north, double guess) {
        double s = guess;
        double n = 0;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double direction = at(heading, s);
            double dx = east - at(x, s);
            double dy = north - at(y, s);
            n = dy * Math.cos(direction) - dx * Math.sin(direction) - bulge(s);
            s += (dx * Math.cos(direction) + dy * Math.sin(direction)) / Math.max(1 - n * curvature(s), 1 - FOLD);
        }
        return new Place(s, n);
    }

    /** The n at which the line's normal at s meets a curve that is given as the track's d over the track's s. */
    public double crossing(double s, DoubleUnaryOperator curve) {
        double bend = curvature(s);
        double n = 0;
        for (int i = 0; i <= NEWTON_STEPS; i++) {
            var place = toTrack(s, n);
            n += curve.applyAsDouble(place.s()) - place.d();
            n = n * bend > FOLD ? FOLD / bend : n;
        }
        return n;
    }

    /** How far the line is to the left of the chord between two samples: −½ κ l² t (1 − t). */
    private double bulge(double s) {
        double step = length / (x.length - 1);
        double part = s / step - Math.floor(s / step);
        return -curvature(s) * step * step * part * (1 - part) / 2;
    }

    private double[] sample(DoubleUnaryOperator ofTrackS) {
        return DoubleStream.of(trackS).map(ofTrackS).toArray();
    }

    private double at(double[] samples, double s) {
        double laps = s / length;
        return interpolate(samples, laps - Math.floor(laps));
    }

    private static double interpolate(double[] samples, double part) {
        double position = part * (samples.length - 1);
        int i = Math.min((int) position, samples.length - 2);
        return samples[i] + (position - i) * (samples[i + 1] - samples[i]);
    }
}
