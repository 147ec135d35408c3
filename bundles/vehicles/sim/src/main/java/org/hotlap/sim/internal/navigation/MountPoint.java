package org.hotlap.sim.internal.navigation;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.sim.world.View;

/**
 * A point that is fixed to a car, in the world. The simulator moves cars in plan view, so height and tilt, and how they
 * change, follow from the road's surface under the car.
 */
record MountPoint(Vector position, Vector velocity) {
    /** Half the time over which the velocity is taken, in seconds. */
    private static final double STEP = 0.005;

    static MountPoint on(View view, Pose mount) {
        var point = new Vector(mount.x(), mount.y(), mount.z());
        var before = poseIn(view, -STEP).transform().toOuter(point);
        var after = poseIn(view, STEP).transform().toOuter(point);
        var position = view.own().state().pose().transform().toOuter(point);
        return new MountPoint(position, VectorSums.of(0.5 / STEP, after, -0.5 / STEP, before));
    }

    private static Pose poseIn(View view, double seconds) {
        var state = view.own().state();
        var pose = state.pose();
        double cos = Math.cos(pose.yaw());
        double sin = Math.sin(pose.yaw());
        double x = pose.x() + seconds * (state.vx() * cos - state.vy() * sin);
        double y = pose.y() + seconds * (state.vx() * sin + state.vy() * cos);
        var place = view.track().toRoad(x, y, view.own().place().s());
        var onRoad = view.track().poseAt(place.s(), place.d(), pose.yaw() + seconds * state.yawRate());
        return new Pose(x, y, onRoad.z(), onRoad.roll(), onRoad.pitch(), onRoad.yaw());
    }
}
