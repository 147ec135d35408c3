package org.hotlap.profile.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;
import org.hotlap.track.Tracks;

/**
 * Finds the values of a profile that name files, whatever their keys. A value names one if there is such a file, and
 * the value has a dot or a slash or stands under a key that takes nothing but files.
 */
public final class FileNames {
    private static final Set<String> NEVER_FILES = Set.of("name", "plugins", "bundles", "stop_bundle");
    private static final Set<String> ONLY_FILES = Set.of("line", "calibration", "file", "model", "dbc");
    private static final Set<String> TAKING_PAIRS = Set.of("track", "use");
    private static final Pattern USUAL_ENDING = Pattern.compile("(?i).*\\.(csv|ya?ml|(geo)?json|km[lz]|onnx|dbc|fmu)");

    private FileNames() {}

    /** With absolute names for those that are relative to a folder. */
    public static Node absolute(Node value, String key, Path folder) {
        return replace(value, key, (under, text) -> file(under, text, folder).map(Path::toString));
    }

    /** The same, also for a missing file with a usual ending, so that the error names the place where it belongs. */
    public static Node absoluteIfMissingToo(Node document, Path folder) {
        return replace(
                absolute(document, "", folder),
                "",
                (key, text) -> Optional.of(text)
                        .filter(name -> USUAL_ENDING.matcher(name).matches() && !name.contains(","))
                        .flatMap(name -> resolve(name, folder))
                        .map(Path::toString));
    }

    /** With each name that is a key of the map replaced. */
    public static Node renamed(Node document, Map<String, String> names) {
        return replace(document, "", (key, text) -> Optional.ofNullable(names.get(text)));
    }

    /** The files that a document names, and the {@code base} of each that has one, such as a car's. */
    public static List<Path> in(Node document, Path folder) {
        var files = new LinkedHashSet<Path>();
        replace(document, "", (key, text) -> {
            var named = file(key, text, folder);
            var next = named;
            while (next.isPresent() && files.add(next.get())) {
                next = baseOf(next.get());
            }
            return named.map(Path::toString);
        });
        return List.copyOf(files);
    }

    /** The absolute path that a text stands for in a folder, whether or not anything is there. */
    public static Optional<Path> resolve(String text, Path folder) {
        try {
            var path = folder.resolve(text.strip()).toAbsolutePath();
            // After a link to a folder, ".." does not lead back.
            boolean detour =
                    Files.exists(path) && !(Files.exists(path.normalize()) && Files.isSameFile(path, path.normalize()));
            return Optional.of(detour ? path.toRealPath() : path.normalize());
        } catch (InvalidPathException | IOException notAPath) {
            return Optional.empty();
        }
    }

    private static Optional<Path> file(String key, String text, Path folder) {
        boolean pathLike = (text.contains(".") || text.contains("/"))
                && Numerals.parse(text, ',').isEmpty();
        if (!pathLike && !ONLY_FILES.contains(key) && !key.equals("track")) {
            return Optional.empty();
        }
        return resolve(text, folder)
                .filter(Files::isRegularFile)
                .filter(file ->
                        !key.equals("track") || !Tracks.files(text, folder).isEmpty());
    }

    private static Optional<Path> baseOf(Path file) {
        try {
            return Optional.of(file)
                    .filter(path -> path.toString().matches("(?is).*\\.(ya?ml|json)"))
                    .flatMap(path -> Node.read(path).find("base"))
                    .flatMap(base -> file("base", base.text(), file.resolveSibling("")));
        } catch (BadInputException notADocument) {
            return Optional.empty();
        }
    }

    private static Node replace(Node value, String key, BiFunction<String, String, Optional<String>> name) {
        if (NEVER_FILES.contains(key)) {
            return value;
        } else if (value.isMapping()) {
            var entries = new LinkedHashMap<>(value.entries());
            entries.replaceAll((inner, node) -> replace(node, inner, name));
            return value.replacedBy(entries);
        } else if (value.isList()) {
            return value.replacedBy(
                    value.items().stream().map(item -> replace(item, key, name)).toList());
        }
        return name.apply(key, value.text()).map(value::replacedBy).orElseGet(() -> pair(value, key, name));
    }

    /** The two edges of a track, with a comma between them, become a list. */
    private static Node pair(Node value, String key, BiFunction<String, String, Optional<String>> name) {
        String[] parts = value.text().split(",", -1);
        if (parts.length != 2 || !TAKING_PAIRS.contains(key)) {
            return value;
        }
        var files = Stream.of(parts)
                .flatMap(part -> name.apply(key, part).stream())
                .map(value::replacedBy)
                .toList();
        return files.size() == 2 ? value.replacedBy(files) : value;
    }
}
