package org.hotlap.profile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.FileNames;

/** Writes options into a profile's document, which then gives the same race without them, from any folder. */
final class OverrideWriter {
    private static final String CARS = "cars";
    private static final String TRACK = "track";

    private final Map<String, Node> keys;

    private OverrideWriter(Node document) {
        keys = new LinkedHashMap<>(document.entries());
    }

    /** For a document that has been read without error, and gave these starters. */
    static Node write(Node document, Path folder, Overrides overrides, List<CarEntry> starters) {
        var writer = new OverrideWriter(FileNames.absolute(document, "", folder));
        // In order of name, so that the track comes before its options.
        new TreeMap<>(overrides.values()).forEach((key, value) -> {
            if (key.equals(CARS)) {
                writer.count(value, starters);
            } else if (key.startsWith(TRACK + ".")) {
                writer.trackOption(key.substring(TRACK.length() + 1), value);
            } else {
                writer.forAll(key, FileNames.absolute(value, key, Path.of("")));
            }
        });
        return document.replacedBy(writer.keys);
    }

    private void forAll(String key, Node value) {
        keys.put(key, value);
        listed().ifPresent(cars -> keys.put(
                CARS,
                cars.replacedBy(
                        cars.items().stream().map(car -> without(car, key)).toList())));
    }

    private void trackOption(String key, Node value) {
        var track = keys.getOrDefault(TRACK, value.replacedBy("ims"));
        keys.put(TRACK, (track.isMapping() ? track : track.replacedBy(Map.of("use", track))).with(key, value));
    }

    private void count(Node option, List<CarEntry> starters) {
        var listed = listed().map(Node::items).orElse(List.of());
        if (listed.isEmpty()) {
            keys.put(CARS, option.replacedBy(String.valueOf(starters.size())));
            return;
        }
        var cars = IntStream.range(0, starters.size())
                .mapToObj(i -> i < listed.size()
                        ? listed.get(i)
                        : option.replacedBy(starters.get(i).name()))
                .toList();
        var names = cars.stream().map(BaseProfiles::nameOf).toList();
        keys.put(CARS, option.replacedBy(cars));
        keys.computeIfPresent(
                "events",
                (key, events) -> events.replacedBy(events.items().stream()
                        .map(event -> addressedTo(event, names))
                        .toList()));
    }

    /** An event that is left with no car stays, since cars at rest wait for the last event. */
    private static Node addressedTo(Node event, List<String> starters) {
        return event.find("car")
                .filter(names -> !names.items().stream().map(Node::word).allMatch(starters::contains))
                .map(names -> event.with(
                        "car",
                        names.replacedBy(names.items().stream()
                                .filter(name -> starters.contains(name.word()))
                                .toList())))
                .orElse(event);
    }

    private Optional<Node> listed() {
        return Optional.ofNullable(keys.get(CARS)).filter(cars -> !cars.isScalar());
    }

    private static Node without(Node car, String key) {
        if (!car.isMapping()) {
            return car;
        }
        var entries = new LinkedHashMap<>(car.entries());
        entries.remove(key);
        return car.replacedBy(entries);
    }
}
