package org.hotlap.profile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.slots.Latency;
import org.hotlap.vehicle.RacingRules;

/**
 * A profile with every default and override filled in, its cars written out and its track files beside it, so that it
 * configures the same drivers on another day and machine. It has no events.
 *
 * @param document as maps, lists and strings
 * @param files those that the document names, by the relative path that it has for them
 */
public record PortableProfile(Map<String, Object> document, Map<String, Path> files) {
    public static PortableProfile of(Profile profile) {
        var portable = new PortableProfile(new LinkedHashMap<>(), new LinkedHashMap<>());
        portable.document.put("format", Profile.FORMAT);
        portable.document.putAll(profile.course().plain(portable::take));
        portable.document.putAll(EnvironmentKeys.plain(profile.environment()));
        portable.document.put("laps", profile.laps());
        portable.document.put("seed", String.valueOf(profile.seed()));
        portable.document.put("start", Profile.word(profile.start()));
        if (!profile.rules().racing().equals(RacingRules.USUAL)) {
            portable.document.put(
                    "rules",
                    new TreeMap<>(RacingRulesReader.plain(profile.rules().racing())));
        }
        portable.document.put(FirstMetresConfig.KEY, FirstMetresConfig.plain(profile.firstMetres()));
        portable.document.put(
                "cars", profile.cars().stream().map(PortableProfile::entry).toList());
        return portable;
    }

    private String take(Path file) {
        String place = files.size() + "/" + file.getFileName();
        files.put(place, file);
        return place;
    }

    private static Map<String, Object> entry(CarEntry entry) {

        var latency = entry.latency();
        var noise = entry.noise();
        var keys = new LinkedHashMap<String, Object>();
        keys.put("name", entry.name());
        keys.put("car", car(entry.car()));
        if (!entry.believed().equals(entry.car())) {
            keys.put("believed", Map.of("car", car(entry.believed())));
        }
        if (Double.isFinite(entry.speedLimit())) {
            keys.put("speed_limit_mps", entry.speedLimit());
        }
        if (Double.isFinite(entry.speedCeiling())) {
            keys.put("speed_ceiling_mps", entry.speedCeiling());
        }
        entry.lineup().choices().forEach((slot, choices) -> {
            var plain = choices.stream().map(StrategyChoice::plain).toList();
            keys.put(slot.key(), slot.takesSeveral() ? plain : plain.get(0));
        });
        keys.put("pace", Profile.word(entry.pace()));
        keys.put("sight", Profile.word(entry.sight()));
        keys.put("zones", Json.MAPPER.convertValue(entry.zones(), List.class));
        keys.put(
                "latency_s",
                new TreeMap<>(Latency.SLOTS.stream().collect(Collectors.toMap(Slot::word, latency::seconds))));
        keys.put(
                "noise",
                Map.of(
                        "state",
                        noise.state(),
                        "objects",
                        noise.objects(),
                        "misses",
                        noise.misses(),
                        "false_cars",
                        noise.falseCars()));
        return keys;
    }

    private static Object car(Car car) {
        return Node.parse(CarFile.text(car), car.name()).plain();
    }
}
