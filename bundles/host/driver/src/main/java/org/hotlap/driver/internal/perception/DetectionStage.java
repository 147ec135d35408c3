package org.hotlap.driver.internal.perception;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.perception.Sighting;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.slots.MultiSlotRunner;
import org.hotlap.slots.SlotRunner;
import org.hotlap.slots.SlotSet;

/** Gives each scan to the detectors with the car's state at its time, and collects what they find. */
public final class DetectionStage {
    private final MultiSlotRunner<List<Frame>, List<Sighting>> detectors;
    private final StateHistory history = new StateHistory();

    public DetectionStage(SlotSet slots) {
        detectors = slots.addSeveral(new DetectorContract());
    }

    public void ask(TickData tick) {
        if (tick.car != null) {
            history.add(tick.car);
        }
        var frames = new ArrayList<Frame>();
        boolean scanned = false;
        for (var reading : tick.readings.fresh()) {
            if (reading instanceof Scan scan) {
                scanned = true;
                var then = history.at(scan.time());
                if (then != null) {
                    frames.add(new Frame(scan, then));
                }
            }
        }
        // Without a state there is nothing to ask, and the detectors must not count as silent for that.
        if (scanned && tick.car != null) {
            detectors.ask(frames);
        }
    }

    public void take(TickData tick) {
        detectors.take(tick.sightings::addAll, List.of());
        if (tick.planningDue) {
            tick.sightRange = detectors.runners().stream()
                    .filter(runner -> !runner.lost())
                    .mapToDouble(SlotRunner::range)
                    .filter(range -> range > 0)
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }
}
