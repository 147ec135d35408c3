package org.hotlap.catalogue.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.PluginFiles;
import org.hotlap.catalogue.StrategyDescriptor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;

/**
 * Keeps the strategy registry in step with the framework's bundles. A new jar goes in beside the old one, which is
 * never updated in place.
 */
final class BundleLifecycle implements PluginFolder.Receiver {
    private final BundleContext context;
    private final StrategyRegistry registry;
    private final Pins pins;
    private final Executor background;
    private final BundleStarter starter;
    private final Map<Bundle, StrategyRegistry.Entry> entries = new ConcurrentHashMap<>();
    private final Map<Path, Bundle> byJar = new ConcurrentHashMap<>();
    private final Map<Path, Installed> waiting = new LinkedHashMap<>();
    private int installed;

    private record Installed(Bundle bundle, BundleStamp stamp) {}

    BundleLifecycle(BundleContext context, StrategyRegistry registry, Pins pins, Executor background) {
        this.context = context;
        this.registry = registry;
        this.pins = pins;
        this.background = background;
        starter = new BundleStarter(context);
    }

    /** Starts the strategy bundles that the framework already has. */
    void startOwn() {
        for (var bundle : context.getBundles()) {
            if (BundleStarter.promisesStrategy(bundle)) {
                var stamp = BundleStamps.of(bundle);
                try {
                    register(bundle, stamp, starter.start(bundle, stamp), false, null);
                } catch (BundleRefusedException refusal) {
                    refuse(stamp.name(), "The bundle " + stamp + " " + refusal.getMessage() + ".");
                }
            }
        }
    }

    @Override
    public void arrived(Path jar, Path copy, String sha256) {
        try (var bytes = Files.newInputStream(copy)) {
            var bundle = context.installBundle("plugin:" + installed++ + ":" + PluginFiles.name(jar), bytes);
            if (bundle.getSymbolicName() == null) {
                uninstall(bundle);
                unusable(jar, "is not an OSGi bundle: build it with Bnd, as a project from \"hotlap new\" does");
            } else {
                waiting.put(jar, new Installed(bundle, BundleStamps.of(bundle, sha256)));
            }
        } catch (BundleException | IOException e) {
            unusable(jar, "cannot be installed: " + e.getMessage());
        }
    }

    /** Starts what has arrived. All are installed by now, so one jar can use another's packages. */
    void startArrivals() {
        var arrivals = new LinkedHashMap<>(waiting);
        waiting.clear();
        arrivals.forEach((jar, arrival) -> {
            try {
                start(jar, arrival.bundle(), arrival.stamp());
            } catch (BundleRefusedException refusal) {
                unusable(jar, "(" + arrival.stamp() + ") " + refusal.getMessage());
                background.execute(() -> uninstall(arrival.bundle()));
            }
        });
    }

    @Override
    public void unusable(Path jar, String cause) {
        refuse(jar.toString(), "The plugin " + PluginFiles.name(jar) + " " + cause + ".");
    }

    @Override
    public void gone(Path jar) {
        registry.forgetRefusal(jar.toString());
        var bundle = byJar.remove(jar);
        if (bundle != null) {
            withdraw(bundle, "was removed from the plugins folder");
            background.execute(() -> uninstall(bundle));
        }
    }

    void removePlugins() {
        byJar.forEach((jar, bundle) -> {
            withdraw(bundle, "was removed");
            uninstall(bundle);
        });
        byJar.clear();
    }

    void stop(String name) {
        entries.forEach((bundle, entry) -> {
            if (entry.stamp().isNamed(name)) {
                withdraw(bundle, "was stopped");
                background.execute(() -> uninstall(bundle));
            }
        });
    }

    /** Hears of a bundle that somebody else stops or uninstalls, before its services go. */
    void changed(BundleEvent event) {
        if (event.getType() == BundleEvent.STOPPING) {
            withdraw(event.getBundle(), "was stopped or uninstalled");
        }
    }

    private void start(Path jar, Bundle bundle, BundleStamp stamp) throws BundleRefusedException {
        requireUnpinned(stamp, List.of());
        var descriptors = starter.start(bundle, stamp);
        var displaced = descriptors.stream()
                .flatMap(descriptor -> registry.find(descriptor.slot(), descriptor.name()).stream())
                .map(descriptor -> descriptor.bundle().name())
                .toList();
        requireUnpinned(stamp, displaced);
        // Another version, or a build in another folder, stands beside the earlier one unless it takes over its file.
        var earlier = Optional.ofNullable(byJar.get(jar))
                .map(old -> Map.entry(jar, old))
                .or(() -> byJar.entrySet().stream()
                        .filter(e -> e.getKey().resolveSibling("").equals(jar.resolveSibling(""))
                                && BundleStamps.of(e.getValue(), "").isNamed(stamp.versionedName()))
                        .findFirst());
        earlier.ifPresent(e -> byJar.remove(e.getKey()));
        byJar.put(jar, bundle);
        registry.forgetRefusal(jar.toString());
        register(
                bundle,
                stamp,
                descriptors,
                true,
                earlier.map(e -> entries.get(e.getValue())).orElse(null));
    }

    private void requireUnpinned(BundleStamp stamp, List<String> displaced) throws BundleRefusedException {
        var conflict = pins.conflict(stamp, displaced);
        if (conflict.isPresent()) {
            throw new BundleRefusedException(conflict.get());
        }
    }

    private void register(
            Bundle bundle,
            BundleStamp stamp,
            List<StrategyDescriptor> descriptors,
            boolean plugin,
            StrategyRegistry.@Nullable Entry predecessor) {
        var entry = new StrategyRegistry.Entry(stamp, descriptors, plugin, () -> {
            entries.remove(bundle);
            background.execute(() -> uninstall(bundle));
        });
        entries.put(bundle, entry);
        registry.add(entry, predecessor);
    }

    private void withdraw(Bundle bundle, String cause) {
        var entry = entries.remove(bundle);
        if (entry != null) {
            registry.withdraw(entry, cause);
        }
    }

    private void refuse(String key, String refusal) {
        System.err.println(refusal);
        registry.refuse(key, refusal);
    }

    /** The framework lets go of the class loader at once, unless another bundle is wired to it. */
    private static void uninstall(Bundle bundle) {
        try {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        } catch (BundleException | IllegalStateException e) {
            System.err.println(
                    "The bundle " + BundleStamps.name(bundle) + " could not be uninstalled: " + e.getMessage());
        }
    }
}
