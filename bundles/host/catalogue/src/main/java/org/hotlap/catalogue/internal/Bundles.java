package org.hotlap.catalogue.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Offer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;

/** Keeps the shelf and the framework in step. A new jar goes in beside the old one, which is never updated in place. */
final class Bundles implements PluginFolder.Receiver {
    private final BundleContext context;
    private final Shelf shelf;
    private final Pins pins;
    private final Executor background;
    private final Ignition ignition;
    private final Map<Bundle, Shelf.Stocked> stocked = new ConcurrentHashMap<>();
    private final Map<Path, Bundle> byJar = new ConcurrentHashMap<>();
    private final Map<Path, Installed> waiting = new LinkedHashMap<>();
    private int installed;

    private record Installed(Bundle bundle, BundleStamp stamp) {}

    Bundles(BundleContext context, Shelf shelf, Pins pins, Executor background) {
        this.context = context;
        this.shelf = shelf;
        this.pins = pins;
        this.background = background;
        ignition = new Ignition(context);
    }

    /** Starts the strategy bundles that the framework already has. */
    void startOwn() {
        for (var bundle : context.getBundles()) {
            if (Ignition.promisesStrategy(bundle)) {
                var stamp = Stamps.of(bundle);
                try {
                    stock(bundle, stamp, ignition.start(bundle, stamp), null);
                } catch (Refusal refusal) {
                    refuse(stamp.name(), "The bundle " + stamp + " " + refusal.getMessage() + ".");
                }
            }
        }
    }

    @Override
    public void arrived(Path jar, Path copy, String sha256) {
        try (var bytes = Files.newInputStream(copy)) {
            var bundle = context.installBundle("plugin:" + installed++ + ":" + jar.getFileName(), bytes);
            if (bundle.getSymbolicName() == null) {
                uninstall(bundle);
                unusable(jar, "is not an OSGi bundle: build it with Bnd, as a project from \"hotlap new\" does");
            } else {
                waiting.put(jar, new Installed(bundle, Stamps.of(bundle, sha256)));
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
            } catch (Refusal refusal) {
                unusable(jar, "(" + arrival.stamp() + ") " + refusal.getMessage());
                background.execute(() -> uninstall(arrival.bundle()));
            }
        });
    }

    @Override
    public void unusable(Path jar, String cause) {
        refuse(jar.toString(), "The plugin " + jar.getFileName() + " " + cause + ".");
    }

    @Override
    public void gone(Path jar) {
        shelf.forgetRefusal(jar.toString());
        var bundle = byJar.remove(jar);
        if (bundle != null) {
            withdraw(bundle, "was removed from the plugins folder");
            background.execute(() -> uninstall(bundle));
        }
    }

    void stop(String name) {
        stocked.forEach((bundle, entry) -> {
            if (entry.stamp().name().equals(name)) {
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

    private void start(Path jar, Bundle bundle, BundleStamp stamp) throws Refusal {
        requireUnpinned(stamp, List.of());
        var offers = ignition.start(bundle, stamp);
        var displaced = offers.stream()
                .flatMap(offer -> shelf.find(offer.slot(), offer.name()).stream())
                .map(offer -> offer.bundle().name())
                .toList();
        requireUnpinned(stamp, displaced);
        // A new version often has a new file name too, and then the old file no longer stands for a bundle.
        var earlier = byJar.entrySet().stream()
                .filter(e -> e.getKey().equals(jar) || Stamps.name(e.getValue()).equals(stamp.name()))
                .findFirst();
        earlier.ifPresent(e -> byJar.remove(e.getKey()));
        byJar.put(jar, bundle);
        shelf.forgetRefusal(jar.toString());
        stock(bundle, stamp, offers, earlier.map(e -> stocked.get(e.getValue())).orElse(null));
    }

    private void requireUnpinned(BundleStamp stamp, List<String> displaced) throws Refusal {
        var objection = pins.objection(stamp, displaced);
        if (objection.isPresent()) {
            throw new Refusal(objection.get());
        }
    }

    private void stock(Bundle bundle, BundleStamp stamp, List<Offer> offers, Shelf.@Nullable Stocked predecessor) {
        var entry = new Shelf.Stocked(stamp, offers, () -> {
            stocked.remove(bundle);
            background.execute(() -> uninstall(bundle));
        });
        stocked.put(bundle, entry);
        shelf.add(entry, predecessor);
    }

    private void withdraw(Bundle bundle, String cause) {
        var entry = stocked.remove(bundle);
        if (entry != null) {
            shelf.withdraw(entry, cause);
        }
    }

    private void refuse(String key, String refusal) {
        System.err.println(refusal);
        shelf.refuse(key, refusal);
    }

    /** The framework lets go of the class loader at once, unless another bundle is wired to it. */
    private static void uninstall(Bundle bundle) {
        try {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        } catch (BundleException | IllegalStateException e) {
            System.err.println("The bundle " + Stamps.name(bundle) + " could not be uninstalled: " + e.getMessage());
        }
    }
}
