package org.hotlap.localization.map;

import org.hotlap.api.geometry.Pose;
import org.hotlap.localization.filter.PoseFix;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;

/**
 * How a LiDAR differs from its calibrated mount, as the mean over many registered sweeps. Yaw and position are compared with
 * the car's pose from GNSS. Roll and pitch are compared with the map's road, since accelerometers give them only to about 0.5°.
 */
public final class MountEstimate {
    /** A mount is wrong from this angle, in radians. The yaw from GNSS is good to about a third of it. */
    public static final double ANGLE_TOLERANCE = Math.toRadians(0.5);

    private final int memory;
    private Vector3 turn = Vector3.ZERO;
    private Vector3 shift = Vector3.ZERO;
    private int turns;
    private int shifts;

    /** It takes the mean of about so many of the latest sweeps. */
    public MountEstimate(int memory) {
        this.memory = memory;
    }

    /** Takes a registered sweep, with the car's pose at that time by GNSS. */
    public void add(Registration.Result sweep, Pose reference) {
        var fix = sweep.fix();
        var attitude = Rotation.of(reference);
        // One open direction is that along the road, which leaves the attitude fixed.
        if (fix.fixed().size() >= PoseFix.DIRECTIONS - 1 && sweep.road().isPresent()) {
            // To a sensor that is turned by t, the road's normal is z − t × z.
            var up = Rotation.of(fix.pose()).toInner(sweep.road().get().normal());
            double yaw = attitude.toInner(fix.turnFrom(attitude)).z();
            turn = towards(turn, new Vector3(up.y() / up.z(), -up.x() / up.z(), yaw), ++turns);
        }
        if (fix.fixed().size() == PoseFix.DIRECTIONS) {
            shift = towards(shift, attitude.toInner(fix.shiftFrom(reference)), ++shifts);
        }
    }

    private Vector3 towards(Vector3 mean, Vector3 sample, int count) {
        return mean.plus(sample.minus(mean).times(1.0 / Math.min(count, memory)));
    }

    /** How many sweeps have shown the attitude. */
    public int samples() {
        return turns;
    }

    /** By how much the LiDAR is turned, about the car's axes, in radians. */
    public Vector3 turn() {
        return turn;
    }

    /** Where the LiDAR really is, if the sweeps were taken to come from this mount. */
    public Pose corrected(Pose mount) {
        var rotation = Rotation.about(turn);
        return rotation.times(Rotation.of(mount)).poseAt(shift.plus(rotation.toOuter(Vector3.of(mount))));
    }
}
