package org.hotlap.campaign.internal.plan;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.PluginFiles;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;

/** A sum that tells whether results belong together. It guards against mistakes, not against forgery. */
public final class Fingerprint {
    private final CRC32C sum = new CRC32C();
    private final Set<Path> seen = new HashSet<>();

    private Fingerprint() {}

    /** Of the bundles of a distribution. */
    public static String ofBuild(Path home) {
        var fingerprint = new Fingerprint();
        fingerprint.addJars(home.resolve("bundles"));
        return fingerprint.toString();
    }

    /** Of a document, and of every file that it names or that those name in turn. Comments and layout do not count. */
    static String ofInputs(Node document, Path folder) {
        var fingerprint = new Fingerprint();
        fingerprint.addDocument(document, folder);

        return fingerprint.toString();
    }

    private void addDocument(Node document, Path folder) {
        sum.update(Json.write(document.plain()).getBytes(StandardCharsets.UTF_8));
        texts(document)
                .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split(",", -1))))
                .distinct()
                .flatMap(text -> RaceOptions.named(text, folder).stream())
                .filter(file -> Files.isRegularFile(file) && seen.add(file))
                .forEachOrdered(this::addFile);
        pluginFolders(document)
                .flatMap(name -> RaceOptions.named(name, folder).stream())
                .forEachOrdered(this::addJars);
    }

    private static Stream<String> pluginFolders(Node node) {
        if (node.isMapping()) {
            return node.entries().entrySet().stream()
                    .flatMap(entry -> entry.getKey().equals("plugins")
                            ? texts(entry.getValue())
                            : pluginFolders(entry.getValue()));
        }
        return node.isList() ? node.items().stream().flatMap(Fingerprint::pluginFolders) : Stream.empty();
    }

    private void addFile(Path file) {
        try {
            if (file.toString().matches("(?is).*\\.(ya?ml|json)")) {
                addDocument(Node.read(file), file.resolveSibling(""));
                return;
            }
        } catch (BadInputException notADocument) {
            // Its bytes count, as those of any other file do.
        }
        addBytes(file);
    }

    private void addJars(Path folder) {
        PluginFiles.in(folder).forEach(this::addBytes);
    }

    private void addBytes(Path file) {
        try (var bytes = new CheckedInputStream(
                PluginFiles.isManifest(file) ? PluginFiles.openJar(file) : Files.newInputStream(file), sum)) {
            bytes.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static Stream<String> texts(Node node) {
        if (node.isMapping()) {
            return node.entries().values().stream().flatMap(Fingerprint::texts);
        }
        return node.isList() ? node.items().stream().flatMap(Fingerprint::texts) : Stream.of(node.text());
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
