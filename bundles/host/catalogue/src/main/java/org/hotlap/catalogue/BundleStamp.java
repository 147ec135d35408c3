package org.hotlap.catalogue;

/**
 * Tells one build of a bundle from every other.
 *
 * @param name the symbolic name, less {@code org.hotlap.}: for Hotlap's own bundles, that of their folder
 * @param sha256 of the jar, in hexadecimal
 */
public record BundleStamp(String name, String version, String sha256) {
    @Override
    public String toString() {
        return name + " " + version;
    }
}
