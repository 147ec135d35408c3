package org.hotlap.clouds;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;

/** Tells whether a detected car can be on the road: not in the air, under the ground or far behind the wall. */
public final class RoadFilter {
    /** With a worse position than this, in metres, the map is not used. */
    private static final double WORST_POSITION_M = 5;

    /** How far beside the paving a car that has left it is still reported, in metres. */
    private static final double RUN_OFF_M = 10;

    /** The road may be this far above or below the car's own plane, this much more for each metre, and at most so far. */
    private static final double HEIGHT_M = 2.5;

    private static final double STEEPEST_SLOPE = 0.1;
    private static final double GREATEST_HEIGHT_M = 10;

    private final Track track;

    public RoadFilter(Track track) {
        this.track = track;
    }

    /** Whether the car's place is known well enough to look up what it sees. In a scan from a file it is not. */
    private static boolean isOnMap(CarState own) {
        return own.positionError() < WORST_POSITION_M;
    }

    /** Other things than cars may be anywhere. A map may lack the hills, so its height is used only to keep a car, never to drop one. */
    public boolean allows(Detection detection, CarState own) {
        if (!detection.label().equals(Detection.CAR)) {
            return true;
        }
        var foot = detection.foot();
        double range = Math.hypot(foot.x(), foot.y());
        boolean level = Math.abs(foot.z()) < Math.min(HEIGHT_M + STEEPEST_SLOPE * range, GREATEST_HEIGHT_M);
        if (!isOnMap(own)) {
            return level;
        }
        var point = own.pose().transform().toOuter(foot);
        var place = track.toRoad(Pose.level(point.x(), point.y(), own.pose().yaw()));
        double error =
                Math.sqrt(detection.covariance().xx() + detection.covariance().yy())
                        + own.positionError()
                        + range * own.yawError();
        return track.pastPaving(place) < RUN_OFF_M + 2 * error
                && (level
                        || Math.abs(point.z()
                                        - track.toWorld(place.s(), place.d()).z())
                                < HEIGHT_M + error / 2);
    }
}
