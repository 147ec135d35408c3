package org.hotlap.slots;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Settings;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.slots.journal.Request;

/** The strategies that drive one car, by slot. */
public record Lineup(Map<Slot, List<StrategyChoice>> choices) {
    public Lineup {
        choices = Collections.unmodifiableMap(new EnumMap<>(choices));
    }

    /** Fills every slot from a function. */
    public static Lineup of(Function<Slot, List<StrategyChoice>> choices) {
        return new Lineup(Slot.ALL.stream().collect(Collectors.toMap(slot -> slot, choices)));
    }

    /** Each slot's standard strategy, with no fallbacks. */
    public static Lineup standard() {
        return of(slot -> List.of(StrategyChoice.of(slot.standard())));
    }

    /** The tracker where a profile names none: the simulator's own objects need no filter. */
    public static String trackerFor(List<StrategyChoice> detectors) {
        boolean exact = detectors.stream()
                .allMatch(d -> d.strategy().equals(Slot.TRUTH) && d.settings().equals(Settings.DEFAULTS));
        return exact ? Slot.TRUTH : "kf";
    }

    public List<StrategyChoice> all(Slot slot) {
        return choices.getOrDefault(slot, List.of());
    }

    /** The choice for a slot that takes one strategy. */
    public StrategyChoice one(Slot slot) {
        return all(slot).get(0);
    }

    public Lineup with(Slot slot, List<StrategyChoice> chosen) {
        return of(other -> other == slot ? List.copyOf(chosen) : all(other));
    }

    public Lineup with(Slot slot, StrategyChoice choice) {
        return with(slot, List.of(choice));
    }

    /** With a strategy at its default settings and without a fallback. */
    public Lineup with(Slot slot, String name) {
        return with(slot, StrategyChoice.of(name));
    }

    /** The line-up once a request has been carried out. */
    public Lineup after(Request request) {
        return request instanceof Request.SlotChange change ? with(change.slot(), change.choices()) : this;
    }

    /**
     * Refuses strategies that cannot work together.
     *
     * @throws BadInputException without a place, which the caller knows
     */
    public void check(Catalogue catalogue) {
        if (catalogue.require(Slot.CONTROLLER, one(Slot.CONTROLLER).name()).usesPlannedInputs()
                && !catalogue.require(Slot.PLANNER, one(Slot.PLANNER).name()).usesPlannedInputs()) {
            var able = catalogue.descriptors().stream()
                    .filter(descriptor -> descriptor.slot() == Slot.PLANNER && descriptor.usesPlannedInputs())
                    .map(StrategyDescriptor::name)
                    .collect(Collectors.joining(", "));
            throw new BadInputException(
                    "the controller \"" + one(Slot.CONTROLLER).name()
                            + "\" applies the inputs that a planner has planned, and \""
                            + one(Slot.PLANNER).name()
                            + "\" plans none. Use another controller"
                            + (able.isEmpty() ? "." : ", or the planner " + able + "."));
        }
    }
}
