package org.hotlap.catalogue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.CommandFiles;

/** The plugins in a folder. Each is known by one file: a jar, or the manifest of a {@link FolderPlugin}. */
public final class PluginFiles {
    private PluginFiles() {}

    /** The folder's jars, its own manifest and those of its subfolders, in order of name. */
    public static List<Path> in(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file -> !file.getName().startsWith("."))
                .map(file -> file.isDirectory() ? new File(file, PluginManifest.FILE_NAME) : file)
                .filter(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".jar") || isManifest(file.toPath()))
                .filter(File::isFile)
                .map(File::toPath)
                .sorted()
                .toList();
    }

    public static boolean isManifest(Path plugin) {
        return plugin.endsWith(PluginManifest.FILE_NAME);
    }

    /** The name of the jar or of the folder. */
    public static String name(Path plugin) {
        var named = isManifest(plugin) ? plugin.toAbsolutePath().normalize().resolveSibling("") : plugin;
        return named.toFile().getName();
    }

    /** A file name for what {@link #openJar} gives. */
    public static String jarName(Path plugin) {
        return name(plugin) + (isManifest(plugin) ? ".folder.jar" : "");
    }

    /**
     * The bytes that are installed.
     *
     * @throws IOException if it cannot be read, or is a folder that is no valid plugin
     * @throws BadInputException if the command would write over one of its files
     */
    public static InputStream openJar(Path plugin) throws IOException {
        if (!isManifest(CommandFiles.input(plugin))) {
            return Files.newInputStream(plugin);
        }
        FolderPlugin folder;
        byte[] jar;
        try {
            folder = new FolderPlugin(plugin);
            jar = folder.pack();
        } catch (BadInputException e) {
            throw new IOException(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), e);
        }
        folder.files().forEach(CommandFiles::input);
        return new ByteArrayInputStream(jar);
    }
}
