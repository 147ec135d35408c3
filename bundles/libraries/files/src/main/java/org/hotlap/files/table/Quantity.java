package org.hotlap.files.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** What a column measures, with the units that it may be in. */
public enum Quantity {
    LENGTH(Map.of("m meter meters metre metres", 1.0, "km", 1000.0, "cm", 0.01, "mm", 0.001, "ft feet foot", 0.3048)),
    ANGLE(Map.of("rad radian radians", 1.0, "deg degree degrees °", Math.PI / 180)),
    TIME(Map.of("s sec secs second seconds unixtime", 1.0, "ms", 1e-3, "us μs", 1e-6, "ns", 1e-9)),
    SPEED(Map.of("m/s mps", 1.0, "km/h kmh kph kmph", 1 / 3.6, "mph", 0.44704)),
    TURN_RATE(Map.of("rad/s radps rads", 1.0, "deg/s degps dps °/s deg/sec", Math.PI / 180)),
    PRESSURE(Map.of("pa", 1.0, "kpa", 1e3, "mpa", 1e6, "bar", 1e5, "psi", 6894.757)),
    SHARE(Map.of("fraction", 1.0, "% pct percent", 0.01));

    @SuppressWarnings("ImmutableEnumChecker") // A copy that cannot be changed.
    private final Map<String, Double> factors;

    Quantity(Map<String, Double> factorBySpellings) {
        var all = new HashMap<String, Double>();
        factorBySpellings.forEach(
                (spellings, factor) -> List.of(spellings.split(" ")).forEach(unit -> all.put(unit, factor)));
        factors = Map.copyOf(all);
    }

    /** What turns a value in this unit into SI, if it is a unit of this quantity. */
    Optional<Double> factor(String unit) {
        return Optional.ofNullable(factors.get(unit));
    }

    String units() {
        return String.join(", ", new TreeSet<>(factors.keySet()));
    }

    static boolean isUnit(String word) {
        return Arrays.stream(values()).anyMatch(quantity -> quantity.factors.containsKey(word));
    }
}
