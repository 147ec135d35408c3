package org.hotlap.car;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.TyreEffects.Coefficient;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;
import org.hotlap.files.TextFile;

/** A Magic Formula 5.2 or 6 tyre property file, turned into the keys of a car file. Camber and pressure are left out. */
final class TirFile {
    static final String KEY = "tir";

    private static final int MAX_MEBIBYTES = 2;

    /** The formula holds at any slip. */
    private static final double NEVER_SLIDING = 2;

    /** The coefficients whose sign follows that of the slip angle, and those whose sign follows the lateral force's. */
    private static final Set<Coefficient> OF_SLIP_ANGLE =
            Set.of(Coefficient.PHY1, Coefficient.PHY2, Coefficient.PEY3, Coefficient.RHX1, Coefficient.RBY3);

    private static final Set<Coefficient> OF_LATERAL_FORCE =
            Set.of(Coefficient.PVY1, Coefficient.PVY2, Coefficient.RVY1, Coefficient.RVY2);

    private record Value(String text, int line) {}

    private final Path file;
    private final Map<String, Value> values = new HashMap<>();
    private final double metres;
    private final double newtons;

    TirFile(Path file) {
        this.file = file;
        var lines = TextFile.read(file, MAX_MEBIBYTES).lines().toList();
        String section = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).split("[$!]", 2)[0].strip().toUpperCase(Locale.ROOT);
            String[] parts = line.split("=", 2);
            if (line.startsWith("[")) {
                section = line;
            } else if (parts.length == 2 && !parts[1].isBlank()) {
                // MASS is both a unit and a property.
                String key = (section.equals("[UNITS]") ? "UNIT " : "") + parts[0].strip();
                values.put(key, new Value(parts[1].replaceAll("['\"]", "").strip(), i + 1));
            }
        }
        metres = unit(
                "LENGTH", Map.of("METER", 1.0, "METERS", 1.0, "METRE", 1.0, "M", 1.0, "MM", 1e-3, "MILLIMETER", 1e-3));
        newtons = unit("FORCE", Map.of("NEWTON", 1.0, "N", 1.0, "KNEWTON", 1e3, "KN", 1e3));
        unit("ANGLE", Map.of("RADIAN", 1.0, "RADIANS", 1.0, "RAD", 1.0));
    }

    /** The keys of a tyre's section. */
    Node tyre() {
        double slipStiffness = required("PKX1");
        var keys = new LinkedHashMap<String, Node>();
        keys.put("nominal_load_n", node(nominalLoad(), "FNOMIN"));
        keys.put("radius_m", node(radius(), "UNLOADED_RADIUS"));
        keys.put("cornering_stiffness_nprad", node(corneringStiffness(), "PKY1"));
        keys.put("stiffest_load_n", node(nominalLoad() / Math.tan(stiffnessPhase() / 2), "PKY2"));
        keys.put("slip_stiffness", node(slipStiffness * scale("LKX"), "PKX1"));
        // (PKX1 + PKX2 dfz) exp(PKX3 dfz) ≈ PKX1 exp((PKX3 + PKX2 / PKX1) dfz)
        keys.put("slip_stiffness_growth", node(number("PKX3", 0) + number("PKX2", 0) / slipStiffness, "PKX3"));
        keys.put("lateral", curve("Y"));
        keys.put("longitudinal", curve("X"));
        if (number("IYY", 0) > 0) {
            keys.put("inertia_kgm2", node(required("IYY") * metres * metres, "IYY"));
        }
        if (number("QSY1", 0) > 0) {
            keys.put("rolling_resistance", node(required("QSY1") * scale("LMY"), "QSY1"));
        }
        return mapping(keys);
    }

    /** The keys of a tyre's section under {@code effects}. Relaxation lengths are those at the nominal load. */
    Node effects() {
        var coefficients = new LinkedHashMap<String, Node>();
        for (var coefficient : Coefficient.values()) {
            double value = number(coefficient.name(), 0) * scale(coefficient) * sign(coefficient);
            coefficients.put(EffectsReader.key(coefficient), node(value, coefficient.name()));
        }
        var keys = new LinkedHashMap<String, Node>();
        keys.put("magic_formula", mapping(coefficients));
        keys.put("sliding_slip", node(NEVER_SLIDING, "the formula"));
        // Version 5.2 states the lengths; version 6 states the carcass's stiffness C, and σ = K / C.
        if (number("PTX1", 0) > 0) {
            keys.put("longitudinal_relaxation_m", node(required("PTX1") * radius() * scale("LSGKP"), "PTX1"));
        } else if (number("LONGITUDINAL_STIFFNESS", 0) > 0) {
            keys.put(
                    "longitudinal_relaxation_m",
                    relaxation(required("PKX1") * scale("LKX") * nominalLoad(), "LONGITUDINAL_STIFFNESS"));
        }
        if (number("PTY1", 0) > 0) {
            double part = Math.sin(2 * Math.atan(1 / required("PTY2")));
            keys.put(
                    "lateral_relaxation_m",
                    node(required("PTY1") * part * radius() * scale("LFZO") * scale("LSGAL"), "PTY1"));
        } else if (number("LATERAL_STIFFNESS", 0) > 0) {
            keys.put(
                    "lateral_relaxation_m",
                    relaxation(corneringStiffness() * Math.sin(stiffnessPhase()), "LATERAL_STIFFNESS"));
        }
        return mapping(keys);
    }

    private Node relaxation(double slipStiffness, String carcass) {
        return node(slipStiffness / (required(carcass) * newtons / metres), carcass);
    }

    private Node curve(String axis) {
        // Some files make both the peak and the stiffness negative, which gives the same force.
        double friction = scale("LMU" + axis) * Math.signum(required("PD" + axis + "1"));
        return mapping(Map.of(
                "friction", node(required("PD" + axis + "1") * friction, "PD" + axis + "1"),
                "friction_per_load", node(number("PD" + axis + "2", 0) * friction, "PD" + axis + "2"),
                "shape", node(required("PC" + axis + "1") * scale("LC" + axis), "PC" + axis + "1"),
                "curvature", node(Math.min(1, number("PE" + axis + "1", 0) * scale("LE" + axis)), "PE" + axis + "1")));
    }

    private double nominalLoad() {
        return required("FNOMIN") * newtons * scale("LFZO");
    }

    private double radius() {
        return required("UNLOADED_RADIUS") * metres;
    }

    private double corneringStiffness() {
        return Math.abs(required("PKY1")) * nominalLoad() * scale("LKY");
    }

    /** The cornering stiffness at the nominal load is its most times the sine of this. A car file has PKY4 = 2. */
    private double stiffnessPhase() {
        return Math.abs(number("PKY4", 2) * Math.atan(1 / required("PKY2")));
    }

    private double scale(Coefficient coefficient) {
        return switch (coefficient) {
            case PEX2, PEX3 -> scale("LEX");
            case PEY2 -> scale("LEY");
            case PHX1, PHX2 -> scale("LHX");
            case PHY1, PHY2 -> scale("LHY");
            case PVX1, PVX2 -> scale("LVX") * scale("LMUX");
            case PVY1, PVY2 -> scale("LVY") * scale("LMUY");
            case RBX1 -> scale("LXAL");
            case RBY1 -> scale("LYKA");
            case RVY1, RVY2 -> scale("LVYKA") * Math.signum(required("PDY1"));
            default -> 1;
        };
    }

    /** Turns a right tyre into a left one, and a slip angle that pushes to the left into ISO 8855's. */
    private double sign(Coefficient coefficient) {
        double side =
                values.getOrDefault("TYRESIDE", new Value("LEFT", 0)).text().equals("RIGHT") ? -1 : 1;
        if (OF_SLIP_ANGLE.contains(coefficient)) {
            return -side * Math.signum(required("PKY1") * required("PKY2"));
        }
        return OF_LATERAL_FORCE.contains(coefficient) ? side : 1;
    }

    private double scale(String key) {
        return number(key, 1);
    }

    private double required(String key) {
        double value = number(key, 0);
        if (value == 0) {
            throw new BadInputException(
                    file + ": " + key + " is missing or zero. Give a tyre property file of Magic Formula 5.2 or 6.");
        }
        return value;
    }

    private double number(String key, double otherwise) {
        var value = values.get(key);
        return value == null
                ? otherwise
                : Numerals.parse(value.text(), value.text().contains(",") ? ',' : '.')
                        .orElseThrow(() -> error(value, key + " is \"" + value.text() + "\", which is no number."));
    }

    private double unit(String quantity, Map<String, Double> known) {
        var value = values.get("UNIT " + quantity);
        return value == null
                ? 1
                : Optional.ofNullable(known.get(value.text()))
                        .orElseThrow(() -> error(
                                value,
                                "the unit of " + quantity + " is " + value.text() + ". Save the file in SI units."));
    }

    private BadInputException error(Value value, String message) {
        return new BadInputException(file + ":" + value.line() + ": " + message);
    }

    private Node node(double value, String from) {
        if (!Double.isFinite(value)) {
            throw new BadInputException(file + ": what follows from " + from + " is not finite.");
        }
        return Node.of(Numerals.show(value + 0.0), file + ", the value from " + from);
    }

    private Node mapping(Map<String, Node> entries) {
        return Node.of("", file.toString()).replacedBy(entries);
    }
}
