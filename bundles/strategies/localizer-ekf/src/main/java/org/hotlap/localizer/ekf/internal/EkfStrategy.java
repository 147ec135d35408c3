package org.hotlap.localizer.ekf.internal;

import java.util.List;
import org.hotlap.api.Localizer;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.localization.filter.FilterSettings;
import org.osgi.service.component.annotations.Component;

/** Offers the localizer {@code ekf}. */
@Component(service = Strategy.class)
public final class EkfStrategy implements Strategy<Localizer> {
    @Override
    public String name() {
        return "ekf";
    }

    @Override
    public Class<Localizer> slot() {
        return Localizer.class;
    }

    @Override
    public String summary() {
        return "Inertial Kalman filter on GNSS, heading and wheel speeds, with a health gate on each source";
    }

    @Override
    public List<Setting<?>> settings() {
        return FilterSettings.ALL;
    }

    @Override
    public Localizer create(Setup setup, Settings settings) {
        return new EkfLocalizer(setup, settings);
    }
}
