package org.hotlap.driver;

import java.util.List;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Settings;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.driver.journal.Request;

/** The strategies that drive one car. */
public record Lineup(
        StrategyChoice localizer,
        List<StrategyChoice> detectors,
        StrategyChoice tracker,
        StrategyChoice planner,
        StrategyChoice controller) {
    public Lineup {
        detectors = List.copyOf(detectors);
    }

    /** The tracker where a profile names none: the simulator's own objects need no filter. */
    public static String trackerFor(List<StrategyChoice> detectors) {
        boolean exact = detectors.stream()
                .allMatch(d -> d.name().equals(Slot.TRUTH) && d.settings().equals(Settings.DEFAULTS));
        return exact ? Slot.TRUTH : "kf";
    }

    /** The line-up once a request has been carried out. */
    public Lineup after(Request request) {
        if (request instanceof Request.Detect detect) {
            return new Lineup(localizer, detect.detectors(), tracker, planner, controller);
        }
        if (request instanceof Request.Swap swap) {
            var choice = swap.choice();
            return switch (swap.slot()) {
                case LOCALIZER -> new Lineup(choice, detectors, tracker, planner, controller);
                case DETECTOR -> new Lineup(localizer, List.of(choice), tracker, planner, controller);
                case TRACKER -> new Lineup(localizer, detectors, choice, planner, controller);
                case PLANNER -> new Lineup(localizer, detectors, tracker, choice, controller);
                case CONTROLLER -> new Lineup(localizer, detectors, tracker, planner, choice);
            };
        }
        return this;
    }

    /**
     * Refuses strategies that cannot work together.
     *
     * @throws BadInputException without a place, which the caller knows
     */
    public void check(Catalogue catalogue) {
        if (detectors.stream().map(StrategyChoice::name).distinct().count() < detectors.size()) {
            throw new BadInputException("a detector is named twice. Name each once.");
        }
        if (catalogue.require(Slot.CONTROLLER, controller.name()).usesPlannedInputs()
                && !catalogue.require(Slot.PLANNER, planner.name()).usesPlannedInputs()) {
            var able = catalogue.offers().stream()
                    .filter(offer -> offer.slot() == Slot.PLANNER && offer.usesPlannedInputs())
                    .map(StrategyDescriptor::name)
                    .collect(Collectors.joining(", "));
            throw new BadInputException("the controller \"" + controller.name()
                    + "\" applies the inputs that a planner has planned, and \"" + planner.name()
                    + "\" plans none. Use another controller"
                    + (able.isEmpty() ? "." : ", or the planner " + able + "."));
        }
    }
}
