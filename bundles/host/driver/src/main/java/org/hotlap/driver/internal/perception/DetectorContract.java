package org.hotlap.driver.internal.perception;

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
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.safety.checks.DetectionCheck;
import org.hotlap.safety.checks.Rejection;
import org.hotlap.slots.ShadowStatistics;
import org.hotlap.slots.SlotContract;
import org.jspecify.annotations.Nullable;

/** Calls, checks and compares detectors. One call takes the newest scan of each sensor, so a slow one skips scans. */
final class DetectorContract implements SlotContract<List<Frame>, List<Sighting>> {

    @Override
    public Slot slot() {
        return Slot.DETECTOR;
    }

    @Override
    public @Nullable Rejection check(List<Frame> frames, List<Sighting> sightings) {
        return DetectionCheck.check(sightings);
    }

    @Override
    public boolean reads(Stage stage, Sensor sensor) {
        return ((Detector) stage).reads(sensor);
    }

    @Override
    public double range(Stage stage) {
        return ((Detector) stage).range();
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
}
