package org.hotlap.messages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hotlap.api.BadInputException;
import org.hotlap.files.TextFile;

/** A team's own {@code .msg} and {@code .srv} files: those of any packages below a folder, as in PACKAGE/msg/Type.msg. */
public final class MessageFolder {
    private static final int MOST_ENTRIES = 200_000;
    private static final int DEEPEST = 8;
    private static final Pattern PACKAGE_NAME = Pattern.compile("<name>\\s*+(\\w++)\\s*+</name>");

    private final Path folder;
    private final Map<String, List<Path>> files = new HashMap<>();
    private final Map<String, List<MessageField>> types = new HashMap<>();

    /** Finds the files, and reads none yet. */
    public MessageFolder(Path folder) {
        this.folder = folder;
        try (var walk = Files.walk(folder.toRealPath(), DEEPEST)) {
            var entries = walk.limit(MOST_ENTRIES + 1).sorted().toList();
            if (entries.size() > MOST_ENTRIES) {
                throw new BadInputException(folder + ": past the limit of " + MOST_ENTRIES
                        + " files. Name the folder of the message packages.");
            }
            entries.stream()
                    .filter(file -> file.toString().matches("(?s).*\\.(msg|srv)") && Files.isRegularFile(file))
                    .forEach(this::add);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    folder + ": cannot be read: " + (e instanceof IOException io ? TextFile.cause(io) : e.getMessage())
                            + ".",
                    e);
        }
        if (files.isEmpty()) {
            throw new BadInputException(
                    folder + ": there is no .msg file below it. Name the folder of the message packages.");
        }
    }

    /**
     * The definition of a type, if the folder has it.
     *
     * @throws BadInputException if a file is faulty, or two disagree
     */
    public Optional<Definition> find(String name) {
        return files.containsKey(fileOf(Definition.shortName(name)))
                ? Optional.of(new Definition(name, this::fields))
                : Optional.empty();
    }

    /** Whether the folder has any type of the package that this one is in. */
    public boolean hasPackageOf(String name) {
        String prefix = name.substring(0, name.indexOf('/') + 1);
        return files.keySet().stream().anyMatch(type -> type.startsWith(prefix));
    }

    @Override
    public String toString() {
        return folder.toString();
    }

    /** A package's name is in its package.xml, and is usually its folder's too. */
    private void add(Path file) {
        var parent = file.resolveSibling("");
        var home = parent.endsWith("msg") || parent.endsWith("srv") ? parent.resolveSibling("") : parent;
        var manifest = home.resolve("package.xml");
        var declared = PACKAGE_NAME.matcher(Files.isRegularFile(manifest) ? TextFile.read(manifest, 1) : "");
        String type = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        files.computeIfAbsent(
                        (declared.find() ? declared.group(1) : home.getFileName()) + "/" + type,
                        none -> new ArrayList<>())
                .add(file);
    }

    private static String fileOf(String type) {
        return type.replaceFirst("_(Event|Request|Response)$", "");
    }

    /** A built workspace has each file twice, in src and in install. */
    private synchronized Optional<List<MessageField>> fields(String type) {
        var copies = files.getOrDefault(fileOf(type), List.of());
        if (!types.containsKey(type) && !copies.isEmpty()) {
            var first = read(fileOf(type), copies.get(0));
            for (var other : copies) {
                if (!read(fileOf(type), other).equals(first)) {
                    throw new BadInputException(copies.get(0) + " and " + other + " define " + type
                            + " differently. Name a folder with one of them.");
                }
            }
            types.putAll(first);
        }
        return Optional.ofNullable(types.get(type));
    }

    private static Map<String, List<MessageField>> read(String type, Path file) {
        var found = new HashMap<String, List<MessageField>>();
        try {
            MsgParser.parse(type, TextFile.read(file, 1), found);
        } catch (MalformedMessageException e) {
            throw new BadInputException(file + ": " + e.getMessage() + ".", e);
        }
        return found;
    }
}
