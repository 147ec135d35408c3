package org.hotlap.estimator.online.internal;

import java.nio.file.Path;
import java.util.List;
import org.hotlap.api.Estimator;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.car.EstimateFile;
import org.osgi.service.component.annotations.Component;

/** Offers the estimator {@code online}. */
@Component(service = Strategy.class)
public final class OnlineStrategy implements Strategy<Estimator> {
    private static final Setting<Path> FROM =
            Setting.file("from", "An estimate to start from, as --save-estimate wrote it");

    @Override
    public String name() {
        return "online";
    }

    @Override
    public Class<Estimator> slot() {
        return Estimator.class;
    }

    @Override
    public String summary() {
        return "Learns grip by place, tyres, steering, brakes, engine and drag from the car's own sensors";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FROM);
    }

    @Override
    public Estimator create(Setup setup, Settings settings) {
        var file = settings.get(FROM);
        return new OnlineEstimator(
                setup,
                file.toString().isEmpty()
                        ? null
                        : SavedEstimate.asPrior(EstimateFile.read(file, setup.car(), setup.track())));
    }
}
