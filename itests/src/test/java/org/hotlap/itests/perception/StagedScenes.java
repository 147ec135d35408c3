package org.hotlap.itests.perception;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.CarFile;
import org.hotlap.perceptiontools.internal.source.GeneratedScans;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.perceptiontools.internal.source.Staging;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.scene.Scenery;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** Staged scenes on Las Vegas, for tests that call a detector themselves. */
final class StagedScenes {
    static final Track TRACK = Tracks.load("lvms");
    static final Car CAR = CarFile.load("av21");
    static final Setup SETUP = new Setup(
            TRACK,
            RaceLines.through(TRACK, CAR, new double[256]),
            CAR,
            OpticalSensors.all().toList(),
            1,
            Display.NONE);

    private StagedScenes() {}

    static List<Frame> seenBy(Sensor sensor, int count) {
        var samples = new ArrayList<LabelledScan>();
        new GeneratedScans(CAR.body(), sensor::equals, truth -> true)
                .forEach(
                        new Staging(List.of(TRACK), count, Scenery.USUAL_DUST, 11, false, Optional.empty()),
                        samples::add);
        return samples.stream().map(LabelledScan::frame).toList();
    }
}
