package org.hotlap.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Spelling;

/** The strategies that can be had. Safe to use from any thread, and no method waits. */
public interface Catalogue {
    /** By slot and name, each from the build that the name alone stands for: the pinned one, or else the newest. */
    List<StrategyDescriptor> descriptors();

    /** The same with every other installed build, each after the one that is preferred to it. */
    default List<StrategyDescriptor> builds() {
        return descriptors();
    }

    /** Why jars in the plugins folder offer nothing: one sentence for each. */
    List<String> refusals();

    /** Keeps the strategy's bundle installed, even once it is replaced, until the lease is closed. */
    Lease hold(StrategyDescriptor descriptor);

    /** Tells the listener of every change until the lease is closed. */
    Lease subscribe(Listener listener);

    /** The strategy of that name, which may end in {@code @version}. */
    default Optional<StrategyDescriptor> find(Slot slot, String name) {
        String[] parts = name.split("@", 2);
        return (parts.length == 1 ? descriptors() : builds())
                .stream()
                        .filter(descriptor ->
                                descriptor.slot() == slot && descriptor.name().equals(parts[0]))
                        .filter(descriptor ->
                                parts.length == 1 || descriptor.bundle().isBuild(parts[1]))
                        .findFirst();
    }

    /**
     * The strategy of that name.
     *
     * @throws BadInputException if there is none
     */
    default StrategyDescriptor require(Slot slot, String name) {
        return find(slot, name).orElseThrow(() -> {
            var names = builds().stream()
                    .filter(descriptor -> descriptor.slot() == slot)
                    .map(descriptor ->
                            name.startsWith(descriptor.name() + "@") ? descriptor.versionedName() : descriptor.name())
                    .distinct()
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

        /** A bundle's strategies must not be called any more. Its name has {@code @version} if other versions stay. */
        void withdrawn(String bundle, String cause);

        /** A jar in the plugins folder cannot be used. */
        void refused(String refusal);
    }
}
