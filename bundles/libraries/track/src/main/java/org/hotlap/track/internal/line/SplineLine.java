package org.hotlap.track.internal.line;

import org.hotlap.api.road.Line;
import org.hotlap.track.internal.curve.HeadingSpline;
import org.hotlap.track.internal.curve.Spline;

/** A line held as splines over the track's s. */
final class SplineLine implements Line {
    private final Spline offset;
    private final HeadingSpline heading;
    private final Spline curvature;
    private final Spline speed;
    private final double lapTime;

    SplineLine(LineShape shape, double[] speeds, double lapTime) {
        double length = shape.track().length();
        offset = Spline.through(shape.offset(), length);
        heading = new HeadingSpline(shape.heading(), length);
        curvature = Spline.through(shape.curvature(), length);
        speed = Spline.near(speeds, length);
        this.lapTime = lapTime;
    }

    @Override
    public double offset(double s) {
        return offset.at(s);
    }

    @Override
    public double heading(double s) {
        return heading.at(s);
    }

    @Override
    public double curvature(double s) {
        return curvature.at(s);
    }

    @Override
    public double speed(double s) {
        return speed.at(s);
    }

    @Override
    public double lapTime() {
        return lapTime;
    }
}
