package org.hotlap.profile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Choice;
import org.hotlap.files.Node;

/**
 * A profile with every default and override filled in, its cars written out and its track files beside it, so that it
 * briefs the same drivers on another day and machine. It has no events.
 *
 * @param document as maps, lists and strings
 * @param files those that the document names, by the relative path that it has for them
 */
public record Portable(Map<String, Object> document, Map<String, Path> files) {
    public static Portable of(Profile profile) {
        var portable = new Portable(new LinkedHashMap<>(), new LinkedHashMap<>());
        portable.document.put("format", Profile.FORMAT);
        profile.course()
                .source()
                .forEach((key, value) -> portable.document.put(key, portable.relocated(value.node(), value.folder())));
        portable.document.put("laps", profile.laps());
        portable.document.put("seed", String.valueOf(profile.seed()));
        portable.document.put("start", Profile.word(profile.start()));
        portable.document.put(
                "cars", profile.cars().stream().map(Portable::entry).toList());
        return portable;
    }

    private Object relocated(Node node, Path folder) {
        if (node.isMapping()) {
            var entries = new LinkedHashMap<String, Object>();
            node.entries().forEach((key, value) -> entries.put(key, relocated(value, folder)));
            return entries;
        }
        if (node.isList()) {
            return node.items().stream().map(item -> relocated(item, folder)).toList();
        }
        // A track may be two files with a comma between them.
        return taken(node.text(), folder)
                .orElseGet(() -> Stream.of(node.text().split(",", -1))
                        .map(part -> taken(part, folder).orElse(part))
                        .collect(Collectors.joining(",")));
    }

    private Optional<String> taken(String name, Path folder) {
        var file = folder.resolve(name.strip());
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        String place = files.size() + "/" + file.getFileName();
        files.put(place, file);
        return Optional.of(place);
    }

    private static Map<String, Object> entry(Entry entry) {
        var lineup = entry.lineup();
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
        keys.put("localizer", lineup.localizer().plain());
        keys.put("detectors", lineup.detectors().stream().map(Choice::plain).toList());
        keys.put("tracker", lineup.tracker().plain());
        keys.put("planner", lineup.planner().plain());
        keys.put("controller", lineup.controller().plain());
        keys.put(
                "latency_s",
                Map.of("detector", latency.detector(), "tracker", latency.tracker(), "planner", latency.planner()));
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
