package org.hotlap.predictor.learned.internal;

import org.hotlap.api.Predictor;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.osgi.service.component.annotations.Component;

/** Offers the predictor {@code learned}. */
@Component(service = Strategy.class)
public final class LearnedStrategy implements Strategy<Predictor> {

    @Override
    public String name() {
        return "learned";
    }

    @Override
    public Class<Predictor> slot() {
        return Predictor.class;
    }

    @Override
    public String summary() {
        return "Learns each opponent's line, speeds and braking points, and gives several weighted futures";
    }

    @Override
    public Predictor create(Setup setup, Settings settings) {
        return new LearnedPredictor(setup);
    }
}
