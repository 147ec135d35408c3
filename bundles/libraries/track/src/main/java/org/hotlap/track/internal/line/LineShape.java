package org.hotlap.track.internal.line;

import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Envelope;
import org.hotlap.car.SpeedProfile;
import org.hotlap.track.internal.curve.Loop;
import org.hotlap.track.internal.curve.Spline;
import org.hotlap.track.internal.frame.SplineTrack;

/**
 * The shape of a line, at evenly spaced stations of its track. All of it is measured on one curve in the world, so
 * offset, heading and curvature agree, and no ripple of the reference line shows in them.
 *
 * @param step the distance along the line from each station to the next, in metres
 */
public record LineShape(Track track, double[] offset, double[] heading, double[] curvature, double[] step) {
    private static final int NEWTON_STEPS = 3;

    /** The smooth curve through offsets at evenly spaced stations, the first at s = 0. */
    public static LineShape through(Track track, double[] offsets) {
        double[] x = new double[offsets.length];
        double[] y = new double[offsets.length];
        for (int i = 0; i < offsets.length; i++) {
            var point = track.toWorld(i * track.length() / offsets.length, offsets[i]);
            x[i] = point.x();
            y[i] = point.y();
        }
        return along(track, Loop.through(x, y, track.length()), 0);
    }

    /** The course of a curve that runs the track's way and is near the start line at {@code startT}. */
    public static LineShape along(Track track, Loop curve, double startT) {
        int count = (int) Math.ceil(track.length() / SplineTrack.SPACING_M);
        double spacing = track.length() / count;
        var shape = new LineShape(track, new double[count], new double[count], new double[count], new double[count]);
        double t = startT;
        for (int i = 0; i < count; i++) {
            t = shape.measure(i, i * spacing, curve, t) + spacing;
        }
        return shape;
    }

    /** The line at the limit of a car's grip and power. */
    public Line atLimit(Car car) {
        double[] banking = new double[offset.length];
        double[] slope = new double[offset.length];
        for (int i = 0; i < offset.length; i++) {
            var pose = track.poseAt(i * track.length() / offset.length, offset[i], heading[i]);
            banking[i] = -pose.roll();
            slope[i] = -pose.pitch();
        }
        var profile = SpeedProfile.ofLap(new Envelope(car), step, curvature, banking, slope);
        return new SplineLine(this, profile.speeds(), profile.time());
    }

    /** The line at given speeds, which are at evenly spaced stations of their own. */
    public Line at(double[] speeds) {
        var speed = Spline.through(speeds, offset.length);
        double[] resampled = new double[offset.length];
        double time = 0;
        for (int i = 0; i < offset.length; i++) {
            resampled[i] = speed.at(i);
            time += step[i] / speed.at(i + 0.5);
        }
        return new SplineLine(this, resampled, time);
    }

    /** Fills in a station from where the curve crosses the track's normal there, and returns that t. */
    private double measure(int station, double s, Loop curve, double nearT) {
        var base = track.toWorld(s, 0);
        var left = track.toWorld(s, 1);
        double cos = left.y() - base.y();
        double sin = base.x() - left.x();
        double t = nearT;
        for (int k = 0; k < NEWTON_STEPS; k++) {
            double ahead = (curve.x().at(t) - base.x()) * cos + (curve.y().at(t) - base.y()) * sin;
            t -= ahead / (curve.x().slope(t) * cos + curve.y().slope(t) * sin);
        }
        offset[station] = (curve.y().at(t) - base.y()) * cos - (curve.x().at(t) - base.x()) * sin;
        heading[station] = curve.heading(t);
        curvature[station] = curve.curvature(t);
        // dl/ds = (1 − κ d) / cos χ
        step[station] = track.length()
                / offset.length
                * (1 - track.curvature(s) * offset[station])
                / Math.cos(heading[station] - track.heading(s));
        return t;
    }
}
