package org.hotlap.slots.journal;

import java.util.List;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;

/** All that reaches a driver other than through its sensors. It takes effect at the start of the next tick. */
public sealed interface Request {
    /** Asks for other strategies in a slot. */
    sealed interface SlotChange extends Request {
        Slot slot();

        List<StrategyChoice> choices();

        static SlotChange of(Slot slot, List<StrategyChoice> choices) {
            return slot.takesSeveral() ? new Detect(choices) : new Swap(slot, choices.get(0));
        }
    }

    /** Hands a slot over; a change of settings is one too. For the detectors, see {@link Detect}. */
    record Swap(Slot slot, StrategyChoice choice) implements SlotChange {
        @Override
        public List<StrategyChoice> choices() {
            return List.of(choice);
        }
    }

    /** Sets the detectors: those that are new are added, and those left out go once the new ones work. */
    record Detect(List<StrategyChoice> detectors) implements SlotChange {
        public Detect {
            detectors = List.copyOf(detectors);
        }

        @Override
        public Slot slot() {
            return Slot.DETECTOR;
        }

        @Override
        public List<StrategyChoice> choices() {
            return detectors;
        }
    }

    /** The operator's speed, in m/s. */
    record LimitSpeed(double speed) implements Request {}

    /** Replaces all the zones. */
    record SetZones(List<Zone> zones) implements Request {
        public SetZones {
            zones = List.copyOf(zones);
        }
    }

    /** The operator's stop, which holds until {@link Resume}. */
    record Stop() implements Request {}

    /**
     * One sample of the operator's gamepad, which moves a car under the operator's {@link Stop} at walking pace.
     *
     * @param steer from −1 to 1, positive to the left
     * @param pace from 0 to 1
     */
    record Creep(double steer, double pace) implements Request {}

    /** The operator calls the car to its box, where it stays until {@link Resume}. */
    record Pit() implements Request {}

    /** Lifts the operator's stop or call, and a stop that followed a slide or a mechanical fault. */
    record Resume() implements Request {}

    /** From the catalogue: a name stands for a new strategy, which is to replace the one in use. */
    record Renew(Slot slot, String name) implements Request {}

    /** From the catalogue: a bundle has gone. */
    record Withdraw(String bundle, String cause) implements Request {}

    /** A jar in the plugins folder cannot be used, or a swap is forbidden. */
    record Refuse(String refusal) implements Request {}
}
