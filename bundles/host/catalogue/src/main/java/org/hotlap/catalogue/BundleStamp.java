package org.hotlap.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Tells one build of a bundle from every other.
 *
 * @param name the symbolic name, less {@code org.hotlap.}: for Hotlap's own bundles, that of their folder
 * @param sha256 of the jar, in hexadecimal
 */
public record BundleStamp(String name, String version, String sha256) {
    private static final int LEAST_SUM_DIGITS = 8;

    @Override
    public String toString() {
        return name + " " + version;
    }

    /** Whether this is the build that follows the @ in {@code name@version}: its version, or the start of its sum. */
    public boolean isBuild(String build) {
        return version.equalsIgnoreCase(build) || (build.length() >= LEAST_SUM_DIGITS && sha256.startsWith(build));
    }

    /** Whether a bundle's name, with or without {@code @version}, stands for this build. */
    public boolean isNamed(String bundle) {
        return bundle.equals(name) || bundle.equals(versionedName());
    }

    public String versionedName() {
        return name + "@" + version;
    }

    /** The sum of a jar or any other file, in hexadecimal. */
    public static String sha256(InputStream bytes) throws IOException {
        try {
            var digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
