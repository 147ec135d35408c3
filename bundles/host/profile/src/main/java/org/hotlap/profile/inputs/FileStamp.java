package org.hotlap.profile.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.PluginFiles;
import org.hotlap.files.CommandFiles;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;

/**
 * A file as it was when a race read it.
 *
 * @param path absolute, or relative to the top of a frozen event
 */
public record FileStamp(String path, String sha256) {
    public static FileStamp of(Path file) {
        try (var bytes = Files.newInputStream(CommandFiles.input(file))) {
            return new FileStamp(file.toString(), BundleStamp.sha256(bytes));
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** Of the jar that a plugin is installed from. */
    public static FileStamp ofPlugin(Path plugin) {
        try (var bytes = PluginFiles.openJar(plugin)) {
            return new FileStamp(
                    plugin.resolveSibling(PluginFiles.jarName(plugin)).toString(), BundleStamp.sha256(bytes));
        } catch (IOException e) {
            throw TextFile.unreadable(plugin, e);
        }
    }

    static FileStamp read(Node node) {
        return new FileStamp(node.get("path").text(), node.get("sha256").word());
    }

    public boolean holdsCode() {
        return path.matches("(?is).*\\.(jar|fmu)");
    }

    /** What has become of it, unless it is as it was. */
    Optional<String> change(Path folder) {
        var file = folder.resolve(path);
        if (!Files.isRegularFile(file)) {
            return Optional.of("the file " + path + " is missing");
        }
        return of(file).sha256.equals(sha256) ? Optional.empty() : Optional.of("the file " + path + " has changed");
    }
}
