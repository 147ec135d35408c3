package org.hotlap.profile.inputs;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;

/**
 * What a command was given to race, before any plugin is installed: a profile, a frozen event or an earlier run.
 *
 * @param folder what the paths in the document are relative to
 * @param file the one that was named
 * @param stored what a frozen event or an earlier run says of its files and builds
 * @param result of the earlier run
 */
public record ProfileSource(
        Node document, Path folder, Optional<Path> file, Optional<Stored> stored, Optional<JsonNode> result) {
    private static final int MOST_RESULT_MEBIBYTES = 64;
    private static final int HEAD_BYTES = 16;

    /**
     * The files and builds that a stored profile was run with.
     *
     * @param changes what has become of the files since, each in a few words
     */
    public record Stored(
            List<FileStamp> files, List<UsedBundle> bundles, Optional<FrozenEvent> frozen, List<String> changes) {}

    /** A document whose paths are relative to a folder. */
    public static ProfileSource of(Node document, Path folder) {
        return new ProfileSource(document, folder, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Tells a profile, a frozen event and a result apart by their content. */
    public static ProfileSource open(Path file) {
        if (FrozenEvent.isOne(file)) {
            var event = FrozenEvent.open(file);
            var files = event.files().stream()
                    .filter(stamp -> stamp.path().startsWith("files/"))
                    .toList();
            return stored(
                    file,
                    event.document(),
                    new Stored(files, event.bundles(), Optional.of(event), List.of()),
                    Optional.empty());
        }
        var result = result(file);
        if (result.isEmpty()) {
            return new ProfileSource(
                    Node.read(file), file.resolveSibling(""), Optional.of(file), Optional.empty(), Optional.empty());
        }
        if (!result.get().has("inputs")) {
            throw new BadInputException(
                    file
                            + ": this result does not say what it was run from, as those of Hotlap 1.0.0 do not. Race its profile or its recording.");
        }
        return ofInputs(file, result.get().path("inputs").toString(), result);
    }

    /** An earlier run, from the JSON of its {@link RaceInputs}. */
    public static ProfileSource ofInputs(Path file, String json, Optional<JsonNode> result) {
        var inputs = Node.parse(json, file + " (inputs)");
        var files = inputs.get("files").items().stream().map(FileStamp::read).toList();
        var stamp = inputs.find("frozen").map(FileStamp::read);
        var changes = new ArrayList<>(
                stamp.flatMap(zip -> zip.change(Path.of(""))).stream().toList());
        var frozen = stamp.map(zip -> Path.of(zip.path()))
                .filter(Files::isRegularFile)
                .map(FrozenEvent::open);
        files.stream()
                .filter(one -> frozen.isPresent() || Path.of(one.path()).isAbsolute())
                .forEach(one -> one.change(frozen.map(FrozenEvent::folder).orElse(Path.of("")))
                        .ifPresent(changes::add));
        var bundles =
                inputs.get("bundles").items().stream().map(UsedBundle::read).toList();
        return stored(file, inputs.get("profile"), new Stored(files, bundles, frozen, changes), result);
    }

    /** The result of a race in a file, unless that holds something else. */
    public static Optional<JsonNode> result(Path file) {
        try (var text = Files.isRegularFile(file) && Files.size(file) <= MOST_RESULT_MEBIBYTES << 20
                ? TextFile.open(file)
                : Reader.nullReader()) {
            // Most files are YAML, and starting the JSON mapper takes a tenth of a check's time.
            int first = text.read();
            while (Character.isWhitespace(first)) {
                first = text.read();
            }
            if (first != '{') {
                return Optional.empty();
            }
            var whole = new PushbackReader(text);
            whole.unread(first);
            var json = Optional.of(Json.MAPPER.readTree(whole)).filter(tree -> tree.has("digest"));
            json.ifPresent(tree -> Node.of("", file.toString())
                    .replacedBy(Map.of("format", Node.of(tree.path("format").asText("1"), file.toString())))
                    .requireFormat(1));
            return json;
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /** Whether a file begins with these bytes. A pipe does not, since it can be read only once. */
    public static boolean startsWith(Path file, String magic) {
        try (var bytes = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).startsWith(magic);
        } catch (IOException unreadable) {
            return false;
        }
    }

    public Optional<FrozenEvent> frozen() {
        return stored.flatMap(Stored::frozen);
    }

    /** With absolute names for the folders of plugins, which are relative to a folder. */
    public static Node withAbsolutePlugins(Node document, Path folder) {
        return document.find(ResolvedProfile.PLUGINS)
                .map(names -> document.with(
                        ResolvedProfile.PLUGINS,
                        names.replacedBy(names.items().stream()
                                .map(name -> name.replacedBy(FileNames.resolve(name.text(), folder)
                                        .orElseThrow(() -> name.error("this is not a path."))
                                        .toString()))
                                .toList())))
                .orElse(document);
    }

    private static ProfileSource stored(Path file, Node document, Stored stored, Optional<JsonNode> result) {
        var anchored = stored.frozen()
                .map(event -> withAbsolutePlugins(FileNames.absolute(document, "", event.folder()), event.folder()))
                .orElse(document);
        return new ProfileSource(anchored, file.resolveSibling(""), Optional.of(file), Optional.of(stored), result);
    }
}
