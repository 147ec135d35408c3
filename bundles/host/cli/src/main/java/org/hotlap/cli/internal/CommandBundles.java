package org.hotlap.cli.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hotlap.cli.Action;
import org.hotlap.cli.Verb;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** The bundles that offer commands, started on demand. */
final class CommandBundles {
    private final BundleContext context;
    private final Map<String, Bundle> byVerb = new TreeMap<>();
    private final Set<Bundle> started = new HashSet<>();

    CommandBundles(BundleContext context) {
        this.context = context;
        for (var bundle : context.getBundles()) {
            for (var capability : bundle.adapt(BundleRevision.class).getDeclaredCapabilities(Verb.NAMESPACE)) {
                byVerb.put(String.valueOf(capability.getAttributes().get(Verb.NAMESPACE)), bundle);
            }
        }
    }

    Set<String> verbs() {
        return byVerb.keySet();
    }

    /** Starts what these verbs need, and returns the commands that are then registered. */
    List<Action> load(Predicate<String> verbs) {
        try {
            for (var entry : byVerb.entrySet()) {
                if (verbs.test(entry.getKey())) {
                    startWithProviders(entry.getValue());
                }
            }
            return context.getServiceReferences(Action.class, null).stream()
                    .map(context::getService)
                    .toList();
        } catch (BundleException | InvalidSyntaxException e) {
            throw new IllegalStateException("The installation is damaged: " + e.getMessage(), e);
        }
    }

    private void startWithProviders(Bundle bundle) throws BundleException {
        if (bundle.getBundleId() == 0 || !started.add(bundle)) {
            return;
        }
        bundle.start();
        for (var wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
            startWithProviders(wire.getProvider().getBundle());
        }
    }
}
