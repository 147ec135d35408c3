package org.hotlap.driver;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Stage;
import org.hotlap.api.Strategy;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.StrategyDescriptor;

/** A catalogue without a framework. Each strategy has a bundle of its own name. */
final class FakeCatalogue implements Catalogue {
    private final List<StrategyDescriptor> descriptors = new CopyOnWriteArrayList<>();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    final AtomicInteger holds = new AtomicInteger();

    private record Made<T extends Stage>(String name, Class<T> slot, Function<Setup, T> maker) implements Strategy<T> {
        @Override
        public String summary() {
            return name;
        }

        @Override
        public T create(Setup setup, Settings settings) {
            return maker.apply(setup);
        }
    }

    <T extends Stage> void add(String name, Class<T> slot, Function<Setup, T> maker) {
        add(new Made<>(name, slot, maker));
    }

    void add(Strategy<?> strategy) {
        var descriptor = StrategyDescriptor.of(strategy, new BundleStamp(strategy.name(), "1.0.0", ""));
        descriptors.add(0, descriptor);
        listeners.forEach(listener -> listener.offered(descriptor.slot(), descriptor.name()));
    }

    void remove(String bundle) {
        descriptors.removeIf(descriptor -> descriptor.name().equals(bundle));
        listeners.forEach(listener -> listener.withdrawn(bundle, "was uninstalled"));
    }

    @Override
    public List<StrategyDescriptor> descriptors() {
        return descriptors;
    }

    @Override
    public List<String> refusals() {
        return List.of();
    }

    @Override
    public Lease hold(StrategyDescriptor descriptor) {
        holds.incrementAndGet();
        return holds::decrementAndGet;
    }

    @Override
    public Lease subscribe(Listener listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }
}
