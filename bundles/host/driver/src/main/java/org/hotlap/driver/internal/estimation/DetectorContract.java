package org.hotlap.driver.internal.estimation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Detector;
import org.hotlap.api.Stage;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.driver.internal.handover.Rejection;
import org.hotlap.driver.internal.handover.ShadowStatistics;
import org.hotlap.driver.internal.handover.SlotContract;
import org.hotlap.driver.internal.handover.SlotTiming;
import org.jspecify.annotations.Nullable;

/** A detector's duty. One call takes the newest scan of each sensor that it reads, so a slow one skips scans. */
final class DetectorContract implements SlotContract<List<Frame>, List<Sighting>> {
    /** More objects in one scan are a flood, which the tracker is spared. */
    private static final int MOST_DETECTIONS = 200;

    @Override
    public SlotTiming terms() {
        return SlotTiming.DETECTOR;
    }

    @Override
    public boolean reads(Stage stage, Sensor sensor) {
        return ((Detector) stage).reads(sensor);
    }

    @Override
    public @Nullable List<Frame> select(List<Frame> frames, StrategyDescriptor descriptor, List<Sensor> sensors) {
        var wanted = new ArrayList<Frame>(frames.size());
        for (var frame : frames) {
            if (sensors.contains(frame.scan().sensor())) {
                wanted.add(frame);
            }
        }
        return wanted.isEmpty() ? null : wanted;
    }

    @Override
    public List<Frame> merge(List<Frame> missed, List<Frame> frames) {
        var newest = new LinkedHashMap<String, Frame>();
        Stream.concat(missed.stream(), frames.stream())
                .forEach(frame -> newest.put(frame.scan().sensor().name(), frame));
        return List.copyOf(newest.values());
    }

    @Override
    public List<Sighting> call(Stage stage, List<Frame> frames) {
        var sightings = new ArrayList<Sighting>(frames.size());
        for (var frame : frames) {
            sightings.add(new Sighting(frame.scan().sensor(), frame.car(), ((Detector) stage).detect(frame)));
        }
        return sightings;
    }

    @Override
    public @Nullable Rejection check(List<Frame> frames, List<Sighting> sightings) {
        for (var sighting : sightings) {
            if (sighting.detections().size() > MOST_DETECTIONS) {
                return Rejection.implausible(
                        "found %d objects in one scan", sighting.detections().size());
            }
            for (var detection : sighting.detections()) {
                if (!isSound(detection)) {
                    return Rejection.invalid("returned a detection that is not finite");
                }
            }
        }
        return null;
    }

    @Override
    public void compare(List<Sighting> inCharge, List<Sighting> shadow, ShadowStatistics differences) {
        TrackerContract.compareObjects(centres(inCharge), centres(shadow), differences);
    }

    private static List<Vector> centres(List<Sighting> sightings) {
        return sightings.stream()
                .flatMap(s -> s.detections().stream()
                        .map(Detection::centre)
                        .map(s.car().pose().transform()::toOuter))
                .toList();
    }

    /** A plugin need not honour the API's null marks, and what it returns goes on to the tracker. */
    private static boolean isSound(Detection detection) {
        try {
            var motion = detection.motion();
            double sum = detection.score()
                    + detection.label().length()
                    + sum(detection.centre())
                    + TrackerContract.sum(detection.covariance())
                    + detection.yaw().orElse(0)
                    + detection.id().orElse(0)
                    + (detection.size().isPresent() ? sum(detection.size().get()) : 0);
            if (motion.isPresent()) {
                sum += sum(motion.get().velocity())
                        + TrackerContract.sum(motion.get().covariance())
                        + motion.get().yawRate().orElse(0);
            }
            return Double.isFinite(sum);
        } catch (NullPointerException incomplete) {
            return false;
        }
    }

    private static double sum(Vector vector) {
        return vector.x() + vector.y() + vector.z();
    }
}
