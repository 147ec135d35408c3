package org.hotlap.recorder.internal.writing;

import java.util.List;
import org.hotlap.api.prediction.Prediction;

/** What a predictor answered. The speeds round the lap are left out, since they would be most of a recording. */
record Predictions(List<Prediction> predictions) {
    static Predictions of(List<Prediction> whole) {
        return new Predictions(whole.stream()
                .map(one -> new Prediction(one.opponent(), one.paths()))
                .toList());
    }
}
