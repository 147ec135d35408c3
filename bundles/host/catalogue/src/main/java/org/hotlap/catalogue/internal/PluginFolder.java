package org.hotlap.catalogue.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.FolderPlugin;
import org.hotlap.catalogue.PluginFiles;
import org.hotlap.files.TextFile;
import org.jspecify.annotations.Nullable;

/** Follows the plugins in a folder. Each is copied to a jar before it is looked at, so what is installed cannot change. */
final class PluginFolder {
    private static final long LARGEST_MEBIBYTES = 1024;
    private static final long LARGEST = LARGEST_MEBIBYTES << 20;

    /** Builds and some editors delete a file just before they write it anew. */
    private static final int SCANS_UNTIL_GONE = 5;

    /** What is done with the jars. */
    interface Receiver {
        /** A whole jar is new or has changed. The copy lasts until this returns. */
        void arrived(Path jar, Path copy, String sha256);

        void unusable(Path jar, String cause);

        void gone(Path jar);
    }

    private record FileState(
            Path file,
            long size,
            FileTime modified,
            @Nullable Object identity) {}

    private static final class Tracked {
        @Nullable
        List<FileState> seen;

        @Nullable
        List<FileState> handled;

        String sha256 = "";
        int scansMissing;
    }

    private final Path folder;
    private final Receiver receiver;
    private final Map<Path, Tracked> jars = new TreeMap<>();

    PluginFolder(Path folder, Receiver receiver) {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            throw new BadInputException(folder + ": there is no such folder, or it cannot be read. "
                    + "Name the folder that holds the plugins' jars.");
        }
        this.folder = folder;
        this.receiver = receiver;
    }

    /**
     * Tells the receiver what has changed.
     *
     * @param whenStable whether a file must first look the same in two scans
     */
    void scan(boolean whenStable) {
        var present = list();
        present.forEach((jar, state) -> {
            var tracked = jars.computeIfAbsent(jar, j -> new Tracked());
            if ((!whenStable || state.equals(tracked.seen)) && !state.equals(tracked.handled)) {
                tracked.handled = state;
                take(jar, tracked);
            }
            tracked.seen = state;
            tracked.scansMissing = 0;
        });
        for (var entry : Map.copyOf(jars).entrySet()) {
            if (!present.containsKey(entry.getKey()) && ++entry.getValue().scansMissing >= SCANS_UNTIL_GONE) {
                jars.remove(entry.getKey());
                receiver.gone(entry.getKey());
            }
        }
    }

    private Map<Path, List<FileState>> list() {
        var present = new TreeMap<Path, List<FileState>>();
        for (var plugin : PluginFiles.in(folder)) {
            present.put(
                    plugin,
                    files(plugin).stream().flatMap(file -> state(file).stream()).toList());
        }
        present.values().removeIf(List::isEmpty);
        return present;
    }

    private static List<Path> files(Path plugin) {
        try {
            return PluginFiles.isManifest(plugin) ? new FolderPlugin(plugin).files() : List.of(plugin);
        } catch (IOException | BadInputException reportedWhenTaken) {
            return List.of(plugin);
        }
    }

    private static Optional<FileState> state(Path jar) {
        try {
            var attributes = Files.readAttributes(jar, BasicFileAttributes.class);
            return Optional.of(
                    new FileState(jar, attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
        } catch (IOException justRemoved) {
            return Optional.empty();
        }
    }

    private void take(Path jar, Tracked tracked) {
        if (jar.toFile().length() > LARGEST) {
            receiver.unusable(jar, "is larger than " + LARGEST_MEBIBYTES + " MiB");
            return;
        }
        try {
            var copy = Files.createTempFile("hotlap-plugin", ".jar");
            try (var original = PluginFiles.openJar(jar)) {
                Files.copy(original, copy, StandardCopyOption.REPLACE_EXISTING);
                requireWhole(copy);
                String sha256;
                try (var bytes = Files.newInputStream(copy)) {
                    sha256 = BundleStamp.sha256(bytes);
                }
                if (!sha256.equals(tracked.sha256)) {
                    tracked.sha256 = sha256;
                    receiver.arrived(jar, copy, sha256);
                }
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            receiver.unusable(
                    jar,
                    PluginFiles.isManifest(jar)
                            ? "cannot be used: " + TextFile.cause(e)
                            : "is not a whole jar (" + TextFile.cause(e) + "), and is left alone until it changes");
        }
    }

    /** The directory is at a jar's end, so it shows a short copy; the checksums show one with a hole. */
    private static void requireWhole(Path jar) throws IOException {
        try (var file = new JarFile(jar.toFile(), false)) {
            long unpacked = 0;
            for (var entry : Collections.list(file.entries())) {
                unpacked += entry.getSize();
                if (unpacked > LARGEST) {
                    throw new IOException("it unpacks to more than " + LARGEST_MEBIBYTES + " MiB");
                }
                try (var bytes = new CheckedInputStream(file.getInputStream(entry), new CRC32())) {
                    bytes.skipNBytes(entry.getSize());
                    if (bytes.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException(entry.getName() + " is damaged");
                    }
                }
            }
        }
    }
}
