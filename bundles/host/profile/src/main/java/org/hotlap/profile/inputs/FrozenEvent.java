package org.hotlap.profile.inputs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.PluginFiles;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;

/**
 * One ZIP file with a resolved profile, the files and jars that it names, and a manifest of their sums.
 *
 * @param stamp of the ZIP file
 * @param folder where it is unpacked
 */
public record FrozenEvent(FileStamp stamp, Path folder, List<FileStamp> files, List<UsedBundle> bundles) {
    private static final int FORMAT = 1;
    private static final String MANIFEST = "manifest.json";
    private static final String PROFILE = "profile.yaml";
    private static final String FILES = "files/";
    private static final String PLUGINS = "plugins/";
    private static final int MOST_MEBIBYTES = 1024;
    private static final int MOST_MANIFEST_BYTES = 2 << 20;
    private static final int MOST_FILES = 10_000;

    /** The entries have a fixed date, so that the same event gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** A campaign's worker opens the same one for every race. */
    private static final Map<FileStamp, FrozenEvent> OPENED = new ConcurrentHashMap<>();

    private record Manifest(int format, List<FileStamp> files, List<UsedBundle> bundles) {}

    /** Whether a file starts as a ZIP file does. */
    public static boolean isOne(Path file) {
        return ProfileSource.startsWith(file, "PK\3\4");
    }

    /** Unpacks one, and checks every sum. None of its code runs. */
    public static FrozenEvent open(Path file) {
        return OPENED.computeIfAbsent(FileStamp.of(file.toAbsolutePath().normalize()), stamp -> {
            try (var zip = new ZipFile(file.toFile())) {
                return unpack(zip, stamp);
            } catch (IOException e) {
                throw new BadInputException(
                        file + ": this frozen event is damaged or incomplete: " + TextFile.cause(e)
                                + ". Copy it again, or make one with \"hotlap freeze\".",
                        e);
            }
        });
    }

    /** The bytes of the file. */
    public static byte[] pack(ResolvedProfile profile, List<UsedBundle> bundles) {
        var names = new LinkedHashMap<Path, String>();
        var contents = new TreeMap<String, Path>();
        profile.namesOfCopies().forEach((file, name) -> {
            names.put(file, FILES + name);
            contents.put(FILES + name, file);
        });
        for (var folder : profile.plugins()) {
            String name = PLUGINS + (profile.plugins().indexOf(folder) + 1);
            names.put(folder, name);
            PluginFiles.in(folder).forEach(plugin -> contents.put(name + "/" + PluginFiles.jarName(plugin), plugin));
        }
        if (contents.values().stream().mapToLong(file -> file.toFile().length()).sum() > (long) MOST_MEBIBYTES << 20) {
            throw profile.document()
                    .error("its files and jars are past the limit of " + MOST_MEBIBYTES + " MiB for a frozen event.");
        }
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            var files = new ArrayList<FileStamp>();
            String text = ProfileYaml.of(profile.renamed(file -> Objects.requireNonNull(names.get(file))));
            files.add(add(zip, PROFILE, text.getBytes(StandardCharsets.UTF_8)));
            for (var entry : contents.entrySet()) {
                try (var content = entry.getKey().startsWith(PLUGINS)
                        ? PluginFiles.openJar(entry.getValue())
                        : Files.newInputStream(entry.getValue())) {
                    files.add(add(zip, entry.getKey(), content.readAllBytes()));
                }
            }
            add(
                    zip,
                    MANIFEST,
                    Json.MAPPER
                            .writerWithDefaultPrettyPrinter()
                            .writeValueAsBytes(new Manifest(FORMAT, files, bundles)));
        } catch (IOException e) {
            throw profile.document().error("one of its files cannot be read: " + e.getMessage() + ".");
        }
        return bytes.toByteArray();
    }

    /** The files that hold code: jars, and FMUs with their native libraries. */
    public List<FileStamp> code() {
        return files.stream().filter(FileStamp::holdsCode).toList();
    }

    /** With paths that are relative to {@link #folder}. */
    Node document() {
        return Node.parse(
                TextFile.read(folder.resolve(PROFILE), MOST_MANIFEST_BYTES >> 20), stamp.path() + "/" + PROFILE);
    }

    private static FileStamp add(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(bytes);
        return new FileStamp(name, BundleStamp.sha256(new ByteArrayInputStream(bytes)));
    }

    private static FrozenEvent unpack(ZipFile zip, FileStamp stamp) throws IOException {
        var manifest = Node.parse(
                new String(read(zip, MANIFEST, MOST_MANIFEST_BYTES), StandardCharsets.UTF_8),
                stamp.path() + "/" + MANIFEST);
        manifest.requireFormat(FORMAT);
        var listed = manifest.get("files").items();
        if (listed.size() > MOST_FILES) {
            throw manifest.error("past the limit of " + MOST_FILES + " files.");
        }
        var unpacked = UnpackedFiles.create();
        int room = MOST_MEBIBYTES << 20;
        for (var item : listed) {
            var file = FileStamp.read(item);
            byte[] bytes = read(zip, file.path(), room);
            room -= bytes.length;
            if (!BundleStamp.sha256(new ByteArrayInputStream(bytes)).equals(file.sha256())) {
                throw new IOException(file.path() + " has changed since it was frozen");
            }
            unpacked.put(item.get("path"), bytes);
        }
        return new FrozenEvent(
                stamp,
                unpacked.folder(),
                listed.stream().map(FileStamp::read).toList(),
                manifest.get("bundles").items().stream().map(UsedBundle::read).toList());
    }

    private static byte[] read(ZipFile zip, String name, int mostBytes) throws IOException {
        var entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException(name + " is missing from it");
        }
        if (entry.getSize() < 0 || entry.getSize() > mostBytes) {
            throw new IOException(name + " is past the limit of " + (mostBytes >> 20) + " MiB");
        }
        try (var bytes = zip.getInputStream(entry)) {
            return bytes.readNBytes((int) entry.getSize());
        }
    }
}
