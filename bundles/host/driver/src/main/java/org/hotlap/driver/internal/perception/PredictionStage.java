package org.hotlap.driver.internal.perception;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.Track;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.slots.SlotRunner;
import org.hotlap.slots.SlotSet;

/** Has the predictor say where the opponents will drive, and keeps its newest answer while that is of use. */
public final class PredictionStage {
    /** An older answer, in seconds, is worse than taking every opponent to keep its speed. */
    private static final double LONGEST_USE = 0.5;

    private final SlotRunner<Traffic, List<Prediction>> predictor;
    private double predictedAt;

    public PredictionStage(Track track, SlotSet slots) {
        predictor = slots.add(new PredictorContract(track));
    }

    public void ask(TickData tick) {
        if (tick.planningDue && tick.car != null) {
            predictor.ask(new Traffic(tick.car, tick.opponents, Optional.ofNullable(tick.plan), tick.orders));
        }
    }

    public void take(TickData tick) {
        var fresh = predictor.take();
        if (fresh != null) {
            tick.predictions = fresh;
            predictedAt = predictor.takenInput().car().time();
        } else if (tick.time() - predictedAt > LONGEST_USE) {
            tick.predictions = List.of();
        }
    }
}
