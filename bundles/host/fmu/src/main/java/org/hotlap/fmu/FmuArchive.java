package org.hotlap.fmu;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hotlap.api.BadInputException;
import org.hotlap.files.CommandFiles;
import org.hotlap.files.TextFile;

/** An FMU's ZIP file. It cannot write outside the folder that it is unpacked to, nor unpack past a limit. */
final class FmuArchive {
    private static final int MAX_MEBIBYTES = 1024;
    private static final int MAX_DESCRIPTION_MEBIBYTES = 64;
    private static final int MAX_ENTRIES = 50_000;
    private static final String DESCRIPTION = "modelDescription.xml";

    private final Path file;
    private final List<String> names = new ArrayList<>();
    private final ModelDescription description;

    /** Reads its list of files and its description. None of its code runs. */
    FmuArchive(Path file) {
        this.file = CommandFiles.input(file);
        if (!Files.isRegularFile(file)) {
            throw error("there is no such file. Correct the path.");
        }
        try (var zip = new ZipFile(file.toFile())) {
            if (zip.size() > MAX_ENTRIES) {
                throw error("past the limit of " + MAX_ENTRIES + " files.");
            }
            double bytes = 0;
            for (var entry : zip.stream().toList()) {
                names.add(safeName(entry));
                bytes += entry.getSize();
            }
            requireSmall(bytes);
            description = describe(zip);
        } catch (IOException e) {
            throw error(
                    "this is no whole FMU, which is a ZIP file: " + TextFile.cause(e) + ". Export or copy it again.");
        }
    }

    ModelDescription description() {
        return description;
    }

    /** The path within the archive of the library for this machine. */
    String library() {
        String system = Platform.isWindows() ? "windows" : Platform.isMac() ? "darwin" : "linux";
        String ending = Platform.isWindows() ? ".dll" : Platform.isMac() ? ".dylib" : ".so";
        String version3 = Platform.ARCH.replace('-', '_') + "-" + system;
        String version2 = (Platform.isWindows() ? "win" : system) + "64";
        var wanted = (description.version() == 2 ? Stream.of(version2, version3) : Stream.of(version3, version2))
                .map(platform -> "binaries/" + platform + "/" + description.identifier() + ending)
                .toList();
        return wanted.stream().filter(names::contains).findFirst().orElseThrow(() -> {
            var present = names.stream()
                    .filter(name -> name.matches("binaries/[^/]+/[^/]+\\.(so|dll|dylib)"))
                    .toList();
            return error("it has no " + wanted.get(0) + ", and "
                    + (present.isEmpty() ? "no other binary" : "only " + String.join(", ", present))
                    + ". Export it for " + version3 + ".");
        });
    }

    /** Into an empty folder. */
    void unpack(Path folder) {
        try (var zip = new ZipFile(file.toFile())) {
            byte[] buffer = new byte[1 << 16];
            long bytes = 0;
            for (var entry : zip.stream().toList()) {
                String name = safeName(entry);
                var target = folder.resolve(name);
                if (name.endsWith("/")) {
                    Files.createDirectories(target);
                    continue;
                }
                Files.createDirectories(target.getParent());
                // The sizes that an archive states may be false, so the bytes are counted.
                try (var in = zip.getInputStream(entry);
                        var out = Files.newOutputStream(target)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        bytes += count;
                        requireSmall((double) bytes);
                        out.write(buffer, 0, count);
                    }
                }
            }
        } catch (IOException e) {
            throw error("cannot be unpacked: " + TextFile.cause(e) + ".");
        }
    }

    /** An error about this FMU, to be thrown. */
    BadInputException error(String message) {
        return new BadInputException(file + ": " + message);
    }

    private ModelDescription describe(ZipFile zip) throws IOException {
        var entry = zip.getEntry(DESCRIPTION);
        if (entry == null) {
            throw error("it has no " + DESCRIPTION + " at its top, so it is no FMU.");
        }
        try (var in = zip.getInputStream(entry)) {
            byte[] xml = in.readNBytes(MAX_DESCRIPTION_MEBIBYTES << 20);
            if (in.read() >= 0) {
                throw error(DESCRIPTION + " is past the limit of " + MAX_DESCRIPTION_MEBIBYTES + " MiB.");
            }
            return ModelDescription.parse(xml, this::error);
        }
    }

    private String safeName(ZipEntry entry) {
        // Some exporters on Windows write backslashes.
        String name = entry.getName().replace('\\', '/');
        if (name.matches("(?s)/.*|[A-Za-z]:.*|.*\\p{Cntrl}.*")
                || List.of(name.split("/", -1)).contains("..")) {
            throw error(
                    "its entry \"" + name.replaceAll("\\p{Cntrl}", "?") + "\" would be written outside its folder.");
        }
        return name.replaceFirst("^\\./(?=.)", "");
    }

    private void requireSmall(double bytes) {
        if (bytes > (double) MAX_MEBIBYTES * (1 << 20)) {
            throw error("it unpacks past the limit of " + MAX_MEBIBYTES + " MiB.");
        }
    }
}
