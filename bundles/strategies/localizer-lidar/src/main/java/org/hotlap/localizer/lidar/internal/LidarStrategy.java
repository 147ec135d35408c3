package org.hotlap.localizer.lidar.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Localizer;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.localization.filter.FilterSettings;
import org.hotlap.localization.filter.NavigationFilter;
import org.hotlap.localization.map.MapFile;
import org.osgi.service.component.annotations.Component;

/** Offers the localizer {@code lidar}. */
@Component(service = Strategy.class)
public final class LidarStrategy implements Strategy<Localizer> {
    static final Setting<Path> MAP = Setting.file("map", "The track's map, made by hotlap map.");

    @Override
    public String name() {
        return "lidar";
    }

    @Override
    public Class<Localizer> slot() {
        return Localizer.class;
    }

    @Override
    public String summary() {
        return "LiDAR sweeps registered to a map, fused with IMU, wheel speeds and whatever GNSS there is";
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Stream.of(MAP), FilterSettings.ALL.stream()).toList();
    }

    @Override
    public Localizer create(Setup setup, Settings settings) {
        var file = settings.get(MAP);
        if (file.equals(MAP.defaultValue())) {
            throw new BadInputException(
                    "it needs a map: write {use: lidar, map: FILE}. \"hotlap map RUN.mcap --out FILE\" makes one.");
        }
        NavigationFilter.require(setup, Sensor.Kind.LIDAR);
        return new LidarLocalizer(setup, settings, MapFile.read(file, setup.track()));
    }
}
