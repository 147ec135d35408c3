package org.hotlap.estimator.online.internal;

import org.hotlap.api.Estimator;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Estimate;
import org.osgi.service.component.annotations.Component;

/** Offers the estimator {@code thermal}. */
@Component(service = Strategy.class)
public final class ThermalStrategy implements Strategy<Estimator> {

    @Override
    public String name() {
        return "thermal";
    }

    @Override
    public Class<Estimator> slot() {
        return Estimator.class;
    }

    @Override
    public String summary() {
        return "Believes the car file, and takes the grip from the tyres' temperature alone";
    }

    @Override
    public Estimator create(Setup setup, Settings settings) {
        var tyres = new TyreTemperature();
        return observations -> {
            observations.samples().forEach(sample -> tyres.update(sample.readings()));
            return new Estimate(CarEstimate.AS_FILED, Estimate.AS_FILED.grip(), tyres.warmth());
        };
    }
}
