package org.hotlap.car;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hotlap.api.car.Aero;
import org.hotlap.api.car.Body;
import org.hotlap.api.car.Brakes;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Effects;
import org.hotlap.api.car.Limits;
import org.hotlap.api.car.Powertrain;
import org.hotlap.api.car.PushToPass;
import org.hotlap.api.car.Steering;
import org.hotlap.api.car.Tyre;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;
import org.hotlap.files.Spelling;

/** One section of a car file, laid over the same section of its base. It knows the keys and their sane ranges. */
final class CarReader {
    private final List<Node> layers;
    private final Set<String> known = new LinkedHashSet<>();

    private CarReader(List<Node> layers) {
        this.layers = layers;
    }

    /** The car that these documents describe; the first one's values win. */
    static Car car(String name, List<Node> documents) {
        var file = new CarReader(documents);
        file.known.addAll(List.of("format", "name", "base"));
        var body = file.section("body", CarReader::body);
        return file.whole(f -> new Car(
                name,
                body,
                f.section("aero", CarReader::aero),
                f.section("front_tyre", CarReader::tyre),
                f.section("rear_tyre", CarReader::tyre),
                f.section("powertrain", CarReader::powertrain),
                f.section("steering", CarReader::steering),
                f.section("brakes", CarReader::brakes),
                f.section("limits", CarReader::limits),
                f.optional("effects", section -> EffectsReader.read(section, body), Effects.NONE)));
    }

    private Body body() {
        return new Body(
                number("mass_kg", 200, 5000),
                number("yaw_inertia_kgm2", 100, 20_000),
                number("to_front_axle_m", 0.3, 4),
                number("to_rear_axle_m", 0.3, 4),
                number("cg_height_m", 0, 1),
                number("track_width_m", 0.5, 3),
                number("front_roll_share", 0, 1),
                number("length_m", 1, 8),
                number("width_m", 0.5, 3));
    }

    private Aero aero() {
        return new Aero(
                number("drag_area_m2", 0, 5),
                number("front_downforce_area_m2", 0, 5),
                number("rear_downforce_area_m2", 0, 5),
                number("air_density_kgpm3", 0.5, 2));
    }

    private Tyre tyre() {
        known.add(TirFile.KEY);
        return new Tyre(
                number("radius_m", 0.1, 0.6),
                number("inertia_kgm2", 0.01, 10),
                number("rolling_resistance", 0, 0.2),
                number("nominal_load_n", 300, 20_000),
                number("cornering_stiffness_nprad", 5000, 2e6),
                number("stiffest_load_n", 1000, 1e5),
                number("slip_stiffness", 5, 120),
                number("slip_stiffness_growth", -1, 1),
                section("lateral", CarReader::curve),
                section("longitudinal", CarReader::curve));
    }

    private Tyre.Curve curve() {
        return new Tyre.Curve(
                number("friction", 0.1, 3),
                number("friction_per_load", -0.5, 0),
                number("shape", 1.05, 2.2),
                number("curvature", -10, 1));
    }

    private Powertrain powertrain() {
        var rpm = numbers("rpm", 100, 25_000);
        var closed = column("closed_nm", rpm.size());
        var half = column("half_nm", rpm.size());
        var full = column("full_nm", rpm.size());
        var map = new ArrayList<Powertrain.Torque>();
        for (int i = 0; i < rpm.size(); i++) {
            if (rpm.size() < 2 || (i > 0 && rpm.get(i) <= rpm.get(i - 1))) {
                throw value("rpm").error("give at least two engine speeds, each higher than the one before.");
            }
            if (closed.get(i) >= half.get(i) || half.get(i) >= full.get(i)) {
                throw value("half_nm")
                        .error("at " + Numerals.show(rpm.get(i))
                                + " rpm the torque must rise from closed_nm through half_nm to full_nm.");
            }
            map.add(new Powertrain.Torque(rpm.get(i) * Engine.RPM, closed.get(i), half.get(i), full.get(i)));
        }
        var gears = numbers("gears", 0.1, 20);
        if (gears.isEmpty()
                || !gears.equals(gears.stream()
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList())) {
            throw value("gears").error("list the ratios from first gear up, each smaller than the one before.");
        }
        return new Powertrain(
                map,
                gears,
                number("final_drive", 0.5, 20),
                number("efficiency", 0.1, 1),
                number("lag_s", 0, 1),
                number("shift_time_s", 0, 1),
                optional(
                        "push_to_pass",
                        push -> new PushToPass(push.number("boost", 0, 0.5), push.number("budget_s", 1, 1000)),
                        PushToPass.NONE));
    }

