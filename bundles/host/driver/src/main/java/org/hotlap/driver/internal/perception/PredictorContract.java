package org.hotlap.driver.internal.perception;

import java.util.List;
import org.hotlap.api.Predictor;
import org.hotlap.api.Stage;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.Track;
import org.hotlap.catalogue.Slot;
import org.hotlap.safety.checks.PredictionCheck;
import org.hotlap.safety.checks.Rejection;
import org.hotlap.slots.ShadowStatistics;
import org.hotlap.slots.SlotContract;
import org.jspecify.annotations.Nullable;

/** Calls, checks and compares predictors. */
final class PredictorContract implements SlotContract<Traffic, List<Prediction>> {
    /** Predictions are compared this far ahead, in seconds. */
    private static final double COMPARED_AT = 2;

    private final Track track;
    private final PredictionCheck check;

    PredictorContract(Track track) {
        this.track = track;
        check = new PredictionCheck(track);
    }

    @Override
    public Slot slot() {
        return Slot.PREDICTOR;
    }

    @Override
    public List<Prediction> call(Stage stage, Traffic traffic) {
        return List.copyOf(((Predictor) stage).predict(traffic));
    }

    @Override
    public @Nullable Rejection check(Traffic traffic, List<Prediction> predictions) {
        return check.check(traffic, predictions);
    }

    @Override
    public void compare(List<Prediction> inCharge, List<Prediction> shadow, ShadowStatistics differences) {
        for (var one : inCharge) {
            for (var other : shadow) {
                if (one.opponent() == other.opponent()) {
                    double time = one.likeliest().start() + COMPARED_AT;
                    var expected = one.likeliest().at(time);
                    var beside = other.likeliest().at(time);
                    differences.add("along_m", track.ahead(beside.s(), expected.s()));
                    differences.add("across_m", expected.d() - beside.d());
                }
            }
        }
    }
}
