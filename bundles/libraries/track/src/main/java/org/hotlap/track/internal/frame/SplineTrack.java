package org.hotlap.track.internal.frame;

import java.util.Optional;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Origin;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.track.internal.curve.HeadingSpline;
import org.hotlap.track.internal.curve.Loop;
import org.hotlap.track.internal.curve.Spline;

/** A track held as splines over the arc length of its reference line. */
public final class SplineTrack implements Track {
    /** The distance between the knots of every table, in metres. */
    public static final double SPACING_M = 1;

    /** A pose that points against a road counts as twice this far off it when two roads compete, in metres. */
    private static final double WRONG_WAY_M = 0.75;

    /** Among roads that hold a pose and run its way, the nearer reference line wins by this much per metre. */
    private static final double OFF_CENTRE_WEIGHT = 0.001;

    private final String name;
    private final Loop reference;
    private final HeadingSpline heading;
    private final Spline curvature;
    private final Spline left;
    private final Spline right;
    private final Spline banking;
    private final Spline crossfall;
    private final Spline height;
    private final Spline slope;
    private final StretchIndex stretches;
    private final Optional<Origin> origin;
    private final Optional<PitLane> pitLane;

    /** The track along stations {@link #SPACING_M} apart, with the surface at those stations. */
    public SplineTrack(String name, Loop.Stations stations, CrossSections sections, Optional<Origin> origin) {
        this.name = name;
        this.origin = origin;
        double length = stations.length();
        reference = stations.byArcLength();
        heading = new HeadingSpline(stations.sample(stations.loop()::heading), length);
        curvature = Spline.through(stations.sample(stations.loop()::curvature), length);
        left = Spline.near(sections.left(), length);
        right = Spline.near(sections.right(), length);
        banking = Spline.near(sections.banking(), length);
        height = Spline.through(sections.height(), length);
        int count = stations.t().length;
        double[] crossfalls = new double[count];
        double[] slopes = new double[count];
        for (int i = 0; i < count; i++) {
            crossfalls[i] = Math.tan(sections.banking()[i]);
            slopes[i] = Math.atan(height.slope(i * length / count));
        }
        crossfall = Spline.near(crossfalls, length);
        slope = Spline.through(slopes, length);
        stretches = new StretchIndex(reference);
        pitLane = Optional.empty();
    }

    private SplineTrack(SplineTrack road, Optional<PitLane> pitLane) {
        name = road.name;
        reference = road.reference;
        heading = road.heading;
        curvature = road.curvature;
        left = road.left;
        right = road.right;
        banking = road.banking;
        crossfall = road.crossfall;
        height = road.height;
        slope = road.slope;
        stretches = road.stretches;
        origin = road.origin;
        this.pitLane = pitLane;
    }

    /** The same road with another pit lane, or none. */
    public SplineTrack with(Optional<PitLane> other) {
        return new SplineTrack(this, other);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double length() {
        return reference.period();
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
    public double leftWidth(double s) {
        return left.at(s);
    }

    @Override
    public double rightWidth(double s) {
        return right.at(s);
    }

    @Override
    public double banking(double s) {
        return banking.at(s);
    }

    @Override
    public double slope(double s) {
        return slope.at(s);
    }

    @Override
    public Vector toWorld(double s, double d) {
        var point = reference.beside(s, d);
        return new Vector(point.x(), point.y(), height.at(s) - d * crossfall.at(s));
    }

    @Override
    public RoadPoint toRoad(double x, double y, double nearS) {
        double s = wrap(reference.foot(x, y, nearS));
        return new RoadPoint(s, reference.leftOf(s, x, y));
    }

    @Override
    public RoadPoint toRoad(Pose pose) {
        double[] candidates = stretches.near(pose.x(), pose.y());
        var best = toRoad(pose.x(), pose.y(), candidates[0]);
        for (int i = 1; i < candidates.length; i++) {
            var place = toRoad(pose.x(), pose.y(), candidates[i]);
            if (misfit(place, pose) < misfit(best, pose)) {
                best = place;
            }
        }
        return best;
    }

    @Override
    public Optional<Origin> origin() {
        return origin;
    }

    @Override
    public Optional<PitLane> pitLane() {
        return pitLane;
    }

    private double misfit(RoadPoint place, Pose pose) {
        return Math.max(0, pastPaving(place))
                + WRONG_WAY_M * (1 - Math.cos(pose.yaw() - heading(place.s())))
                + OFF_CENTRE_WEIGHT * Math.abs(place.d());
    }
}
