package org.hotlap.sim;

import java.util.Optional;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Origin;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;

/** A circular track, driven anticlockwise. A large and wide one serves as an open proving ground. */
public record CircularTrack(double radius, double halfWidth, double bank, double verticalCurvature) implements Track {
    public static final CircularTrack PROVING_GROUND = new CircularTrack(1e6, 1e5, 0);

    public CircularTrack(double radius, double halfWidth, double bank) {
        this(radius, halfWidth, bank, 0);
    }

    @Override
    public String name() {
        return "ring";
    }

    @Override
    public double length() {
        return 2 * Math.PI * radius;
    }

    @Override
    public double heading(double s) {
        return Angles.wrap(s / radius);
    }

    @Override
    public double curvature(double s) {
        return 1 / radius;
    }

    @Override
    public double leftWidth(double s) {
        return halfWidth;
    }

    @Override
    public double rightWidth(double s) {
        return halfWidth;
    }

    @Override
    public double banking(double s) {
        return bank;
    }

    @Override
    public double slope(double s) {
        return verticalCurvature * ahead(0, s);
    }

    @Override
    public Vector toWorld(double s, double d) {
        return new Vector(
                (radius - d) * Math.sin(s / radius), radius - (radius - d) * Math.cos(s / radius), -d * Math.tan(bank));
    }

    @Override
    public RoadPoint toRoad(double x, double y, double nearS) {
        return new RoadPoint(wrap(radius * Math.atan2(x, radius - y)), radius - Math.hypot(x, radius - y));
    }

    @Override
    public RoadPoint toRoad(Pose pose) {
        return toRoad(pose.x(), pose.y(), 0);
    }

    @Override
    public Optional<Origin> origin() {
        return Optional.empty();
    }
}
