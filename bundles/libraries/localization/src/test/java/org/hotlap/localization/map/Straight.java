package org.hotlap.localization.map;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;
import org.hotlap.track.Tracks;

/** A level road along x between two walls, with or without buildings, and sweeps of points scattered over it. */
final class Straight {
    static final Track TRACK = Tracks.load("ims");
    static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.05);

    /** The straight lies on the track from here, in metres of s. */
    static final double START = 20;

    private static final Transform TO_WORLD =
            TRACK.poseAt(START, 0, TRACK.heading(START)).transform();
    private static final Body BODY = CarFile.load("av21").body();
    private static final double NOISE = 0.02;

    /** A rectangle from a corner along two sides, how many points a sweep has on it, and their scatter in metres. */
    record Face(Vector3 corner, Vector3 side, Vector3 other, int points, double noise) {}

    private final List<Face> faces = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    Straight() {
        this(12);
    }

    /** The right wall is always 12 m from the middle. */
    Straight(double leftWall) {
        var along = new Vector3(200, 0, 0);
        faces.add(new Face(new Vector3(-40, -12, 0), along, new Vector3(0, 24, 0), 80_000, NOISE));
        for (double y : List.of(-12.0, leftWall)) {
            faces.add(new Face(new Vector3(-40, y, 0), along, new Vector3(0, 0, 1.5), 8000, NOISE));
        }
    }

    /** With points that lie on no surface, behind the right wall. */
    Straight withFoliage() {
        faces.add(new Face(new Vector3(-40, -16, 3), new Vector3(200, 0, 0), new Vector3(0, 0, 3), 12_000, 0.6));
        return this;
    }

    /** With the side of a building or a car that faces along the road. */
    Straight with(double x, double y, double width, double height) {
        faces.add(new Face(
                new Vector3(x, y, 0),
                new Vector3(0, width, 0),
                new Vector3(0, 0, height),
                (int) (30 * width * height),
                NOISE));
        return this;
    }

    static Straight withBuildings() {
        return new Straight().with(45, 14, 9, 5).with(78, -24, 10, 6);
    }

    /** The pose in the world of a car on the straight. */
    static Pose pose(double x, double y, double yaw) {
        return Rotation.of(TRACK.poseAt(START, 0, TRACK.heading(START)))
                .times(Rotation.about(Vector3.Z.times(yaw)))
                .poseAt(Vector3.of(TO_WORLD.toOuter(new Vector(x, y, 0))));
    }

    /** A pose's place on the straight. */
    static Vector place(Pose pose) {
        return TO_WORLD.toInner(new Vector(pose.x(), pose.y(), pose.z()));
    }

    Sweep sweep(Pose from) {
        var sensor = from.transform();
        var points = FloatBuffer.allocate(
                Cloud.STRIDE * faces.stream().mapToInt(Face::points).sum());
        for (var face : faces) {
            for (int i = 0; i < face.points(); i++) {
                var on = face.corner()
                        .plus(face.side().times(random.nextDouble()))
                        .plus(face.other().times(random.nextDouble()));
                on = on.plus(new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                        .times(face.noise()));
                var seen = sensor.toInner(TO_WORLD.toOuter(new Vector(on.x(), on.y(), on.z())));
                points.put(new float[] {(float) seen.x(), (float) seen.y(), (float) seen.z(), 0});
            }
        }
        return Sweep.of(new Cloud(LIDAR, 0, points.array()), BODY, new CarState(0, from, 0, 0, 0, 0, 0, 0));
    }

    SurfelMap map() {
        var builder = new MapBuilder(TRACK);
        for (double x = 0; x < 120; x += 1.5) {
            builder.add(sweep(pose(x, 0, 0)), pose(x, 0, 0));
        }
        return builder.build();
    }
}
