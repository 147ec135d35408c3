package org.hotlap.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.driver.Pace;
import org.hotlap.driver.Sight;
import org.hotlap.files.Node;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.ZoneReader;
import org.hotlap.track.laps.Corners;

/** Reads the cars of a profile. A car's key at the top of the profile holds for every car that lacks it. */
final class EntryReader {
    static final List<String> KEYS = Stream.of(
                    List.of("car", "believed", PlantReader.KEY, "speed_limit_mps", "speed_ceiling_mps"),
                    Slot.KEYS,
                    List.of("pace", "sight", "zones", "latency_s", "noise", CalibrationSource.KEY))
            .flatMap(List::stream)
            .toList();
    static final int MAX_CARS = 33;
    static final double MAX_SPEED_MPS = 200;

    private static final double MAX_NOISE = 100;
    private static final int USUAL_CARS = 6;
    private static final int MAX_NAME_LENGTH = 40;
    private static final List<String> COLOURS = List.of(
            "red", "blue", "green", "orange", "purple", "yellow", "teal", "pink", "brown", "grey", "lime", "navy");

    private final KeyScope top;
    private final Corners corners;
    private final Catalogue catalogue;
    private final Map<Optional<Node>, Car> loaded = new HashMap<>();

    EntryReader(KeyScope top, Catalogue catalogue, Corners corners) {
        this.corners = corners;
        this.top = top;
        this.catalogue = catalogue;
    }

    /** The cars that the profile lists, then as many more as it takes to reach the count that is asked for. */
    List<CarEntry> read(Node document) {
        var listed = document.find("cars")
                .filter(cars -> !cars.isScalar())
                .map(Node::items)
                .orElse(List.of());
        int count = count();
        var entries = new ArrayList<CarEntry>();
        for (var item : listed) {
            var name = item.isMapping() ? item.get("name") : item;
            if (item.isMapping()) {
                item.allowOnly(Stream.concat(Stream.of("name"), KEYS.stream()).toList());
            }
            entries.add(entry(name(name, entries), item.isMapping() ? top.within(item) : top, entries.size()));
        }
        for (int i = 0; entries.size() < count; i++) {
            String name = usualName(i);
            if (!isTaken(name, entries)) {
                entries.add(entry(name, top, entries.size()));
            }
        }
        return entries;
    }

    /** The name of the car at a place on the grid, where the profile lists none. */
    static String usualName(int place) {
        return place < COLOURS.size() ? COLOURS.get(place) : "car" + (place + 1);
    }

    /** How many of the cars take part. */
    int count() {
        return top.find("cars").map(EntryReader::count).orElse(defaultCount(linked()));
    }

    /** How many take part if the profile does not say. */
    static int defaultCount(boolean linked) {
        return linked ? 1 : USUAL_CARS;
    }

    /** Whether the first car is on a link. */
    boolean linked() {
        return top.find("link").isPresent();
    }

    private static int count(Node cars) {
        if (cars.isScalar()) {
            return cars.integer(1, MAX_CARS);
        }
        if (cars.items().isEmpty() || cars.items().size() > MAX_CARS) {
            throw cars.error(
                    "list 1 to " + MAX_CARS + " cars, not " + cars.items().size() + ".");
        }
        return cars.items().size();
    }

    private static String name(Node node, List<CarEntry> earlier) {
        String name = node.text().replace('\u00A0', ' ').strip();
        if (name.isEmpty() || name.length() > MAX_NAME_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
            throw node.error("a name is 1 to " + MAX_NAME_LENGTH + " characters on one line.");
        }
        if (isTaken(name, earlier)) {
            throw node.error("two cars are named \"" + name + "\". Rename one.");
        }
        return name;
    }

    private static boolean isTaken(String name, List<CarEntry> entries) {
        return entries.stream().anyMatch(entry -> entry.name().equalsIgnoreCase(name));
    }

