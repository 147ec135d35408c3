package org.hotlap.profile.inputs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hotlap.files.Node;

/**
 * A profile that stands alone: its bases are merged, the options are applied, and its paths are absolute.
 *
 * @param files those that the document names
 */
public record ResolvedProfile(Node document, List<FileStamp> files, Optional<FrozenEvent> frozen) {
    public static final String PLUGINS = "plugins";

    /** Sums the files now. */
    public static ResolvedProfile of(Node document, Optional<FrozenEvent> frozen) {
        return new ResolvedProfile(
                document,
                FileNames.in(document, Path.of("")).stream().map(FileStamp::of).toList(),
                frozen);
    }

    /** The folders of plugins, in the order in which they are installed. */
    public List<Path> plugins() {
        return document.find(PLUGINS).map(Node::items).orElse(List.of()).stream()
                .map(name -> Path.of(name.text()))
                .toList();
    }

    /** The document with another name for each file and each folder of plugins. */
    public Node renamed(Function<Path, String> name) {
        var renamed = FileNames.renamed(
                document,
                files.stream().collect(Collectors.toMap(FileStamp::path, file -> name.apply(Path.of(file.path())))));
        return document.find(PLUGINS)
                .map(folders -> renamed.with(
                        PLUGINS,
                        folders.replacedBy(plugins().stream()
                                .map(name)
                                .map(folders::replacedBy)
                                .toList())))
                .orElse(renamed);
    }

    /** A name for a copy of each file. The copies lie as the files do, so that one still finds another. */
    public Map<Path, String> namesOfCopies() {
        var paths = files.stream().map(file -> Path.of(file.path())).toList();
        var names = new LinkedHashMap<Path, String>();
        paths.stream()
                .map(path -> path.resolveSibling(""))
                .reduce(ResolvedProfile::commonFolder)
                .ifPresent(top -> paths.forEach(
                        path -> names.put(path, top.relativize(path).toString())));
        return names;
    }

    /** What a result calls a file: by its place in the frozen event, if it is from there. */
    public String lastingName(Path file) {
        return frozen.map(FrozenEvent::folder)
                .filter(file::startsWith)
                .map(folder -> folder.relativize(file))
                .orElse(file)
                .toString();
    }

    public RaceInputs inputs(List<UsedBundle> bundles) {
        return new RaceInputs(
                renamed(this::lastingName).plain(),
                files.stream()
                        .map(file -> new FileStamp(lastingName(Path.of(file.path())), file.sha256()))
                        .toList(),
                bundles,
                frozen.map(FrozenEvent::stamp).orElse(null));
    }

    private static Path commonFolder(Path one, Path other) {
        return other.startsWith(one) ? one : commonFolder(Objects.requireNonNull(one.getParent()), other);
    }
}
