package org.hotlap.profile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.files.Node;

/**
 * What it takes to stop a profile's first car, and no strategy: all that a watchdog process is told.
 *
 * @param car as its stack believes it to be
 */
public record WatchdogConfig(TrackSetup course, Car car, CalibrationSource calibrated, LinkConfig link) {
    /** As maps, lists and strings, with absolute paths. */
    public Map<String, Object> plain() {
        var plain =
                new LinkedHashMap<>(course.plain(file -> file.toAbsolutePath().toString()));
        plain.put("car", Node.parse(CarFile.text(car), car.name()).plain());
        calibrated.document().ifPresent(document -> plain.put(CalibrationSource.KEY, document.plain()));
        plain.put("link", link.links().stream().map(Node::plain).toList());
        plain.put("watchdog_ms", Math.round(1000 * link.watchdogTimeout()));
        plain.put("folder", link.folder().toAbsolutePath().toString());
        return plain;
    }

    /** Reads what {@link #plain} gave. */
    public static WatchdogConfig read(Node document) {
        var folder = Path.of(document.get("folder").text());
        var scope = new KeyScope(Overrides.NONE, folder, List.of(document));
        var course = new TrackSetup(scope);
        var car = CarFile.read(document.get("car"), folder);
        return new WatchdogConfig(
                course,
                car,
                CalibrationSource.read(scope),
                LinkConfig.read(scope, course).orElseThrow());
    }
}
