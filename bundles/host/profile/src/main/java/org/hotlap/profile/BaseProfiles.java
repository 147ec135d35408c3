package org.hotlap.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.FileNames;
import org.hotlap.profile.inputs.ProfileSource;
import org.hotlap.profile.inputs.ProfileYaml;

/** Merges a profile with those that its key {@code base} names. Every value keeps its own file and line. */
final class BaseProfiles {
    static final String KEY = "base";
    private static final String CARS = "cars";
    private static final String NAME = "name";
    private static final int MOST_FILES = 64;

    /** Beside the slots, the keys whose value may be a name, which a later file can add settings to. */
    private static final Set<String> NAMED =
            Set.of("track", "rules", "link", "plant", "car", "believed", "fallback", "shadow");

    private final Deque<Path> chain = new ArrayDeque<>();
    private final Node document;
    private int read;

    BaseProfiles(ProfileSource source) {
        source.file().ifPresent(chain::add);
        var merged = expand(source.document(), source.folder());
        document = read == 0 ? merged : withInheritedStrategies(merged);
    }

    Node document() {
        return document;
    }

    /** The later value over the earlier: maps merge, cars merge by name, and anything else is replaced. */
    static Node merge(String key, Node earlier, Node later) {
        if (key.equals(CARS) && !earlier.isScalar()) {
            return cars(earlier, later);
        } else if (!later.isMapping()) {
            return later;
        }
        String nameKey = Edit.keyOfName(key);
        if (!earlier.isMapping()) {
            boolean takesName =
                    (NAMED.contains(key) || Slot.KEYS.contains(key)) && (!earlier.isList() || key.equals("track"));
            return takesName && later.find(nameKey).isEmpty()
                    ? merge(key, earlier.replacedBy(Map.of(nameKey, earlier)), later)
                    : later;
        }
        // The settings of one strategy or track mean nothing to another.
        if (use(earlier).isPresent() && use(later).isPresent() && !use(earlier).equals(use(later))) {
            return later;
        }
        var entries = new LinkedHashMap<>(earlier.entries());
        later.entries()
                .forEach((inner, value) -> entries.merge(inner, value, (below, above) -> merge(inner, below, above)));
        return later.replacedBy(entries);
    }

    private Node expand(Node layer, Path folder) {
        layer.requireFormat(Profile.FORMAT);
        layer.allowOnly(Profile.KEYS);
        var own = new LinkedHashMap<>(layer.entries());
        var bases = Stream.ofNullable(own.remove(KEY))
                .flatMap(names -> names.items().stream())
                .map(name -> base(name, folder))
                .toList();
        return Stream.concat(bases.stream(), Stream.of(layer.replacedBy(own)))
                .reduce((earlier, later) -> merge("", earlier, later))
                .orElseThrow();
    }

    private Node base(Node name, Path folder) {
        var named = folder.resolve(name.text().strip());
        var file = isSame(named, named.normalize()) ? named.normalize() : named;
        if (!Files.isRegularFile(file)) {
            throw name.error("there is no file " + file + ". Correct the path.");
        }
        if (chain.stream().anyMatch(other -> isSame(other, file))) {
            throw name.error("the bases form a cycle: "
                    + Stream.concat(chain.stream(), Stream.of(file))
                            .map(Path::toString)
                            .collect(Collectors.joining(" -> "))
                    + ". Remove one of them.");
        }
        if (++read > MOST_FILES) {
            throw name.error("past the limit of " + MOST_FILES + " bases.");
        }

        chain.addLast(file);
        var own = file.resolveSibling("");
        var merged = expand(Node.read(file), own);
        chain.removeLast();
        return ProfileSource.withAbsolutePlugins(FileNames.absoluteIfMissingToo(merged, own), own);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notAFile) {
            return false;
        }
    }

    /** What a map selects. Two versions of one strategy are the same. */
    private static Optional<String> use(Node mapping) {
        return mapping.find("use")
                .map(name -> ProfileYaml.flow(name).toLowerCase(Locale.ROOT).replaceFirst("@[\\w.-]+$", ""));
    }

    /** A count takes the first so many of the listed cars, and adds others if there are too few. */
    private static Node cars(Node earlier, Node later) {
        var cars = new ArrayList<>(earlier.items());
        if (later.isScalar()) {
            int count = later.integer(1, EntryReader.MAX_CARS);
            IntStream.iterate(0, place -> cars.size() < count, place -> place + 1)
                    .mapToObj(place -> later.replacedBy(EntryReader.usualName(place)))
                    .filter(name -> cars.stream().noneMatch(car -> nameOf(car).equals(name.word())))
                    .forEach(cars::add);
            return later.replacedBy(cars.subList(0, count));
        }
        var unmatched = new ArrayList<>(
                cars.stream().map(BaseProfiles::nameOf).map(Optional::of).toList());
        for (var car : later.items()) {
            int place = unmatched.indexOf(Optional.of(nameOf(car)));
            if (place < 0) {
                cars.add(car);
            } else {
                unmatched.set(place, Optional.empty());
                cars.set(place, merge("", asMapping(cars.get(place)), asMapping(car)));
            }
        }
        return later.replacedBy(cars);
    }

    /** Settings for one car, without {@code use}, add to the strategy that the top of the profile gives every car. */
    private static Node withInheritedStrategies(Node document) {
        return document.find(CARS)
                .filter(Node::isList)
                .map(cars -> document.with(
                        CARS,
                        cars.replacedBy(cars.items().stream()
                                .map(car -> {
                                    var entries =
                                            new LinkedHashMap<>(asMapping(car).entries());
                                    Slot.KEYS.forEach(key -> document.find(key)
                                            .ifPresent(shared -> entries.computeIfPresent(
                                                    key,
                                                    (same, own) -> own.isMapping() && use(own).isEmpty()
                                                            ? merge(key, shared, own)
                                                            : own)));
                                    return car.replacedBy(entries);
                                })
                                .toList())))
                .orElse(document);
    }

    static Node asMapping(Node car) {
        return car.isMapping() ? car : car.replacedBy(Map.of(NAME, car));
    }

    static String nameOf(Node car) {
        return asMapping(car).get(NAME).word();
    }
}
