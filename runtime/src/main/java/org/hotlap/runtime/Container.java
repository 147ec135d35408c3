package org.hotlap.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;

/** A Felix framework with the distribution's bundles installed, and a cache of its own that goes with the process. */
final class Container {
    /** The only bundles started here. The shell starts what a command needs. */
    private static final List<String> FIRST = List.of("org.apache.felix.scr", "org.hotlap.cli");

    private final Path home;
    private final BundleContext context;

    Container(Path home) throws BundleException, IOException {
        this.home = home;
        var cache = Files.createTempDirectory("hotlap-felix");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(cache)));
        var framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        cache.toString(),
                        "felix.service.urlhandlers",
                        "false",
                        "felix.cache.locking",
                        "false"));
        framework.start();
        context = framework.getBundleContext();
        start();
    }

    /** Stops every bundle and starts afresh, so that a further command gets new components. Their classes stay loaded. */
    void restart() throws BundleException, IOException {
        for (var bundle : context.getBundles()) {
            if (bundle.getState() == Bundle.ACTIVE && bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID) {
                bundle.stop();
            }
        }
        start();
    }

    /** Runs a command and returns its exit status. */
    @SuppressWarnings("unchecked")
    int run(String[] arguments) {
        try {
            var shell = context.getServiceReferences(ToIntFunction.class, "(hotlap.shell=true)")
                    .iterator()
                    .next();
            return ((ToIntFunction<String[]>) context.getService(shell)).applyAsInt(arguments);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A bundle that is installed already stays as it is. */
    private void start() throws BundleException, IOException {
        try (var jars = Files.list(home.resolve("bundles"))) {
            for (var jar :
                    jars.filter(f -> f.toString().endsWith(".jar")).sorted().toList()) {
                // A reference is read where it lies, which saves copying it. Felix takes %-escapes in it.
                context.installBundle(
                        "reference:file:" + jar.toAbsolutePath().toString().replace("%", "%25"));
            }
        }
        for (var bundle : context.getBundles()) {
            if (FIRST.contains(bundle.getSymbolicName())) {
                bundle.start();
            }
        }
    }

    private static void delete(Path folder) {
        try (var files = Files.walk(folder)) {
            for (var file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException e) {
            System.err.println("The cache " + folder + " could not be removed: " + e.getMessage());
        }
    }
}
