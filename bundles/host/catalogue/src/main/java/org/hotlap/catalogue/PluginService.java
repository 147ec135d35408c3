package org.hotlap.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hotlap.files.Node;

/** The OSGi service that has the distribution's strategy bundles started, and adds and removes others. */
public interface PluginService extends Catalogue {
    /**
     * Installs the {@link PluginFiles plugins} of a folder. One that cannot be used is named on standard error and passed over.
     *
     * @throws BadInputException if there is no such folder
     */
    void addPlugins(Path folder);

    /** Uninstalls every plugin. No car may be driving. */
    void removePlugins();

    /** As {@link #addPlugins}, and then follows the folder: jars may come, change and go until the lease is closed. */
    Lease watchPlugins(Path folder);

    /** As {@link #watchPlugins}, but each later change waits to be confirmed. {@code news} is told of it, on any thread. */
    PendingJars holdPlugins(Path folder, Consumer<String> news);

    /** The names of the bundles that offer strategies, and {@code name@version} of those with several versions. */
    List<String> strategyBundles();

    /**
     * Stops a bundle. Every listener has been told when this returns, and it does not wait for the bundle itself.
     *
     * @param bundle one of {@link #strategyBundles()}; if it has gone already, nothing happens
     */
    void stop(String bundle);

    /**
     * Applies a profile's pins: a list, each with a {@code name} and a {@code version}, a {@code sha256} or
     * both, as results list them. From now on a strategy's name stands for the pinned build, and a plugin that
     * would replace a pinned bundle is refused.
     *
     * @throws BadInputException if a pinned build is not installed
     */
    void pin(Node pins);

    /** Lifts every pin. */
    default void unpin() {}
}
