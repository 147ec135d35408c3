package org.hotlap.itests.plugins.rogue;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Keeps its bundle from starting. */
public final class FailingActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        throw new IllegalStateException("no dongle");
    }

    @Override
    public void stop(BundleContext context) {}
}
