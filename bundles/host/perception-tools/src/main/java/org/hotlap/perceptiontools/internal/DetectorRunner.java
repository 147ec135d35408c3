package org.hotlap.perceptiontools.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Detector;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Tracker;
import org.hotlap.api.car.Car;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.perceptiontools.internal.source.GeneratedScans;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** Runs a detector outside a race, with one instance for each track. */
final class DetectorRunner implements AutoCloseable {
    /** A detector is always set up with a track. For a scan from a file, it is told that the car is nowhere on it. */
    private static final String PLACEHOLDER_TRACK = "ims";

    private static final int LINE_POINTS = 256;

    private final StrategyDescriptor descriptor;
    private final Settings settings;
    private final Car car = CarFile.load("av21");
    private final Map<Optional<Track>, Detector> detectors = new HashMap<>();

    private final List<Tracker> trackers = new ArrayList<>();

    DetectorRunner(StrategyDescriptor descriptor, Settings settings) {
        this.descriptor = descriptor;
        this.settings = settings;
    }

    boolean reads(Sensor sensor) {
        return detector(Optional.empty()).reads(sensor);
    }

    /** Simulates just the sensors that the detector reads. */
    GeneratedScans staged(Predicate<Sensor> wanted, Predicate<List<Label>> shouldRender) {
        if (OpticalSensors.all().noneMatch(wanted.and(this::reads))) {
            throw new BadInputException(descriptor.name() + " reads none of the clouds or images that were asked for."
                    + " Use pointpillars or clusters for clouds, and yolo for images.");
        }
        return new GeneratedScans(car.body(), wanted.and(this::reads), shouldRender);
    }

    List<Detection> detect(LabelledScan sample) {
        var sensor = sample.scan().sensor();
        var detector = detector(sample.track());
        if (!detector.reads(sensor)) {
            throw new BadInputException(sensor.name() + ": " + descriptor.name() + " does not read "
                    + (sample.scan() instanceof Cloud
                            ? "clouds. Use pointpillars or clusters."
                            : "this image. Use yolo, with its setting cameras at all."));
        }
        return detector.detect(sample.frame());
    }

    /** A tracker at its default settings, which is closed with the detectors. */
    Tracker tracker(StrategyDescriptor choice, Track track) {
        var tracker = (Tracker) choice.strategy().create(setup(track), new Settings(Map.of()));
        trackers.add(tracker);
        return tracker;
    }

    @Override
    public void close() {
        trackers.forEach(Tracker::close);
        detectors.values().forEach(Detector::close);
    }

    private Detector detector(Optional<Track> known) {
        return detectors.computeIfAbsent(known, key -> (Detector)
                descriptor.strategy().create(setup(known.orElseGet(() -> Tracks.load(PLACEHOLDER_TRACK))), settings));
    }

    private Setup setup(Track track) {
        var middle = RaceLines.through(track, car, new double[LINE_POINTS]);
        return new Setup(track, middle, car, OpticalSensors.all().toList(), 0, Display.NONE);
    }
}
