package org.hotlap.catalogue.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyDescriptor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/**
 * The installed strategies, and who still uses each bundle. A bundle that has been replaced stays until nobody does.
 * No plugin's code and no call into the framework runs under this class's lock, which a control thread may take.
 */
final class StrategyRegistry implements Catalogue {
    private final List<Entry> entries = new ArrayList<>();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final Map<String, String> refusals = new TreeMap<>();
    private final Predicate<BundleStamp> pinned;
    private volatile List<StrategyDescriptor> descriptors = List.of();
    private volatile List<StrategyDescriptor> builds = List.of();

    StrategyRegistry(Predicate<BundleStamp> pinned) {
        this.pinned = pinned;
    }

    /** A bundle in the registry. */
    static final class Entry {
        private final BundleStamp stamp;
        private final List<StrategyDescriptor> descriptors;
        private final boolean plugin;
        private final Runnable discard;
        private int holds;
        private boolean replaced;

        /** {@code discard} starts uninstalling it, and must not wait. */
        Entry(BundleStamp stamp, List<StrategyDescriptor> descriptors, boolean plugin, Runnable discard) {
            this.plugin = plugin;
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
    public List<StrategyDescriptor> builds() {
        return builds;
    }

    @Override
    public synchronized List<String> refusals() {
        return List.copyOf(refusals.values());
    }

    @Override
    public synchronized Lease hold(StrategyDescriptor descriptor) {
        var held = entries.stream()
                .filter(entry -> entry.descriptors.contains(descriptor))
                .toList();
        held.forEach(entry -> entry.holds++);
        return () -> held.forEach(this::release);
    }

    @Override
    public Lease subscribe(Listener listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Adds a bundle, beside every earlier one but its predecessor. */
    synchronized void add(Entry entry, @Nullable Entry predecessor) {
        entries.add(entry);
        if (predecessor != null) {
            predecessor.replaced = true;
            discardIfUnused(predecessor);
        }
        publish();
    }

    /** Takes a bundle away at once, from those who use it too. */
    synchronized void withdraw(Entry entry, String cause) {
        if (entries.remove(entry)) {
            // Drivers know a bundle by its name, so what else has that name is offered to them afresh.
            var stamp = entry.stamp;
            boolean othersStay = current().stream()
                    .anyMatch(other -> other.stamp.name().equals(stamp.name())
                            && !other.stamp.version().equals(stamp.version()));
            String name = othersStay ? stamp.versionedName() : stamp.name();
            descriptors =
                    descriptors.stream().filter(o -> !o.bundle().isNamed(name)).toList();
            builds = builds.stream().filter(o -> !o.bundle().isNamed(name)).toList();
            listeners.forEach(listener -> listener.withdrawn(name, cause));
            publish();
        }
    }

    /** The bundles that have not been replaced, in the order in which they came. A plugin hides Hotlap's own of its version. */
    synchronized List<Entry> current() {
        var kept = entries.stream().filter(entry -> !entry.replaced).toList();
        var plugins = kept.stream()
                .filter(entry -> entry.plugin)
                .map(entry -> entry.stamp.versionedName())
                .toList();
        return kept.stream()
                .filter(entry -> entry.plugin || !plugins.contains(entry.stamp.versionedName()))
                .toList();
    }

    /** Notes why a jar cannot be used. */
    synchronized void refuse(String jar, String refusal) {
        refusals.put(jar, refusal);
        listeners.forEach(listener -> listener.refused(refusal));
    }

    synchronized void forgetRefusal(String jar) {
        refusals.remove(jar);
    }

    private synchronized void release(Entry entry) {
        entry.holds--;
        discardIfUnused(entry);
    }

    private void discardIfUnused(Entry entry) {
        if (entry.replaced && entry.holds == 0 && entries.remove(entry)) {
            entry.discard.run();
        }
    }

    /** Decides anew which build each name stands for, and tells the listeners what has changed. */
    synchronized void publish() {
        var latestFirst = new ArrayList<>(current());
        Collections.reverse(latestFirst);
        var names = latestFirst.stream().map(entry -> entry.stamp.name()).toList();
        var byName = Comparator.comparing(StrategyDescriptor::slot).thenComparing(StrategyDescriptor::name);
        var buildsBefore = builds;
        var before = descriptors;
        builds = latestFirst.stream()
                .flatMap(entry -> entry.descriptors.stream())
                .sorted(byName.thenComparing(descriptor -> !pinned.test(descriptor.bundle()))
                        .thenComparing(
                                descriptor -> names.indexOf(descriptor.bundle().name()))
                        .thenComparing(
                                descriptor ->
                                        Version.parseVersion(descriptor.bundle().version()),
                                Comparator.reverseOrder()))
                .toList();
        var preferred = new TreeSet<>(byName);
        builds.forEach(preferred::add);
        descriptors = List.copyOf(preferred);
        descriptors.stream()
                .filter(descriptor -> !before.contains(descriptor))
                .forEach(descriptor -> announce(descriptor.slot(), descriptor.name()));
        builds.stream()
                .filter(descriptor -> !buildsBefore.contains(descriptor))
                .forEach(descriptor -> announce(descriptor.slot(), descriptor.versionedName()));
    }

    private void announce(Slot slot, String name) {
        listeners.forEach(listener -> listener.offered(slot, name));
    }
}
