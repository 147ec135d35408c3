package org.hotlap.catalogue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hotlap.api.BadInputException;

/**
 * A folder with a {@link PluginManifest}. It is installed as a bundle that holds its files, so that swaps, pins and
 * frozen events treat it as they do any jar.
 */
public final class FolderPlugin {
    /** The folder of the bundle that holds the plugin's files. */
    public static final String CONTENT = "plugin/";

    private static final String STRATEGY_PACKAGE = "org.hotlap.process";
    private static final String COMPONENT = "OSGI-INF/strategy.xml";
    private static final int MOST_ENTRIES = 10_000;
    private static final int MOST_MEBIBYTES = 256;
    private static final Set<String> BUILD_CACHES = Set.of("__pycache__", "CMakeFiles", "node_modules");

    /** With a fixed date and no compression, the same files give the same bytes on any JDK. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Path folder;
    private final PluginManifest manifest;
    private final List<Path> files;

    /**
     * Reads the manifest and finds the files.
     *
     * @throws BadInputException if the manifest is wrong, or the folder past a limit
     */
    public FolderPlugin(Path manifestFile) throws IOException {
        folder = manifestFile.toAbsolutePath().resolveSibling("");
        manifest = PluginManifest.read(manifestFile);
        files = find();
    }

    /** In order of name. */
    public List<Path> files() {
        return files;
    }

    /**
     * The bundle's jar.
     *
     * @throws BadInputException if the program is missing, or the files are too large
     */
    public byte[] pack() throws IOException {
        manifest.ownProgram()
                .filter(program -> !files.contains(folder.resolve(program)))
                .ifPresent(program -> {
                    throw new BadInputException(folder.resolve(program)
                            + (Files.exists(folder.resolve(program))
                                    ? " is hidden, in a virtual environment or outside the plugin. Name it by its absolute path."
                                    : " does not exist. Build it, or correct the command."));
                });
        if (files.stream().mapToLong(file -> file.toFile().length()).sum() > (long) MOST_MEBIBYTES << 20) {
            throw new BadInputException("its files are past the limit of " + MOST_MEBIBYTES
                    + " MiB. Name a large one with a setting of type file.");
        }
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            add(zip, JarFile.MANIFEST_NAME, bundleManifest().getBytes(StandardCharsets.UTF_8));
            add(zip, COMPONENT, component().getBytes(StandardCharsets.UTF_8));
            for (var file : files) {
                add(zip, CONTENT + folder.relativize(file), Files.readAllBytes(file));
            }
        }
        return bytes.toByteArray();
    }

    private List<Path> find() throws IOException {
        var found = new TreeSet<Path>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            private int entries;

            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                count();
                boolean skipped = isHidden(directory)
                        || BUILD_CACHES.contains(directory.toFile().getName())
                        || Files.exists(directory.resolve("pyvenv.cfg"));
                return skipped && !directory.equals(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                count();
                if (attributes.isRegularFile() && !isHidden(file) && manifest.includes(folder.relativize(file))) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            /** Editors and builds remove their temporary files while the folder is being read. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE;
            }

            private void count() {
                if (++entries > MOST_ENTRIES) {
                    throw new BadInputException(
                            "it is past the limit of " + MOST_ENTRIES + " files. Move the data out of its folder.");
                }
            }
        });
        return List.copyOf(found);
    }

    private static boolean isHidden(Path file) {
        return file.toFile().getName().startsWith(".");
    }

    private String bundleManifest() {
        return """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: %s
                Bundle-Version: %s
                Import-Package: org.hotlap.api,%s
                Service-Component: %s
                Provide-Capability: osgi.service;
                 objectClass:List<String>="org.hotlap.api.Strategy"
                """.formatted(manifest.name(), manifest.version(), STRATEGY_PACKAGE, COMPONENT);
    }

    private String component() {
        return """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s" init="1">
                  <implementation class="%s.ProcessStrategy"/>
                  <service><provide interface="org.hotlap.api.Strategy"/></service>
                </scr:component>
                """.formatted(manifest.name(), STRATEGY_PACKAGE);
    }

    private static void add(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        var sum = new CRC32();
        sum.update(bytes);
        var entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setTimeLocal(DATE);
        entry.setSize(bytes.length);
        entry.setCrc(sum.getValue());
        zip.putNextEntry(entry);
        zip.write(bytes);
    }
}
