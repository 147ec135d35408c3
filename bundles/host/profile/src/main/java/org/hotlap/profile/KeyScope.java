package org.hotlap.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.files.Node;

/** Where a key's value comes from: an override, or else the innermost part of the profile that has it. */
final class KeyScope {
    private final Overrides overrides;
    private final Path folder;
    private final List<Node> innermostFirst;

    KeyScope(Overrides overrides, Path folder, List<Node> innermostFirst) {
        this.overrides = overrides;
        this.folder = folder;
        this.innermostFirst = innermostFirst;
    }

    KeyScope within(Node part) {
        return new KeyScope(
                overrides,
                folder,
                Stream.concat(Stream.of(part), innermostFirst.stream()).toList());
    }

    Optional<Node> find(String key) {
        return Optional.ofNullable(overrides.values().get(key))
                .or(() -> innermostFirst.stream()
                        .flatMap(part -> part.find(key).stream())
                        .findFirst());
    }

    /** What the paths in a key's value are relative to. */
    Path folderOf(String key) {
        return overrides.values().containsKey(key) ? Path.of("") : folder;
    }

    /** An enum's constant by its name in lower case, with hyphens. */
    static <E extends Enum<E>> E keyword(Node node, Class<E> type) {
        return node.oneOf(List.of(type.getEnumConstants()), Profile::word);
    }
}
