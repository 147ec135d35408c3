package org.hotlap.catalogue.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.PendingJars;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.files.Node;
import org.osgi.framework.BundleContext;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The strategies of the framework that this bundle runs in. */
@Component(service = PluginService.class)
public final class FelixPluginService implements PluginService {
    private static final Duration BETWEEN_SCANS = Duration.ofMillis(200);

    private final BundleContext context;
    private final Pins pins = new Pins();
    private final StrategyRegistry registry = new StrategyRegistry(pins::selects);
    private final ScheduledExecutorService watcher = daemon("hotlap-plugins");

    /** Apart from the watcher, since a bundle can hang as it stops. */
    private final ScheduledExecutorService remover = daemon("hotlap-uninstall");

    private final BundleLifecycle bundles;

    @Activate
    public FelixPluginService(BundleContext context) {
        this.context = context;
        bundles = new BundleLifecycle(context, registry, pins, remover);
        // A rebuilt jar has the name and version of the one that it is to replace, and must stand beside it.
        context.registerService(CollisionHook.class, (operation, target, collisions) -> collisions.clear(), null);
        context.addBundleListener((SynchronousBundleListener) bundles::changed);
        bundles.startOwn();
    }

    @Deactivate
    void deactivate() {
        watcher.shutdownNow();
        remover.shutdown();
    }

    @Override
    public List<StrategyDescriptor> descriptors() {
        return registry.descriptors();
    }

    @Override
    public List<StrategyDescriptor> builds() {
        return registry.builds();
    }

    @Override
    public synchronized void removePlugins() {
        bundles.removePlugins();
    }

    @Override
    public List<String> refusals() {
        return registry.refusals();
    }

    @Override
    public Lease hold(StrategyDescriptor descriptor) {
        return registry.hold(descriptor);
    }

    @Override
    public Lease subscribe(Listener listener) {
        return registry.subscribe(listener);
    }

    @Override
    public void addPlugins(Path folder) {
        scan(new PluginFolder(folder, bundles), false);
    }

    @Override
    public Lease watchPlugins(Path folder) {
        var plugins = new PluginFolder(folder, bundles);
        scan(plugins, false);
        return follow(plugins);
    }

    @Override
    public PendingJars holdPlugins(Path folder, Consumer<String> news) {
        var held = new PendingJarQueue(bundles, news);
        var plugins = new PluginFolder(folder, held);
        scan(plugins, false);
        held.hold();
        var scans = follow(plugins);
        return new PendingJars() {
            @Override
            public List<String> waiting() {
                return held.waiting();
            }

            @Override
            public List<String> confirm() {
                return release(held);
            }

            @Override
            public void close() {
                scans.close();
                held.clear();
            }
        };
    }

    @Override
    public List<String> strategyBundles() {
        var versions = builds().stream()
                .map(StrategyDescriptor::bundle)
                .distinct()
                .collect(Collectors.groupingBy(BundleStamp::name));
        return Stream.concat(
                        versions.keySet().stream(),
                        versions.values().stream()
                                .filter(same -> same.size() > 1)
                                .flatMap(List::stream)
                                .map(BundleStamp::versionedName))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public void stop(String bundle) {
        bundles.stop(bundle);
    }

    @Override
    public void pin(Node node) {
        // Libraries can be pinned too. Some are large, so only those that are get summed.
        var installed = new TreeMap<String, Supplier<List<BundleStamp>>>();
        Stream.of(context.getBundles())
                .forEach(bundle -> installed.put(BundleStamps.name(bundle), () -> List.of(BundleStamps.of(bundle))));
        registry.current().stream()
                .map(StrategyRegistry.Entry::stamp)
                .collect(Collectors.groupingBy(BundleStamp::name))
                .forEach((name, builds) -> installed.put(name, () -> builds));
        pins.add(
                node,
                installed.keySet(),
                name -> Objects.requireNonNull(installed.get(name)).get());
        registry.publish();
    }

    @Override
    public void unpin() {
        pins.clear();
        registry.publish();
    }

    private synchronized List<String> release(PendingJarQueue held) {
        var released = held.release();
        bundles.startArrivals();
        return released;
    }

    private Lease follow(PluginFolder plugins) {
        long pause = BETWEEN_SCANS.toMillis();
        var scans = watcher.scheduleWithFixedDelay(() -> scan(plugins, true), pause, pause, TimeUnit.MILLISECONDS);
        return () -> scans.cancel(false);
    }

    private synchronized void scan(PluginFolder folder, boolean whenStable) {
        folder.scan(whenStable);
        bundles.startArrivals();
    }

    private static ScheduledExecutorService daemon(String name) {
        return Executors.newSingleThreadScheduledExecutor(work -> {
            var thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
