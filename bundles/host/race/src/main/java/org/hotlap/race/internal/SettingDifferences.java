package org.hotlap.race.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hotlap.cli.Json;
import org.hotlap.profile.PortableProfile;
import org.hotlap.profile.Profile;

/** The settings in which a profile's cars differ. */
final class SettingDifferences {
    private static final String ABSENT = "not set";

    private SettingDifferences() {}

    /** A row for each value of such a setting: its path in a profile, the value, and the cars that have it. */
    static List<List<String>> rows(Profile profile) {
        var cars = new LinkedHashMap<String, Map<String, String>>();
        for (var car :
                Json.MAPPER.valueToTree(PortableProfile.of(profile).document()).path("cars")) {
            var settings = new LinkedHashMap<String, String>();
            flatten("", car, settings);
            cars.put(String.valueOf(settings.remove("name")), settings);
        }
        return cars.values().stream()
                .flatMap(settings -> settings.keySet().stream())
                .distinct()
                .flatMap(path -> {
                    var byValue = cars.entrySet().stream()
                            .collect(Collectors.groupingBy(
                                    car -> value(car.getValue(), path),
                                    LinkedHashMap::new,
                                    Collectors.mapping(Map.Entry::getKey, Collectors.joining(", "))));
                    return byValue.entrySet().stream()
                            .filter(value -> byValue.size() > 1)
                            .map(value -> List.of(path, value.getKey(), value.getValue()));
                })
                .toList();
    }

    /** A car that believes nothing else believes its own file. */
    private static String value(Map<String, String> settings, String path) {
        return settings.getOrDefault(path, settings.getOrDefault(path.replaceFirst("^believed\\.", ""), ABSENT));
    }

    private static void flatten(String path, JsonNode node, Map<String, String> settings) {
        if (node.isObject()) {
            // A strategy is written as its name, or as a mapping with that name under "use".
            node.properties()
                    .forEach(entry -> flatten(
                            entry.getKey().equals("use") ? path : (path.isEmpty() ? "" : path + ".") + entry.getKey(),
                            entry.getValue(),
                            settings));
        } else {
            settings.put(path, node.isValueNode() ? node.asText() : node.toString());
        }
    }
}
