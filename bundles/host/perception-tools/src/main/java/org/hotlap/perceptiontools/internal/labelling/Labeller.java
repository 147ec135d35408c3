package org.hotlap.perceptiontools.internal.labelling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.BodyMask;
import org.hotlap.clouds.SweepCorrection;
import org.hotlap.perceptiontools.internal.source.CarLabels;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.sim.optics.Camera;
import org.hotlap.sim.scene.CarShape;
import org.hotlap.sim.scene.Light;
import org.hotlap.sim.scene.Mesh;
import org.hotlap.sim.scene.Scene;
import org.hotlap.sim.scene.Scenery;

/** Puts the opponents where their trajectories have them at a scan's time, and labels what the sensor could see. */
public final class Labeller {
    private static final double FARTHEST_M = 155;

    /** A slower car is taken to point along the road, in m/s. */
    private static final double SLOWEST_MPS = 3;

    /** A car with so many points counts as in view. */
    private static final double POINTS_IN_VIEW = 6;

    /** A point this far outside a box is still the car's, and one this near to its floor is the road's, in metres. */
    private static final double MARGIN_M = 0.15;

    /** Only other cars are known to hide a car. */
    private static final Scenery NO_SCENERY = new Scenery(List.of(), List.of(), List.of(), Light.of(0));

    private final RecordedDrive drive;
    private final List<Trajectory> opponents;
    private final Mesh shape;
    private final BodyMask mask;
    private final SweepCorrection motion = new SweepCorrection();
    private final Map<Sensor, Camera> cameras = new HashMap<>();

    Labeller(RecordedDrive drive, List<Trajectory> opponents) {
        this.drive = drive;
        this.opponents = opponents;
        shape = CarShape.of(drive.body(), 0);
        mask = new BodyMask(drive.body());
    }

    /**
     * Hands over the scans of some sensors, with their labels. With each comes what a network is given of it: a cloud masked and free of motion, or the image.
     */
    public void forEach(Predicate<Sensor> wanted, BiConsumer<LabelledScan, Scan> sink) {
        drive.scans(
                wanted.and(sensor ->
                        sensor.kind() == Sensor.Kind.LIDAR || sensor.lens().isPresent()),
                sample -> {
                    var scene = scene(sample.frame().car());
                    if (sample.scan() instanceof Cloud cloud) {
                        var boxes = scene.rivals().stream()
                                .map(rival -> CarLabels.box(scene, rival, drive.body()))
                                .toList();
                        float[] points = motion.points(mask.applied(cloud), scene.viewer());
                        motion.remember(cloud, scene.viewer(), boxes);
                        var sensor = new Sensor(
                                cloud.sensor().name(),
                                Sensor.Kind.LIDAR,
                                Pose.ORIGIN,
                                cloud.sensor().period());
                        var labels = boxes.stream()
                                .map(box -> new Label(box, OptionalDouble.of(inView(box, points))))
                                .toList();
                        sink.accept(sample.with(labels), new Cloud(sensor, cloud.time(), points));
                    } else {
                        var camera = cameras.computeIfAbsent(sample.scan().sensor(), Camera::new);
                        sink.accept(
                                sample.with(
                                        scaled(CarLabels.pictured(scene, camera, drive.body()), (Image) sample.scan())),
                                sample.scan());
                    }
                });
    }

    private Scene scene(CarState own) {
        var rivals = opponents.stream()
                .flatMap(opponent -> opponent
                        .place(own.time())
                        .filter(place -> Math.hypot(
                                        place.x() - own.pose().x(),
                                        place.y() - own.pose().y())
                                < FARTHEST_M)
                        .map(place -> rival(place, opponent.velocity(own.time()), own))
                        .stream())
                .toList();
        return new Scene(NO_SCENERY, own, Optional.empty(), rivals);
    }

    private Scene.Rival rival(Vector centre, Vector velocity, CarState own) {
        var track = drive.track();
        double speed = Math.hypot(velocity.x(), velocity.y());
        double course = speed < SLOWEST_MPS ? own.pose().yaw() : Math.atan2(velocity.y(), velocity.x());
        var place = track.toRoad(Pose.level(centre.x(), centre.y(), course));
        return new Scene.Rival(
                track.poseAt(place.s(), place.d(), speed < SLOWEST_MPS ? track.heading(place.s()) : course),
                speed,
                shape);
    }

    private static double inView(Detection box, float[] points) {
        var centre = box.centre();
        var size = box.size().orElseThrow();
        var frame = new Pose(centre.x(), centre.y(), centre.z(), 0, 0, box.yaw().orElseThrow()).transform();
        int inside = 0;
        for (int at = 0; at < points.length && inside < POINTS_IN_VIEW; at += Cloud.STRIDE) {
            if (Math.abs(points[at] - centre.x()) < size.x()) {
                var point = frame.toInner(new Vector(points[at], points[at + 1], points[at + 2]));
                if (Math.abs(point.x()) < size.x() / 2 + MARGIN_M
                        && Math.abs(point.y()) < size.y() / 2 + MARGIN_M
                        && Math.abs(point.z() - MARGIN_M) < size.z() / 2) {
                    inside++;
                }
            }
        }
        return inside / POINTS_IN_VIEW;
    }

    /** An image may have another size than its calibration. */
    private static List<Label> scaled(List<Label> labels, Image image) {
        var lens = image.sensor().lens().orElseThrow();
        double across = (double) image.width() / lens.width();
        double down = (double) image.height() / lens.height();
        return labels.stream()
                .map(label -> {
                    var box = label.object().pixels().orElseThrow();
                    var pixels = new Detection.Pixels(
                            across * box.left(), down * box.top(), across * box.right(), down * box.bottom());
                    return new Label(label.object().withPixels(pixels), label.inView());
                })
                .toList();
    }
}