    private Steering steering() {
        return new Steering(
                number("max_angle_rad", 0.05, 0.8),
                number("max_rate_radps", 0.05, 20),
                number("delay_s", 0, 0.5),
                number("lag_s", 0, 0.5));
    }

    private Brakes brakes() {
        return new Brakes(
                number("max_force_n", 1000, 2e5),
                number("front_share", 0.1, 0.9),
                number("delay_s", 0, 0.5),
                number("lag_s", 0, 0.5));
    }

    private Limits limits() {
        return new Limits(
                grades("oil_pressure_kpa", 2000, false),
                grades("fuel_pressure_kpa", 50_000, false),
                grades("coolant_c", 300, true),
                grades("battery_v", 1000, false),
                grades("tyre_pressure_kpa", 1000, false),
                grades("tyre_leak_kpa", 1000, true),
                grades("steering_offset_rad", 0.8, true));
    }

    private Limits.Grades grades(String key, double max, boolean rising) {
        var grades = section(
                key,
                g -> new Limits.Grades(g.number("warn", 0, max), g.number("slow", 0, max), g.number("stop", 0, max)));
        int sign = rising ? 1 : -1;
        if (sign * grades.warn() >= sign * grades.slow() || sign * grades.slow() >= sign * grades.stop()) {
            throw value(key)
                    .error("warn, slow and stop are %s, %s and %s. Make each %s than the one before."
                            .formatted(
                                    Numerals.show(grades.warn()),
                                    Numerals.show(grades.slow()),
                                    Numerals.show(grades.stop()),
                                    rising ? "higher" : "lower"));
        }
        return grades;
    }

    private <T> T section(String key, Function<CarReader, T> reader) {
        value(key);
        return new CarReader(layers.stream()
                        .flatMap(layer -> layer.find(key).stream())
                        .toList())
                .whole(reader);
    }

    /** A section that may be absent. The word {@code none} in its place drops what the base has there. */
    <T> T optional(String key, Function<CarReader, T> reader, T otherwise) {
        find(key)
                .filter(node ->
                        !node.isMapping() && (node.isList() || !node.word().equals("none")))
                .ifPresent(node -> {
                    throw node.error("give its keys, or \"none\".");
                });
        var given = layers.stream()
                .flatMap(layer -> layer.find(key).stream())
                .takeWhile(Node::isMapping)
                .toList();
        return given.isEmpty() ? otherwise : new CarReader(given).whole(reader);
    }

    Optional<Node> find(String key) {
        known.add(key);
        return layers.stream().flatMap(layer -> layer.find(key).stream()).findFirst();
    }

    double number(String key, double min, double max, double otherwise) {
        return find(key).map(node -> node.number(min, max)).orElse(otherwise);
    }

    private <T> T whole(Function<CarReader, T> reader) {
        T result = reader.apply(this);
        layers.get(0).allowOnly(known);
        return result;
    }

    private Node value(String key) {
        var top = layers.get(0);
        return find(key)
                .orElseThrow(() -> Spelling.nearest(key, top.entries().keySet())
                        .filter(typed -> !known.contains(typed))
                        .map(typed ->
                                top.get(typed).error("the key \"" + key + "\" is missing. Is this one meant to be it?"))
                        .orElseGet(() -> top.error(
                                "the key \"" + key + "\" is missing. Add it, or start from \"base: av21\".")));
    }

    private double number(String key, double min, double max) {
        return value(key).number(min, max);
    }

    private List<Double> numbers(String key, double min, double max) {
        return value(key).items().stream().map(item -> item.number(min, max)).toList();
    }

    private List<Double> column(String key, int rows) {
        var torques = numbers(key, -5000, 5000);
        if (torques.size() != rows) {
            throw value(key)
                    .error("has " + torques.size() + " values, and rpm has " + rows
                            + ". Give one torque for each engine speed.");
        }
        return torques;
    }
}
