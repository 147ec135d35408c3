package org.hotlap.perception.pointpillars.internal;

import java.util.List;
import org.hotlap.api.Detector;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.BodyMask;
import org.hotlap.clouds.RoadFilter;
import org.hotlap.clouds.SweepCorrection;
import org.hotlap.onnx.Inference;
import org.hotlap.onnx.NonMaximumSuppression;

/** From a sweep to cars: masking, motion correction, pillars, inference, decoding, suppression and filtering. */
final class PointPillars implements Detector {
    // The errors of the shipped model, measured with "hotlap evaluate". They grow with range, as the points thin out.
    private static final double NEAR_ERROR_M = 0.08;
    private static final double ERROR_ALONG_PER_M = 0.0017;
    private static final double ERROR_ACROSS_PER_M = 0.0008;

    /** What each unit of score below 1 adds to the errors, as a ratio. */
    private static final double ERROR_PER_LOST_SCORE = 4;

    private final PillarModel model;
    private final Pillars pillars;
    private final double maxOverlap;
    private final double originHeight;

    private final boolean filter;
    private final BodyMask body;
    private final RoadFilter road;
    private final SweepCorrection motion = new SweepCorrection();

    PointPillars(PillarModel model, Setup setup, Settings settings) {
        body = new BodyMask(setup.car().body());
        road = new RoadFilter(setup.track());
        filter = settings.get(Inference.FILTER);

        this.model = model;
        maxOverlap = settings.get(PointPillarsStrategy.MAX_OVERLAP);
        originHeight = settings.chosen().containsKey(PointPillarsStrategy.ORIGIN_HEIGHT.name())
                ? settings.get(PointPillarsStrategy.ORIGIN_HEIGHT)
                : model.originHeight();
        pillars = new Pillars(model.grid());
    }

    @Override
    public boolean reads(Sensor sensor) {
        return sensor.kind() == Sensor.Kind.LIDAR;
    }

    @Override
    public List<Detection> detect(Frame frame) {
        if (!(frame.scan() instanceof Cloud cloud)) {
            return List.of();
        }
        var sweep = filter ? body.applied(cloud) : cloud;
        float[] points = motion.points(sweep, frame.car());
        pillars.fill(points, (float) originHeight);
        if (pillars.size() == 0) {
            return List.of();
        }
        var proposals = model.boxes(pillars).stream().filter(Box::isFinite).toList();
        var found = NonMaximumSuppression.best(proposals, Box::score, this::same).stream()
                .map(this::detection)
                .filter(detection -> !filter || isPlausible(detection, frame.car()))
                .toList();
        return motion.finish(sweep, frame.car(), points, found);
    }

    @Override
    public void close() {
        model.close();
    }

    private boolean isPlausible(Detection detection, CarState own) {
        return !body.overlaps(detection.centre()) && road.allows(detection, own);
    }

    private boolean same(Box one, Box other) {
        return one.label().equals(other.label()) && one.overlap(other) > maxOverlap;
    }

    private Detection detection(Box box) {
        var centre = new Vector(box.centre().x(), box.centre().y(), box.centre().z() + originHeight);
        double range = Math.hypot(centre.x(), centre.y());
        double scoreFactor = 1 + ERROR_PER_LOST_SCORE * (1 - box.score());
        var covariance = Covariance.along(
                Math.atan2(centre.y(), centre.x()),
                scoreFactor * (NEAR_ERROR_M + ERROR_ALONG_PER_M * range),
                scoreFactor * (NEAR_ERROR_M + ERROR_ACROSS_PER_M * range));
        return Detection.of(box.label(), box.score(), centre, covariance).withBox(Angles.wrap(box.yaw()), box.size());
    }
}
