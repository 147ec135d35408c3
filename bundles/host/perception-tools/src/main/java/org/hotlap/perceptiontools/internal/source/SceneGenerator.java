package org.hotlap.perceptiontools.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.sim.scene.CarShape;
import org.hotlap.sim.scene.Mesh;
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
    private static final double VARIED_SPUN_SHARE = 0.15;
    private static final double BODYWORK_SHARE = 0.6;
    private static final double FASTEST_MPS = 80;
    private static final double CORNERING_MPS2 = 25;
    private static final double SPEED_DEVIATION_MPS = 6;

    private final Track track;
    private final Body body;
    private final SplittableRandom random;
    private final boolean varied;
    private final ClutterGenerator clutter;

    /** Varied scenes also have other car shapes, motion, the viewer's own bodywork, and clutter on the road. */
    public SceneGenerator(Track track, Body body, SplittableRandom random, boolean varied) {
        this.varied = varied;
        clutter = new ClutterGenerator(track, body, random.split());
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
        double speed = varied && random.nextInt(3) == 0
                ? random.nextDouble(Math.min(FASTEST_MPS, Math.sqrt(CORNERING_MPS2 / Math.abs(track.curvature(s)))))
                : 0;
        var rivals = new ArrayList<Scene.Rival>();
        for (int i = 0; i < RIVALS; i++) {
            double gap = random.nextDouble(random.nextDouble() < NEAR_SHARE ? NEAR_M : FARTHEST_M);
            int side = random.nextDouble() < AHEAD_SHARE ? way : -way;
            var pose = place(s + side * gap, way, random.nextDouble() < (varied ? VARIED_SPUN_SHARE : SPUN_SHARE));
            if (taken.stream().allMatch(other -> isBeyond(pose, other) || isBeyond(other, pose))) {
                taken.add(pose);
                rivals.add(new Scene.Rival(pose, speedBeside(speed, pose, viewer), shape()));
            }
        }
        return new Scene(
                varied ? scenery.with(clutter.around(s, way, taken)) : scenery,
                new CarState(0, viewer, speed, 0, way * speed * track.curvature(s), 0, 0, 0),
                varied && random.nextDouble() < BODYWORK_SHARE ? Optional.of(ownShape()) : Optional.empty(),
                rivals);
    }

    private Mesh shape() {
        return varied && random.nextInt(4) > 0
                ? CarShape.varied(CarShape.size(body), random.nextLong())
                : CarShape.of(body, random.nextLong());
    }

    /** Down to the size of a kart. A low one may be turned round, so that only its place tells it from a car ahead. */
    private Mesh ownShape() {
        double scale = Math.min(1, random.nextDouble(0.45, 1.3));
        boolean turned = random.nextInt(5) < 2;
        var size = new Vector(
                (turned ? -scale : scale) * body.length(),
                Math.sqrt(scale) * body.width(),
                (turned ? 0.7 : 1) * CarShape.HEIGHT);
        return CarShape.varied(size, random.nextLong());
    }

    /** A car that points the viewer's way mostly keeps up with it. Any other stands still. */
    private double speedBeside(double speed, Pose car, Pose viewer) {
        boolean racing = speed > 0 && Math.cos(car.yaw() - viewer.yaw()) > 0.8 && random.nextInt(8) > 0;
        return racing ? Math.max(0, speed + SPEED_DEVIATION_MPS * random.nextGaussian()) : 0;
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
