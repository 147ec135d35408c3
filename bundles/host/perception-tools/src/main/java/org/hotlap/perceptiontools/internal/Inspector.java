package org.hotlap.perceptiontools.internal;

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
import org.hotlap.api.car.Car;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Offer;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.Sample;
import org.hotlap.perceptiontools.internal.source.StagedSamples;
import org.hotlap.sim.optics.Rig;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** Runs a detector outside a race, with one instance for each track. */
final class Inspector implements AutoCloseable {
    /** A detector is always set up with a track. For a scan from a file, it is told that the car is nowhere on it. */
    private static final String STAND_IN_TRACK = "ims";

    private static final int LINE_POINTS = 256;

    private final Offer offer;
    private final Settings settings;
    private final Car car = CarFile.load("av21");
    private final Map<Optional<Track>, Detector> detectors = new HashMap<>();

    Inspector(Offer offer, Settings settings) {
        this.offer = offer;
        this.settings = settings;
    }

    boolean reads(Sensor sensor) {
        return detector(Optional.empty()).reads(sensor);
    }

    /** Simulates just the sensors that the detector reads. */
    StagedSamples staged(Predicate<Sensor> wanted, Predicate<List<Label>> worthAPicture) {
        if (Rig.all().noneMatch(wanted.and(this::reads))) {
            throw new BadInputException(offer.name() + " reads none of the clouds or images that were asked for."
                    + " Use pointpillars or clusters for clouds, and yolo for images.");
        }
        return new StagedSamples(car.body(), wanted.and(this::reads), worthAPicture);
    }

    List<Detection> detect(Sample sample) {
        var sensor = sample.scan().sensor();
        var detector = detector(sample.track());
        if (!detector.reads(sensor)) {
            throw new BadInputException(sensor.name() + ": " + offer.name() + " does not read "
                    + (sample.scan() instanceof Cloud
                            ? "clouds. Use pointpillars or clusters."
                            : "this image. Use yolo, with its setting cameras at all."));
        }
        return detector.detect(sample.frame());
    }

    @Override
    public void close() {
        detectors.values().forEach(Detector::close);
    }

    private Detector detector(Optional<Track> known) {
        return detectors.computeIfAbsent(known, key -> {
            var track = known.orElseGet(() -> Tracks.load(STAND_IN_TRACK));
            var middle = RaceLines.through(track, car, new double[LINE_POINTS]);
            var setup = new Setup(track, middle, car, Rig.all().toList(), 0, Display.NONE);
            return (Detector) offer.strategy().create(setup, settings);
        });
    }
}
