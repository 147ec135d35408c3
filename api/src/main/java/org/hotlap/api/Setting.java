package org.hotlap.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * One thing that a profile may set on a strategy.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
    private final String name;
    private final Class<T> type;
    private final T defaultValue;
    private final String unit;
    private final String range;
    private final Predicate<T> allows;
    private final String help;

    private Setting(
            String name, Class<T> type, T defaultValue, String unit, String range, Predicate<T> allows, String help) {
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.unit = unit;
        this.range = range;
        this.allows = allows;
        this.help = help;
        accept(defaultValue);
    }

    /** A real number from {@code min} to {@code max}. The unit is empty for a ratio. */
    public static Setting<Double> number(
            String name, double defaultValue, double min, double max, String unit, String help) {
        return new Setting<>(
                name, Double.class, defaultValue, unit, min + " to " + max, v -> v >= min && v <= max, help);
    }

    /** A whole number from {@code min} to {@code max}. */
    public static Setting<Integer> count(String name, int defaultValue, int min, int max, String help) {
        return new Setting<>(
                name, Integer.class, defaultValue, "", min + " to " + max, v -> v >= min && v <= max, help);
    }

    /** On or off. */
    public static Setting<Boolean> flag(String name, boolean defaultValue, String help) {
        return new Setting<>(name, Boolean.class, defaultValue, "", "true or false", v -> true, help);
    }

    /** One of a few words, of which the first is the default. */
    public static Setting<String> choice(String name, List<String> choices, String help) {
        var allowed = List.copyOf(choices);
        return new Setting<>(
                name, String.class, allowed.get(0), "", String.join(", ", allowed), allowed::contains, help);
    }

    /** Free text. */
    public static Setting<String> text(String name, String defaultValue, String help) {
        return new Setting<>(name, String.class, defaultValue, "", "any text", v -> true, help);
    }

    /** A file, which the host resolves against the profile's folder. The default is the empty path. */
    public static Setting<Path> file(String name, String help) {
        return new Setting<>(name, Path.class, Path.of(""), "", "a file", v -> true, help);
    }

    /** The key in a profile. */
    public String name() {
        return name;
    }

    /** {@code Double}, {@code Integer}, {@code Boolean}, {@code String} or {@code Path}. */
    public Class<T> type() {
        return type;
    }

    /** The value where a profile gives none. */
    public T defaultValue() {
        return defaultValue;
    }

    /** The unit's symbol, or empty. */
    public String unit() {
        return unit;
    }

    /** The allowed values, in words. */
    public String range() {
        return range;
    }

    /** One line on what it does. */
    public String help() {
        return help;
    }

    /**
     * Returns the value if this setting allows it.
     *
     * @throws BadInputException if it has another type or is out of range
     */
    public T accept(Object value) {
        if (!type.isInstance(value) || !allows.test(type.cast(value))) {
            throw new BadInputException(
                    name + " cannot be " + value + ". Allowed: " + (range + " " + unit).strip() + ".");
        }
        return type.cast(value);
    }
}
