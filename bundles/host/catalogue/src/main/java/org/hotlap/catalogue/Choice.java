package org.hotlap.catalogue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hotlap.api.Settings;
import org.hotlap.files.Numerals;

/**
 * What is to fill a slot. {@link Choices} reads one from a profile.
 *
 * @param name of the strategy
 * @param fallback kept warm, to take over if the strategy fails
 * @param shadow run beside the strategy, to be compared with it
 */
public record Choice(String name, Settings settings, Optional<Choice> fallback, Optional<Choice> shadow) {
    /** A strategy with its default settings, and nothing beside it. */
    public static Choice of(String name) {
        return new Choice(name, Settings.DEFAULTS, Optional.empty(), Optional.empty());
    }

    public Choice withSettings(Settings settings) {
        return new Choice(name, settings, fallback, shadow);
    }

    public Choice withFallback(Choice fallback) {
        return new Choice(name, settings, Optional.of(fallback), shadow);
    }

    public Choice withShadow(Choice shadow) {
        return new Choice(name, settings, fallback, Optional.of(shadow));
    }

    /** As maps and strings which, written as JSON, {@link Choices#read} turns into an equal choice. */
    public Map<String, Object> plain() {
        var plain = new LinkedHashMap<String, Object>();
        plain.put(Choices.USE, name);
        settings.chosen()
                .forEach((key, value) ->
                        plain.put(key, value instanceof Double number ? Numerals.show(number) : value.toString()));
        plain.put(Choices.FALLBACK, fallback.<Object>map(Choice::plain).orElse(Choices.NONE));
        shadow.ifPresent(choice -> plain.put(Choices.SHADOW, choice.plain()));
        return plain;
    }

    /** The name, and the settings that are not at their defaults. */
    @Override
    public String toString() {
        return settings.chosen().isEmpty() ? name : name + " " + settings.chosen();
    }
}
