package org.hotlap.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hotlap.api.Setting;
import org.hotlap.api.Strategy;

/**
 * An installed strategy. All but {@code strategy} was read once, so that it can be used without running a plugin's code.
 *
 * @param usesPlannedInputs as {@link Strategy#usesPlannedInputs()}
 */
public record StrategyDescriptor(
        Slot slot,
        String name,
        String summary,
        List<Setting<?>> settings,
        boolean usesPlannedInputs,
        BundleStamp bundle,
        Strategy<?> strategy) {
    /** Asks a strategy what it is. */
    public static StrategyDescriptor of(Strategy<?> strategy, BundleStamp bundle) {
        var type = strategy.slot();
        var slot = Stream.of(Slot.values())
                .filter(s -> s.type().equals(type))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type + " is not a slot"));
        return new StrategyDescriptor(
                slot,
                strategy.name().toLowerCase(Locale.ROOT),
                strategy.summary().strip(),
                List.copyOf(strategy.settings()),
                strategy.usesPlannedInputs(),
                bundle,
                strategy);
    }

    /** The name that selects this version. */
    public String versionedName() {
        return name + "@" + bundle.version().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return name + " (" + bundle + ")";
    }
}
