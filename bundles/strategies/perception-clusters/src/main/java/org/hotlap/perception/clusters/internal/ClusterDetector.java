package org.hotlap.perception.clusters.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.Detector;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.BodyMask;
import org.hotlap.clouds.SweepCorrection;

/** Unrolls the road, takes the ground away, groups what is left, and keeps the groups that have a car's size. */
final class ClusterDetector implements Detector {
    /** With a position worse than this, in metres, the map would crop the wrong points. */
    private static final double WORST_POSITION = 1;
    /** What is higher above the road than this is a bridge or a sign, in metres. */
    private static final double HEADROOM = 2.2;

    private final Track track;
    private final boolean useTrack;
    private final double range;
    private final double clearance;
    private final DustFilter dustFilter;
    private final boolean dropDust;
    private final Dbscan dbscan;
    private final BoxFit boxes;
    private final BodyMask body;
    private final SweepCorrection motion = new SweepCorrection();
    private final RoadCloud cloud = new RoadCloud();

    ClusterDetector(Setup setup, Settings settings) {
        track = setup.track();
        useTrack = settings.get(ClustersStrategy.USE_TRACK);
        range = settings.get(ClustersStrategy.RANGE);
        clearance = settings.get(ClustersStrategy.CLEARANCE);
        dustFilter = new DustFilter(Math.toRadians(settings.get(ClustersStrategy.BEAM_STEP)));
        dropDust = settings.get(ClustersStrategy.DROP_DUST);
        dbscan = new Dbscan(
                settings.get(ClustersStrategy.REACH_ALONG),
                settings.get(ClustersStrategy.REACH_ACROSS),
                settings.get(ClustersStrategy.MIN_POINTS));
        boxes = new BoxFit(setup.car().body());
        body = new BodyMask(setup.car().body());
    }

    @Override
    public boolean reads(Sensor sensor) {
        return sensor.kind() == Sensor.Kind.LIDAR;
    }

    @Override
    public double range() {
        return Math.min(range, Detector.super.range());
    }

    @Override
    public List<Detection> detect(Frame frame) {
        if (!(frame.scan() instanceof Cloud measured)) {
            return List.of();
        }
        var sweep = body.applied(measured);
        boolean mapped = useTrack && frame.car().positionError() < WORST_POSITION;
        var car = mapped ? frame.car().pose() : Pose.ORIGIN;
        var road = mapped ? RoadGrid.around(track, frame.car(), range) : RoadGrid.straight(range);
        float[] points = motion.points(sweep, frame.car());
        cloud.fill(points, car, road);
        var ground = new ClothFilter(cloud);
        var detections = new ArrayList<Detection>();
        for (var cluster : dbscan.clusters(cloud.between(sweep, ground, clearance, HEADROOM, dustFilter))) {
            var whole = car(cluster, road, ground, car);
            if (whole.isPresent()) {
                detections.add(whole.get());
            } else {
                // Two cars nose to tail, or a car and its dust, come apart at a shorter reach.
                dbscan.finer()
                        .clusters(cluster)
                        .forEach(part -> car(part, road, ground, car).ifPresent(detections::add));
            }
        }
        detections.removeIf(box -> body.overlaps(box.centre()));
        return motion.finish(sweep, frame.car(), points, withoutOverlaps(detections));
    }

    private Optional<Detection> car(List<PointColumn> cluster, RoadGrid road, ClothFilter ground, Pose own) {
        return dropDust && !DustFilter.solid(cluster) ? Optional.empty() : boxes.fit(cluster, road, ground, own);
    }

    /** A car that comes apart into a nose and a tail gives two boxes in one place, of which that with the higher score stays. */
    private List<Detection> withoutOverlaps(List<Detection> found) {
        found.sort(Comparator.comparingDouble(Detection::score).reversed());
        var kept = new ArrayList<Detection>();
        for (var box : found) {
            if (kept.stream().noneMatch(better -> boxes.overlap(better, box))) {
                kept.add(box);
            }
        }
        return kept;
    }
}
