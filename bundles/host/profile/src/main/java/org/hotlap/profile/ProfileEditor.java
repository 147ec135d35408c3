package org.hotlap.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.files.Node;

/** A profile's document and the values that override it, while edits are made to them. */
record ProfileEditor(Node document, Overrides overrides) {
    private static final String CARS = "cars";

    /** With all the edits made. */
    static ProfileEditor of(Node document, Overrides overrides) {
        var editor = new ProfileEditor(document, overrides);
        for (var edit : overrides.edits()) {
            editor = edit.path().size() > 2 && edit.path().get(0).equals(CARS)
                    ? editor.editOneCar(edit)
                    : editor.editAll(edit);
        }
        return editor;
    }

    /** Like an option, an edit of a car's key holds for every car, also for one with a value of its own. */
    private ProfileEditor editAll(Edit edit) {
        String key = edit.path().get(0);
        var overridden = Optional.ofNullable(overrides.values().get(key));
        if (overridden.isPresent()) {
            return new ProfileEditor(document, overrides.with(key, edit.apply(overridden, 1)));
        }
        var edited = document.with(key, edit.apply(document.find(key), 1));
        var listed = edited.find(CARS).filter(Node::isList);
        if (listed.isPresent() && EntryReader.KEYS.contains(key)) {
            var cars = listed.get().items().stream()
                    .map(car -> car.isMapping() && car.find(key).isPresent()
                            ? car.with(key, edit.apply(car.find(key), 1))
                            : car)
                    .toList();
            edited = edited.with(CARS, listed.get().replacedBy(cars));
        }
        return new ProfileEditor(edited, overrides);
    }

    private ProfileEditor editOneCar(Edit edit) {
        String key = edit.path().get(2);
        if (overrides.values().containsKey(key)) {
            throw edit.value()
                    .error("an option gives every car its " + key + ", so this would have no effect. Use --set " + key
                            + "=... in the option's place.");
        }
        var cars = new ArrayList<>(listedCars());
        int place = edit.indexIn(cars, edit.path().get(1));
        var car = BaseProfiles.asMapping(cars.get(place));

        cars.set(place, car.with(key, edit.apply(car.find(key).or(() -> document.find(key)), 3)));
        return new ProfileEditor(
                document.with(CARS, document.find(CARS).orElse(document).replacedBy(cars)), overrides);
    }

    /** The profile's list, or the cars that its count stands for. */
    private List<Node> listedCars() {
        var cars = document.find(CARS);
        if (cars.filter(node -> !node.isScalar()).isPresent()) {
            return cars.get().items();
        }
        var scope = new KeyScope(overrides, Path.of(""), List.of(document));
        int count = scope.find(CARS)
                .map(node -> node.integer(1, EntryReader.MAX_CARS))
                .orElse(EntryReader.defaultCount(scope.find("link").isPresent()));
        return IntStream.range(0, count)
                .mapToObj(place -> Node.of(EntryReader.usualName(place), CARS))
                .toList();
    }
}
