package org.hotlap.truth.internal;

import java.util.Optional;
import org.hotlap.api.Localizer;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.TrueState;
import org.osgi.service.component.annotations.Component;

/** Takes the car's state from the simulator. */
@Component(service = Strategy.class)
public final class TruthLocalizer implements Strategy<Localizer> {
    @Override
    public String name() {
        return "truth";
    }

    @Override
    public Class<Localizer> slot() {
        return Localizer.class;
    }

    @Override
    public String summary() {
        return "The simulator's own state of the car, with a little noise";
    }

    @Override
    public Localizer create(Setup setup, Settings settings) {
        return new Localizer() {
            @Override
            public boolean reads(Sensor sensor) {
                return sensor.kind() == Sensor.Kind.TRUE_STATE;
            }

            @Override
            public Optional<CarState> locate(Readings readings) {
                return readings.latest(TrueState.class).map(TrueState::state);
            }
        };
    }
}
