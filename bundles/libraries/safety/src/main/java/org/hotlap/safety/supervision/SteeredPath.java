package org.hotlap.safety.supervision;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Maths;

/** Paths for a slow car, which its steering limits and not its grip. A kinematic car drives them, so the real one can. */
final class SteeredPath {
    /** Between the points of a path, in metres. */
    static final double STEP = 1;

    /** The parts of the steering's lock and rate that a path uses. */
    private static final double LOCK_USE = 0.9;

    private static final double RATE_USE = 0.7;

    /** Below this speed in m/s, the wheels can be turned before the car gets anywhere. */
    private static final double STANDING = 1.5;

    /** The curvature that is wanted at a point of the path. */
    interface Steering {
        double curvature(Pose pose, RoadPoint place);
    }

    private final Track track;
    private final double toRearAxle;
    private final double tightest;
    private final double curvatureRate;

    SteeredPath(Setup setup) {
        track = setup.track();
        toRearAxle = setup.car().body().toRearAxle();
        tightest = LOCK_USE * setup.car().tightestCurvature();
        curvatureRate =
                RATE_USE * setup.car().steering().maxRate() / setup.car().body().wheelbase();
    }

    /** From the car for so many metres, to be driven at up to a speed. Its points have no speed of their own. */
    List<PathPoint> from(CarState car, RoadPoint start, double length, double speed, Steering steering) {
        double x = car.pose().x();
        double y = car.pose().y();
        double yaw = car.pose().yaw();
        double s = start.s();
        boolean stands = car.speed() < STANDING;
        double curvature = stands ? 0 : car.yawRate() / car.speed();
        double change = curvatureRate * STEP / speed;
        var path = new ArrayList<PathPoint>();
        for (double distance = 0; distance <= length; distance += STEP) {
            var place = track.toRoad(x, y, s);
            s += track.ahead(s, place.s());
            double wanted = Maths.clamp(steering.curvature(Pose.level(x, y, yaw), place), -tightest, tightest);
            curvature = distance > 0
                    ? Maths.clamp(wanted, curvature - change, curvature + change)
                    : stands ? wanted : curvature;
            double heading = yaw + toRearAxle * curvature;
            path.add(new PathPoint(
                    x, y, heading, curvature, s, place.d(), track.banking(s), distance, Double.POSITIVE_INFINITY));
            x += STEP * Math.cos(heading + STEP * curvature / 2);
            y += STEP * Math.sin(heading + STEP * curvature / 2);
            yaw += STEP * curvature;
        }
        return path;
    }
}
