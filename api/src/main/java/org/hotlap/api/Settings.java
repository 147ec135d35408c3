package org.hotlap.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The values that a profile chose for one strategy.
 *
 * @param chosen by the name of the setting; one that is absent has its default
 */
public record Settings(Map<String, Object> chosen) {
    /** Every setting at its default. */
    public static final Settings DEFAULTS = new Settings(Map.of());

    public Settings {
        chosen = Collections.unmodifiableMap(new TreeMap<>(chosen));
    }

    /** The chosen value, or else the default. */
    public <T> T get(Setting<T> setting) {
        return setting.accept(chosen.getOrDefault(setting.name(), setting.defaultValue()));
    }
}
