package org.hotlap.predictor.road.internal;

import org.hotlap.api.Predictor;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.osgi.service.component.annotations.Component;

/** Offers the predictor {@code road}. */
@Component(service = Strategy.class)
public final class RoadStrategy implements Strategy<Predictor> {

    @Override
    public String name() {
        return "road";
    }

    @Override
    public Class<Predictor> slot() {
        return Predictor.class;
    }

    @Override
    public String summary() {
        return "Each opponent keeps its curvature, follows the road, and brakes for turns as our car would";
    }

    @Override
    public Predictor create(Setup setup, Settings settings) {
        return new RoadPredictor(setup);
    }
}
