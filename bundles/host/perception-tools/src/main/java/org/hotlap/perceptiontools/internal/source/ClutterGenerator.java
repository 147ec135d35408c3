package org.hotlap.perceptiontools.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.sim.scene.Clutter;
import org.hotlap.sim.scene.Mesh;
import org.hotlap.sim.scene.Prop;

/** Fills the road round a staged car as a pit lane, a cone course or a grid is filled. */
final class ClutterGenerator {
    private static final double BEHIND_M = 35;
    private static final double AHEAD_M = 75;
    private static final double WALL_PIECE_M = 4;
    private static final int SHAPES = 60;

    private final Track track;
    private final Body body;
    private final SplittableRandom random;
    private final List<Mesh> shapes;

    ClutterGenerator(Track track, Body body, SplittableRandom random) {
        this.track = track;
        this.body = body;
        this.random = random;
        shapes = Stream.generate(() -> Clutter.any(random)).limit(SHAPES).toList();
    }

    /**
     * Things near a place on the lap, none of which is inside a car.
     *
     * @param way 1 if the car there faces along the track, and −1 if against it
     */
    List<Prop> around(double s, int way, List<Pose> cars) {
        double from = s - (way > 0 ? BEHIND_M : AHEAD_M);
        var props = new ArrayList<Prop>();
        switch (random.nextInt(8)) {
            case 0, 1 -> pitLane(from, cars, props);
            case 2 -> coneCourse(from, props);
            case 3 -> scatter(from, random.nextInt(4, 40), props);
            case 4 -> paddock(s, way, props);
            default -> {}
        }
        return props.stream()
                .filter(prop -> cars.stream().noneMatch(car -> touches(prop, car)))
                .toList();
    }

    /** A low wall with a row of equipment on each side of it, and people round the cars. */
    private void pitLane(double from, List<Pose> cars, List<Prop> props) {
        int side = random.nextBoolean() ? 1 : -1;
        double wall = side * track.width(from, side) * random.nextDouble(0.4, 1);
        var piece = Clutter.pitWall(WALL_PIECE_M, random);
        double gaps = random.nextDouble(-0.3, 0.4);
        double spacing = random.nextDouble(2, 7);
        for (double s = from; s < from + BEHIND_M + AHEAD_M; s += WALL_PIECE_M) {
            if (random.nextDouble() > gaps) {
                props.add(place(piece, s, wall, 0));
            }
        }
        for (double s = from; s < from + BEHIND_M + AHEAD_M; s += random.nextDouble(spacing)) {
            props.add(place(
                    anyShape(),
                    s,
                    wall + side * random.nextDouble(-3, 7),
                    random.nextInt(4) * Math.PI / 2 + 0.1 * random.nextGaussian()));
        }
        for (var car : cars) {
            var place = track.toRoad(car);
            for (int i = random.nextInt(-3, 6); i > 0; i--) {
                var shape = random.nextInt(3) == 0 ? anyShape() : Clutter.person(random);
                props.add(place(
                        shape,
                        place.s() + random.nextDouble(-4.5, 4.5),
                        place.d() + random.nextDouble(-3, 3),
                        anyYaw()));
            }
        }
        scatter(from, random.nextInt(12), props);
    }

    /** Winding rows of cones, some in groups. */
    private void coneCourse(double from, List<Prop> props) {
        for (int row = random.nextInt(2, 7); row > 0; row--) {
            var cone = Clutter.cone(random);
            double middle = random.nextDouble(-7, 7);
            double swing = random.nextDouble(6);
            double wavelength = random.nextDouble(4, 15);
            double spacing = random.nextDouble(1, 8);
            for (double s = from; s < from + BEHIND_M + AHEAD_M; s += spacing * random.nextDouble(0.1, 1.5)) {
                props.add(place(cone, s, middle + swing * Math.sin(s / wavelength), anyYaw()));
            }
        }
        scatter(from, random.nextInt(8), props);
    }

    /** Things far and wide, as round an airfield or a car park. */
    private void paddock(double s, int way, List<Prop> props) {
        var middle = track.poseAt(s, 0, track.heading(s)).transform();
        for (int i = random.nextInt(30, 200); i > 0; i--) {
            var place = middle.toOuter(new Vector(way * random.nextDouble(-60, 155), random.nextDouble(-50, 50), 0));
            var pose = new Pose(place.x(), place.y(), place.z(), 0, 0, anyYaw());
            if (track.pastPaving(track.toRoad(pose)) > 0) {
                props.add(new Prop(pose, anyShape()));
            }
        }
    }

    private void scatter(double from, int count, List<Prop> props) {
        for (int i = 0; i < count; i++) {
            props.add(place(
                    anyShape(), from + random.nextDouble(BEHIND_M + AHEAD_M), random.nextDouble(-14, 14), anyYaw()));
        }
    }

    private Prop place(Mesh shape, double s, double d, double turn) {
        return new Prop(track.poseAt(s, d, track.heading(s) + turn), shape);
    }

    private Mesh anyShape() {
        return shapes.get(random.nextInt(shapes.size()));
    }

    private double anyYaw() {
        return random.nextDouble(2 * Math.PI);
    }

    private boolean touches(Prop prop, Pose car) {
        if (Math.hypot(prop.pose().x() - car.x(), prop.pose().y() - car.y())
                > 2 * prop.shape().radius() + body.length()) {
            return false;
        }
        var place = prop.pose().transform();
        var inCar = prop.shape()
                .points()
                .map(place::toOuter)
                .map(car.transform()::toInner)
                .toList();
        var along = inCar.stream().mapToDouble(Vector::x).summaryStatistics();
        var across = inCar.stream().mapToDouble(Vector::y).summaryStatistics();
        return Math.max(along.getMin(), -along.getMax()) < body.length() / 2
                && Math.max(across.getMin(), -across.getMax()) < body.width() / 2;
    }
}
