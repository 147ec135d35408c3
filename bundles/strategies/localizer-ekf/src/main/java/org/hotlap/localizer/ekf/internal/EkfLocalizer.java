package org.hotlap.localizer.ekf.internal;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.Display;
import org.hotlap.api.Localizer;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.LocalizerStatus;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.localization.filter.NavigationFilter;

/** The navigation filter on GNSS, heading, an inertial unit and wheel speeds. */
final class EkfLocalizer implements Localizer {
    private final NavigationFilter filter;
    private final Display display;

    EkfLocalizer(Setup setup, Settings settings) {
        filter = new NavigationFilter(setup, settings);
        NavigationFilter.require(setup, Sensor.Kind.GNSS);
        display = setup.display();
    }

    @Override
    public boolean reads(Sensor sensor) {
        return NavigationFilter.reads(sensor);
    }

    @Override
    public Optional<CarState> locate(Readings readings) {
        readings.fresh().forEach(reading -> filter.add(reading, readings.time()));
        var state = filter.advanceTo(readings.time());
        state.ifPresent(car -> display.value("since_fix_s", car.time() - filter.fixedAt()));
        return state;
    }

    @Override
    public LocalizerStatus status() {
        return new LocalizerStatus(filter.lateralError(), List.of());
    }
}
