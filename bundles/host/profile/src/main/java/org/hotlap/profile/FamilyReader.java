package org.hotlap.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.files.Node;
import org.hotlap.sim.CarFamily;
import org.hotlap.sim.CarFamily.Range;

/** Reads the key {@code family}: {@code standard}, or the ranges of what varies. */
final class FamilyReader {
    static final String KEY = "family";

    private FamilyReader() {}

    static Optional<CarFamily> read(KeyScope scope) {
        return scope.find(KEY)
                .flatMap(node -> node.isMapping()
                        ? Optional.of(ranges(node))
                        : node.oneOf(
                                List.of(Optional.of(CarFamily.STANDARD), Optional.<CarFamily>empty()),
                                family -> family.isPresent() ? "standard" : "none"));
    }

    /** The true car at a place on the grid. It is one that a car file can describe, so that a recording can hold it. */
    static Car trueCar(KeyScope scope, Car nominal, int place) {
        return read(scope)
                .map(family -> CarFile.text(family.car(nominal, Profile.seed(scope), place)))
                .map(text -> scope.find(KEY)
                        .orElseThrow()
                        .blaming(() -> CarFile.read(Node.parse(text, "the drawn car"), Path.of(""))))
                .orElse(nominal);
    }

    private static CarFamily ranges(Node node) {
        node.allowOnly(
                "friction_scale",
                "front_cornering_stiffness_scale",
                "rear_cornering_stiffness_scale",
                "mass_scale",
                "brake_force_scale",
                "brake_balance_change",
                "added_steering_delay_s",
                "steering_offset_rad",
                "either_differential",
                "stretch_grip",
                "stretch_part_of_lap");
        return new CarFamily(
                scale(node, "friction_scale"),
                scale(node, "front_cornering_stiffness_scale"),
                scale(node, "rear_cornering_stiffness_scale"),
                scale(node, "mass_scale"),
                scale(node, "brake_force_scale"),
                range(node, "brake_balance_change", -0.3, 0.3, new Range(0, 0)),
                range(node, "added_steering_delay_s", 0, 0.4, new Range(0, 0)),
                range(node, "steering_offset_rad", -0.05, 0.05, new Range(0, 0)),
                node.find("either_differential").map(Node::flag).orElse(false),
                range(node, "stretch_grip", EnvironmentKeys.LEAST_GRIP, 1, new Range(1, 1)),
                range(node, "stretch_part_of_lap", 0, 0.99, CarFamily.STANDARD.stretchLength()));
    }

    private static Range scale(Node node, String key) {
        return range(node, key, BelievedCar.LEAST_SCALE, BelievedCar.GREATEST_SCALE, new Range(1, 1));
    }

    private static Range range(Node node, String key, double least, double most, Range otherwise) {
        return node.find(key)
                .map(value -> {
                    var ends = value.items();
                    if (ends.isEmpty() || ends.size() > 2) {
                        throw value.error("give one number, or the least and the most, as in [0.8, 1.2].");
                    }
                    double min = ends.get(0).number(least, most);
                    return new Range(min, ends.get(ends.size() - 1).number(min, most));
                })
                .orElse(otherwise);
    }
}
