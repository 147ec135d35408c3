package org.hotlap.tracker.kf.internal;

import java.util.Comparator;
import java.util.List;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Tracker;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sightings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.estimation.Timeline;

/** Filters what the detectors found, fuses it in order of measurement, and reports the confirmed tracks. */
final class KalmanTracker implements Tracker {
    private final DetectionFilter filter;
    private final TrackTable table;
    private final Timeline<Sweep, TrackTable.State> timeline;
    private final TrackIds ids;

    KalmanTracker(Setup setup, Settings settings) {
        filter = new DetectionFilter(
                setup.track(),
                setup.car().body(),
                settings.get(KalmanStrategy.MIN_SCORE),
                settings.get(KalmanStrategy.EDGE_MARGIN));
        var motion = new CoordinatedTurn(setup.track(), setup.line());
        ids = new TrackIds(motion);
        table = new TrackTable(
                motion,
                new TrackLifecycle(
                        settings.get(KalmanStrategy.BIRTH_HITS),
                        settings.get(KalmanStrategy.PROOF),
                        settings.get(KalmanStrategy.HOLD),
                        settings.get(KalmanStrategy.HOLD_ALONGSIDE)));
        timeline = new Timeline<>(
                TrackTable.State.EMPTY,
                settings.get(KalmanStrategy.MAX_DELAY),
                Sweep::time,
                Comparator.comparing(Sweep::sensor),
                table::after);
    }

    @Override
    public List<Opponent> track(Sightings sightings) {
        var car = sightings.car();
        for (var sighting : sightings.fresh()) {
            var sweep = filter.of(sighting);
            // Most pictures show no car, and each that came late would cost a rewind.
            boolean informative = !sweep.fixes().isEmpty() || sighting.sensor().kind() != Sensor.Kind.CAMERA;
            if (informative && sweep.time() <= car.time() + Tick.PERIOD) {
                timeline.add(sweep);
            }
        }
        return ids.opponents(table.confirmedAt(timeline.estimate(car.time()), car), car);
    }
}
