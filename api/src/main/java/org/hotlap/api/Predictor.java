package org.hotlap.api;

import java.util.List;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.prediction.Prediction;
import org.osgi.annotation.versioning.ConsumerType;

/** Predicts where the opponents will drive, 25 times a second while there are any. */
@ConsumerType
public interface Predictor extends Stage {
    /** At most one prediction for each opponent. One that is left out is taken to keep its speed and its d. */
    List<Prediction> predict(Traffic traffic);
}
