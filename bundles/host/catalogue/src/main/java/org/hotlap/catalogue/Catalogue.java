package org.hotlap.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Spelling;

/** The strategies that can be had. Safe to use from any thread, and no method waits. */
public interface Catalogue {
    /** By slot and name. Where two bundles offer the same, the one installed last stands here. */
    List<StrategyDescriptor> descriptors();

    /** Why jars in the plugins folder offer nothing: one sentence for each. */
    List<String> refusals();

    /** Keeps the offer's bundle installed, even once it is replaced, until the lease is closed. */
    Lease hold(StrategyDescriptor descriptor);

    /** Tells the listener of every change until the lease is closed. */
    Lease subscribe(Listener listener);

    /** The strategy of that name. */
    default Optional<StrategyDescriptor> find(Slot slot, String name) {
        return descriptors().stream()
                .filter(descriptor ->
                        descriptor.slot() == slot && descriptor.name().equals(name))
                .findFirst();
    }

    /**
     * The strategy of that name.
     *
     * @throws BadInputException if there is none
     */
    default StrategyDescriptor require(Slot slot, String name) {
        return find(slot, name).orElseThrow(() -> {
            var names = descriptors().stream()
                    .filter(descriptor -> descriptor.slot() == slot)
                    .map(StrategyDescriptor::name)
                    .toList();
            return new BadInputException("no " + slot.word() + " is named \"" + name + "\". "
                    + Spelling.advice(name, "Installed", names)
                    + refusals().stream().map(refusal -> " " + refusal).collect(Collectors.joining()));
        });
    }

    /** Hears of changes, on whatever thread makes them. */
    interface Listener {
        /** A name now stands for another strategy than before, or for the first time. */
        void offered(Slot slot, String name);

        /** A bundle's strategies must not be called any more. */
        void withdrawn(String bundle, String cause);

        /** A jar in the plugins folder cannot be used. */
        void refused(String refusal);
    }
}