    private CarEntry entry(String name, KeyScope scope, int place) {
        boolean first = place == 0;
        var car = loaded.computeIfAbsent(
                scope.find("car"),
                node -> node.map(n -> car(n, scope.folderOf("car"))).orElseGet(() -> CarFile.load("av21")));
        var noise = scope.find("noise").map(EntryReader::noise).orElse(SensorNoise.USUAL);
        var ceiling = scope.find("speed_ceiling_mps").map(node -> node.number(0, MAX_SPEED_MPS));
        var limit = scope.find("speed_limit_mps").map(node -> node.number(0, ceiling.orElse(MAX_SPEED_MPS)));
        return new CarEntry(
                name,
                FamilyReader.trueCar(top, car, place),
                scope.find("believed")
                        .map(node -> BelievedCar.read(node, car, scope.folderOf("believed")))
                        .orElse(car),
                PlantReader.read(scope),
                lineup(scope, noise, first && linked()),
                limit.or(() -> ceiling).orElse(Double.POSITIVE_INFINITY),
                ceiling.or(() -> limit).orElse(Double.POSITIVE_INFINITY),
                scope.find("latency_s").map(EntryReader::latency).orElse(Latency.USUAL),
                noise,
                CalibrationSource.read(scope),
                scope.find("pace")
                        .map(node -> KeyScope.keyword(node, Pace.class))
                        .orElse(first && linked() ? Pace.LEARN : Pace.TRUST),
                scope.find("sight")
                        .map(node -> KeyScope.keyword(node, Sight.class))
                        .orElse(Sight.STEER),
                scope.find("zones").map(node -> ZoneReader.read(node, corners)).orElse(List.of()));
    }

    /** A built-in name, a file, or the keys of a car file written in place. */
    static Car car(Node node, Path folder) {
        if (node.isMapping()) {
            return CarFile.read(node, folder);
        }
        String name = node.text().strip();
        return node.blaming(() -> CarFile.load(name, folder));
    }

    private static boolean needsFilter(SensorNoise noise) {
        return noise.objects() > SensorNoise.USUAL.objects() || noise.misses() > 0 || noise.falseCars() > 0;
    }

    private Lineup lineup(KeyScope scope, SensorNoise noise, boolean onLink) {
        var detectors = choices(scope, Slot.DETECTOR, onLink ? List.of() : List.of(Slot.DETECTOR.standard()));
        // Only the simulator's exact readings can do without a filter.
        var usual = Map.of(
                Slot.LOCALIZER,
                onLink ? "ekf" : Slot.LOCALIZER.standard(),
                Slot.TRACKER,
                onLink || needsFilter(noise) ? "kf" : Lineup.trackerFor(detectors));
        var lineup = Lineup.of(slot -> slot == Slot.DETECTOR
                ? detectors
                : choices(scope, slot, List.of(usual.getOrDefault(slot, slot.standard()))));
        scope.find(Slot.CONTROLLER.key()).ifPresent(place -> check(lineup, place, catalogue));
        if (onLink) {
            lineup.choices().forEach((slot, choices) -> refuseTruth(scope, slot.key(), choices));
        }
        return lineup;
    }

    private static void refuseTruth(KeyScope scope, String key, List<StrategyChoice> choices) {
        choices.stream()
                .flatMap(choice -> LinkConfig.refusal(choice).stream())
                .findFirst()
                .ifPresent(refusal -> {
                    throw scope.find(key).orElseThrow().error(refusal + ".");
                });
    }

    private List<StrategyChoice> choices(KeyScope scope, Slot slot, List<String> otherwise) {
        var reader = new StrategyChoiceReader(catalogue, scope.folderOf(slot.key()));
        return scope.find(slot.key())
                .map(node -> reader.readAll(slot, node))
                .orElseGet(() ->
                        otherwise.stream().map(name -> reader.named(slot, name)).toList());
    }

    static void check(Lineup lineup, Node place, Catalogue catalogue) {
        try {
            lineup.check(catalogue);
        } catch (BadInputException e) {
            throw place.error(String.valueOf(e.getMessage()));
        }
    }

    private static SensorNoise noise(Node node) {
        node.allowOnly("state", "objects", "misses", "false_cars");
        return new SensorNoise(
                node.find("state").map(value -> value.number(0, MAX_NOISE)).orElse(SensorNoise.USUAL.state()),
                node.find("objects").map(value -> value.number(0, MAX_NOISE)).orElse(SensorNoise.USUAL.objects()),
                node.find("misses").map(value -> value.number(0, 1)).orElse(SensorNoise.USUAL.misses()),
                node.find("false_cars").map(value -> value.number(0, MAX_CARS)).orElse(SensorNoise.USUAL.falseCars()));
    }

    private static Latency latency(Node node) {
        node.allowOnly(Latency.SLOTS.stream().map(Slot::word).toList());
        var stated = new EnumMap<Slot, Double>(Slot.class);
        Latency.SLOTS.forEach(slot ->
                node.find(slot.word()).ifPresent(value -> stated.put(slot, value.number(0, Latency.MAX))));
        return new Latency(stated);
    }
}
