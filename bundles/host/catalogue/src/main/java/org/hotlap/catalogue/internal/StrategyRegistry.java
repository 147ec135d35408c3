package org.hotlap.catalogue.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.StrategyDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * The installed strategies, and who still uses each bundle. A bundle that has been replaced stays until nobody does.
 * No plugin's code and no call into the framework runs under this class's lock, which a control thread may take.
 */
final class StrategyRegistry implements Catalogue {
    private final List<Stocked> stock = new ArrayList<>();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final Map<String, String> refusals = new TreeMap<>();
    private volatile List<StrategyDescriptor> descriptors = List.of();

    /** A bundle in the registry. */
    static final class Stocked {
        private final BundleStamp stamp;
        private final List<StrategyDescriptor> descriptors;
        private final Runnable discard;
        private int holds;
        private boolean replaced;

        /** {@code discard} starts uninstalling it, and must not wait. */
        Stocked(BundleStamp stamp, List<StrategyDescriptor> descriptors, Runnable discard) {
            this.stamp = stamp;
            this.descriptors = descriptors;
            this.discard = discard;
        }

        BundleStamp stamp() {
            return stamp;
        }
    }

    @Override
    public List<StrategyDescriptor> descriptors() {
        return descriptors;
    }

    @Override
    public synchronized List<String> refusals() {
        return List.copyOf(refusals.values());
    }

    @Override
    public synchronized Lease hold(StrategyDescriptor descriptor) {
        var held = stock.stream()
                .filter(stocked -> stocked.descriptors.contains(descriptor))
                .toList();
        held.forEach(stocked -> stocked.holds++);
        return () -> held.forEach(this::release);
    }

    @Override
    public Lease subscribe(Listener listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Adds a bundle. Its strategies hide earlier ones of the same name. */
    synchronized void add(Stocked stocked, @Nullable Stocked predecessor) {
        stock.add(stocked);
        if (predecessor != null) {
            predecessor.replaced = true;
            discardIfUnused(predecessor);
        }
        publish();
    }

    /** Takes a bundle away at once, from those who use it too. */
    synchronized void withdraw(Stocked stocked, String cause) {
        if (stock.remove(stocked)) {
            // Drivers know a bundle by its name, so what else has that name is offered to them afresh.
            String name = stocked.stamp.name();
            descriptors = descriptors.stream()
                    .filter(o -> !o.bundle().name().equals(name))
                    .toList();
            listeners.forEach(listener -> listener.withdrawn(name, cause));
            publish();
        }
    }

    /** The bundles that have not been replaced, in the order in which they came. */
    synchronized List<Stocked> current() {
        return stock.stream().filter(stocked -> !stocked.replaced).toList();
    }

    /** Notes why a jar cannot be used. */
    synchronized void refuse(String jar, String refusal) {
        refusals.put(jar, refusal);
        listeners.forEach(listener -> listener.refused(refusal));
    }

    synchronized void forgetRefusal(String jar) {
        refusals.remove(jar);
    }

    private synchronized void release(Stocked stocked) {
        stocked.holds--;
        discardIfUnused(stocked);
    }

    private void discardIfUnused(Stocked stocked) {
        if (stocked.replaced && stocked.holds == 0 && stock.remove(stocked)) {
            stocked.discard.run();
        }
    }

    private void publish() {
        var latest = new TreeMap<StrategyDescriptor, StrategyDescriptor>(
                Comparator.comparing(StrategyDescriptor::slot).thenComparing(StrategyDescriptor::name));
        current().forEach(stocked -> stocked.descriptors.forEach(descriptor -> latest.put(descriptor, descriptor)));
        var before = descriptors;
        descriptors = List.copyOf(latest.values());
        for (var descriptor : descriptors) {
            if (!before.contains(descriptor)) {
                listeners.forEach(listener -> listener.offered(descriptor.slot(), descriptor.name()));
            }
        }
    }
}
