package org.hotlap.catalogue.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.hotlap.catalogue.BundleStamp;
import org.osgi.framework.Bundle;

/** Names, versions and sums of bundles. */
final class BundleStamps {
    private static final String OWN_PREFIX = "org.hotlap.";
    private static final String BY_REFERENCE = "reference:file:";

    private BundleStamps() {}

    static String name(Bundle bundle) {
        String name = Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
        return name.startsWith(OWN_PREFIX) ? name.substring(OWN_PREFIX.length()) : name;
    }

    /** Of a bundle that is read where its jar lies, as the distribution's are. Any other has no sum. */
    static BundleStamp of(Bundle bundle) {
        String location = bundle.getLocation();
        if (!location.startsWith(BY_REFERENCE)) {
            return of(bundle, "");
        }
        var jar = Path.of(location.substring(BY_REFERENCE.length()).replace("%25", "%"));
        try (var bytes = Files.newInputStream(jar)) {
            return of(bundle, BundleStamp.sha256(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static BundleStamp of(Bundle bundle, String sha256) {
        return new BundleStamp(name(bundle), bundle.getVersion().toString(), sha256);
    }
}
