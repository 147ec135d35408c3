package org.hotlap.perceptiontools.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.sim.scene.CarShape;
import org.hotlap.sim.scene.Scene;
import org.hotlap.sim.scene.Scenery;

/** Puts cars on a track at random, without driving them. */
public final class SceneGenerator {
    private static final int RIVALS = 7;
    private static final double NEAR_M = 30;
    private static final double FARTHEST_M = 155;
    private static final double NEAR_SHARE = 0.3;
    private static final double AHEAD_SHARE = 0.65;
    private static final double SPUN_SHARE = 0.04;
    private static final double YAW_DEVIATION_RAD = 0.06;
    private static final double SWAY_DEVIATION_RAD = 0.003;
    private static final double CLEARANCE_M = 0.4;

    private final Track track;
    private final Body body;
    private final SplittableRandom random;

    public SceneGenerator(Track track, Body body, SplittableRandom random) {
        this.track = track;
        this.body = body;
        this.random = random;
    }

    /** A car anywhere on the lap, going either way round, with others before, beside and behind it. */
    public Scene next(Scenery scenery) {
        double s = random.nextDouble(track.length());
        int way = random.nextBoolean() ? 1 : -1;
        var viewer = swayed(place(s, way, false));
        var taken = new ArrayList<>(List.of(viewer));
        var rivals = new ArrayList<Scene.Rival>();
        for (int i = 0; i < RIVALS; i++) {
            double gap = random.nextDouble(random.nextDouble() < NEAR_SHARE ? NEAR_M : FARTHEST_M);
            int side = random.nextDouble() < AHEAD_SHARE ? way : -way;
            var pose = place(s + side * gap, way, random.nextDouble() < SPUN_SHARE);
            if (taken.stream().allMatch(other -> isBeyond(pose, other) || isBeyond(other, pose))) {
                taken.add(pose);
                rivals.add(new Scene.Rival(pose, CarShape.of(body, random.nextLong())));
            }
        }
        return new Scene(scenery, viewer, rivals);
    }

    private Pose place(double s, int way, boolean spun) {
        double right = body.width() / 2 - track.rightWidth(s);
        double left = track.leftWidth(s) - body.width() / 2;
        double slip = spun ? random.nextDouble(2 * Math.PI) : YAW_DEVIATION_RAD * random.nextGaussian();
        double yaw = track.heading(s) + (way > 0 ? 0 : Math.PI) + slip;
        return track.poseAt(s, right + random.nextDouble() * (left - right), Angles.wrap(yaw));
    }

    private Pose swayed(Pose pose) {
        double roll = pose.roll() + SWAY_DEVIATION_RAD * random.nextGaussian();
        double pitch = pose.pitch() + SWAY_DEVIATION_RAD * random.nextGaussian();
        return new Pose(pose.x(), pose.y(), pose.z(), roll, pitch, pose.yaw());
    }

    /** Whether one car lies wholly beyond a side or an end of another. */
    private boolean isBeyond(Pose car, Pose other) {
        var centre = other.transform().toInner(new Vector(car.x(), car.y(), car.z()));
        double cos = Math.abs(Math.cos(car.yaw() - other.yaw()));
        double sin = Math.abs(Math.sin(car.yaw() - other.yaw()));
        return Math.abs(centre.x()) > (body.length() * (1 + cos) + body.width() * sin) / 2 + CLEARANCE_M
                || Math.abs(centre.y()) > (body.width() * (1 + cos) + body.length() * sin) / 2 + CLEARANCE_M;
    }
}
