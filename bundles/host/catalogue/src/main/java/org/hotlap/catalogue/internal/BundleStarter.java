package org.hotlap.catalogue.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.hotlap.api.Strategy;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.StrategyDescriptor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts a bundle and finds its strategies, or says in plain words why that cannot be done. */
final class BundleStarter {
    private static final Duration TIME_TO_START = Duration.ofSeconds(20);
    private static final String SERVICES = "osgi.service";

    private final BundleContext context;

    BundleStarter(BundleContext context) {
        this.context = context;
    }

    /** Whether a bundle's manifest says that it offers a strategy. */
    static boolean promisesStrategy(Bundle bundle) {
        return bundle.adapt(BundleRevision.class).getDeclaredCapabilities(SERVICES).stream()
                .anyMatch(service -> service.getAttributes().get(Constants.OBJECTCLASS) instanceof List<?> types
                        && types.contains(Strategy.class.getName()));
    }

    /** This runs the bundle's own code, so it does so on a thread that can be abandoned. */
    List<StrategyDescriptor> start(Bundle bundle, BundleStamp stamp) throws BundleRefusedException {
        var starting = new FutureTask<>(() -> descriptors(bundle, stamp));
        var thread = new Thread(starting, "hotlap-start-" + stamp.name());
        thread.setDaemon(true);
        thread.start();
        try {
            return starting.get(TIME_TO_START.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BundleRefusedException refusal ? refusal : failedToStart(e);
        } catch (TimeoutException e) {
            thread.interrupt();
            throw new BundleRefusedException("failed to start: it hung for " + TIME_TO_START.toSeconds() + " s");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failedToStart(e);
        }
    }

    private List<StrategyDescriptor> descriptors(Bundle bundle, BundleStamp stamp)
            throws BundleException, BundleRefusedException {
        try {
            bundle.start();
        } catch (BundleException e) {
            var unmet = unmetRequirement(bundle);
            if (unmet.isPresent()) {
                throw new BundleRefusedException(unmet.get());
            }
            throw e;
        }
        var descriptors = new ArrayList<StrategyDescriptor>();
        var services = bundle.getRegisteredServices();
        for (var service : services == null ? List.<ServiceReference<?>>of() : List.of(services)) {
            if (List.of((String[]) service.getProperty(Constants.OBJECTCLASS)).contains(Strategy.class.getName())) {
                if (!(context.getService(service) instanceof Strategy<?> strategy)) {
                    throw new BundleRefusedException("failed to start: its component "
                            + service.getProperty("component.name") + " could not be created (see standard error)");
                }
                descriptors.add(StrategyDescriptor.of(strategy, stamp));
            }
        }
        if (descriptors.isEmpty() && promisesStrategy(bundle)) {
            throw new BundleRefusedException(
                    "failed to start: it registered no strategy, as when a @Reference is not satisfied");
        }
        return descriptors;
    }

    private Optional<String> unmetRequirement(Bundle bundle) {
        var framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(need -> !need.getDirectives().containsValue(Constants.RESOLUTION_OPTIONAL))
                .filter(need -> !need.getDirectives().containsKey(Constants.EFFECTIVE_DIRECTIVE))
                .filter(need -> framework.findProviders(need).isEmpty())
                .findFirst()
                .map(this::explain);
    }

    private String explain(BundleRequirement need) {
        String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        String version = filter.replaceAll(".*?\\(version>?=([^)]+)\\).*|.*", "$1");
        if (need.getNamespace().equals("osgi.ee")) {
            return "needs Java " + version + ", and this is "
                    + Runtime.version().feature();
        } else if (!need.getNamespace().equals(BundleRevision.PACKAGE_NAMESPACE)) {
            return "needs " + need.getNamespace() + " " + filter + ", which nothing provides";
        }
        String name = filter.replaceAll(".*osgi\\.wiring\\.package=([^)]+)\\).*", "$1");
        return Stream.of(context.getBundles())
                .flatMap(b -> b.adapt(BundleRevision.class).getDeclaredCapabilities(need.getNamespace()).stream())
                .map(BundleCapability::getAttributes)
                .filter(export -> name.equals(export.get(need.getNamespace())))
                .findFirst()
                .map(export -> "needs " + name + " " + version + ", and this Hotlap has "
                        + export.get(Constants.VERSION_ATTRIBUTE) + ": build it against this Hotlap's jars")
                .orElse("needs the package " + name + ", which no bundle exports: embed it, or add its bundle");
    }

    private static BundleRefusedException failedToStart(Throwable thrown) {
        var root = thrown;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return new BundleRefusedException("failed to start: it threw " + root);
    }
}
