package org.hotlap.perceptiontools.internal.source;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;

/**
 * One cloud or image.
 *
 * @param sceneNumber the number of its scene, which the samples of several sensors share
 * @param track where it was taken, if that is known
 * @param truth the cars that are known to be there
 */
public record LabelledScan(int sceneNumber, Frame frame, Optional<Track> track, List<Label> truth) {
    /** The error of a position that is not known at all, in metres. Detectors then leave the map out. */
    private static final double UNKNOWN_PLACE_M = 1e6;

    /** A simulated scan. */
    static LabelledScan staged(int sceneNumber, Scan scan, CarState car, Track track, List<Label> truth) {
        return new LabelledScan(
                sceneNumber,
                new Frame(scan, new CarState(scan.time(), car.pose(), car.vx(), car.vy(), car.yawRate(), 0, 0, 0)),
                Optional.of(track),
                truth);
    }

    /** A scan from a file. */
    static LabelledScan stored(int sceneNumber, Scan scan) {
        return new LabelledScan(
                sceneNumber,
                new Frame(scan, new CarState(scan.time(), Pose.ORIGIN, 0, 0, 0, 0, 0, UNKNOWN_PLACE_M)),
                Optional.empty(),
                List.of());
    }

    /** The same scan with these cars. */
    public LabelledScan with(List<Label> cars) {
        return new LabelledScan(sceneNumber, frame, track, cars);
    }

    public Scan scan() {
        return frame.scan();
    }
}
