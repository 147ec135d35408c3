package org.hotlap.process.messages;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.sensing.Sensor;

/**
 * What a strategy knows before it drives.
 *
 * @param settings every declared setting, as text
 */
public record Start(
        TrackTable track, LineTable line, Car car, List<Sensor> sensors, long seed, Map<String, String> settings) {
    public static Start of(Setup setup, List<Setting<?>> declared, Settings settings) {
        var texts = new TreeMap<String, String>();
        declared.forEach(
                setting -> texts.put(setting.name(), settings.get(setting).toString()));
        return new Start(
                TrackTable.of(setup.track()),
                LineTable.of(setup.line(), setup.track().length()),
                setup.car(),
                setup.sensors(),
                setup.seed(),
                texts);
    }
}
