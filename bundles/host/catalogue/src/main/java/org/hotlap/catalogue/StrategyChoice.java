package org.hotlap.catalogue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.Settings;
import org.hotlap.files.Numerals;

/**
 * What is to fill a slot. {@link StrategyChoiceReader} reads one from a profile.
 *
 * @param name of the strategy, with {@code @version} if it selects a build
 * @param fallback kept warm, to take over if the strategy fails
 * @param shadow run beside the strategy, to be compared with it
 */
public record StrategyChoice(
        String name, Settings settings, Optional<StrategyChoice> fallback, Optional<StrategyChoice> shadow) {
    /** A strategy with its default settings, and nothing beside it. */
    public static StrategyChoice of(String name) {
        return new StrategyChoice(name, Settings.DEFAULTS, Optional.empty(), Optional.empty());
    }

    /** The name without a version. */
    public String strategy() {
        return name.split("@", 2)[0];
    }

    /** This choice and all that stand beside it. */
    public Stream<StrategyChoice> members() {
        return Stream.concat(
                Stream.of(this),
                Stream.concat(fallback.stream(), shadow.stream()).flatMap(StrategyChoice::members));
    }

    public StrategyChoice withSettings(Settings settings) {
        return new StrategyChoice(name, settings, fallback, shadow);
    }

    public StrategyChoice withFallback(StrategyChoice fallback) {
        return new StrategyChoice(name, settings, Optional.of(fallback), shadow);
    }

    public StrategyChoice withShadow(StrategyChoice shadow) {
        return new StrategyChoice(name, settings, fallback, Optional.of(shadow));
    }

    /** As maps and strings which, written as JSON, {@link StrategyChoiceReader#read} turns into an equal choice. */
    public Map<String, Object> plain() {
        var plain = new LinkedHashMap<String, Object>();
        plain.put(StrategyChoiceReader.USE, name);
        settings.chosen()
                .forEach((key, value) ->
                        plain.put(key, value instanceof Double number ? Numerals.show(number) : value.toString()));
        plain.put(
                StrategyChoiceReader.FALLBACK,
                fallback.<Object>map(StrategyChoice::plain).orElse(StrategyChoiceReader.NONE));
        shadow.ifPresent(choice -> plain.put(StrategyChoiceReader.SHADOW, choice.plain()));
        return plain;
    }

    /** The name, and the settings that are not at their defaults. */
    @Override
    public String toString() {
        return settings.chosen().isEmpty() ? name : name + " " + settings.chosen();
    }
}
