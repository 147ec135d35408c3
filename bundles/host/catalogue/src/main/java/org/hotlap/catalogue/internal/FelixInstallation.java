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
import java.util.stream.Stream;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Installation;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.Offer;
import org.hotlap.catalogue.Quarantine;
import org.hotlap.files.Node;
import org.osgi.framework.BundleContext;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The strategies of the framework that this bundle runs in. */
@Component(service = Installation.class)
public final class FelixInstallation implements Installation {
    private static final Duration BETWEEN_SCANS = Duration.ofMillis(200);

    private final BundleContext context;
    private final Shelf shelf = new Shelf();
    private final Pins pins = new Pins();
    private final ScheduledExecutorService watcher = daemon("hotlap-plugins");

    /** Apart from the watcher, since a bundle can hang as it stops. */
    private final ScheduledExecutorService remover = daemon("hotlap-uninstall");

    private final Bundles bundles;

    @Activate
    public FelixInstallation(BundleContext context) {
        this.context = context;
        bundles = new Bundles(context, shelf, pins, remover);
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
    public List<Offer> offers() {
        return shelf.offers();
    }

    @Override
    public List<String> refusals() {
        return shelf.refusals();
    }

    @Override
    public Lease hold(Offer offer) {
        return shelf.hold(offer);
    }

    @Override
    public Lease subscribe(Listener listener) {
        return shelf.subscribe(listener);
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
    public Quarantine holdPlugins(Path folder, Consumer<String> news) {
        var held = new HeldJars(bundles, news);
        var plugins = new PluginFolder(folder, held);
        scan(plugins, false);
        held.hold();
        var scans = follow(plugins);
        return new Quarantine() {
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
        return offers().stream().map(o -> o.bundle().name()).distinct().sorted().toList();
    }

    @Override
    public void stop(String bundle) {
        bundles.stop(bundle);
    }

    @Override
    public void pin(Node node) {
        // Libraries can be pinned too. Some are large, so only those that are get summed.
        var stamps = new TreeMap<String, Supplier<BundleStamp>>();
        Stream.of(context.getBundles()).forEach(bundle -> stamps.put(Stamps.name(bundle), () -> Stamps.of(bundle)));
        shelf.current().forEach(stocked -> stamps.put(stocked.stamp().name(), stocked::stamp));
        pins.add(
                node,
                stamps.keySet(),
                name -> Objects.requireNonNull(stamps.get(name)).get());
    }

    private synchronized List<String> release(HeldJars held) {
        var released = held.release();
        bundles.startArrivals();
        return released;
    }

    private Lease follow(PluginFolder plugins) {
        long pause = BETWEEN_SCANS.toMillis();
        var scans = watcher.scheduleWithFixedDelay(() -> scan(plugins, true), pause, pause, TimeUnit.MILLISECONDS);
        return () -> scans.cancel(false);
    }

    private synchronized void scan(PluginFolder folder, boolean patiently) {
        folder.scan(patiently);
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
