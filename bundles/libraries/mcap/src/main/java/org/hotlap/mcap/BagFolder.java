package org.hotlap.mcap;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Node;

/**
 * The files of a rosbag2 folder.
 *
 * @param files those that are there, in the order in which they were recorded
 * @param missing those that its metadata.yaml lists and that are not
 */
record BagFolder(List<Path> files, List<String> missing) {
    static final String METADATA = "metadata.yaml";
    private static final Pattern PART = Pattern.compile("(?i)(.*?)(?:_(\\d{1,9}))?\\.(?:db3|mcap)(?:\\.zstd)?");

    static BagFolder of(Path folder) {
        var metadata = folder.resolve(METADATA);
        // A recorder that was killed leaves no metadata, or an empty file.
        var found = metadata.toFile().length() > 0 ? listed(folder, Node.read(metadata)) : numbered(folder);
        if (found.files.isEmpty()) {
            throw new BadInputException(folder + ": this folder holds "
                    + (found.missing.isEmpty()
                            ? "no .db3 or .mcap file"
                            : "none of the files that its " + METADATA + " lists")
                    + ". Name a rosbag2 folder, or a file of one.");
        }
        return found;
    }

    /** Early versions put the folder's name before each file's, so only the last part of a path counts. */
    private static BagFolder listed(Path folder, Node metadata) {
        var present = names(folder);
        var listed = metadata.get("rosbag2_bagfile_information").get("relative_file_paths").items().stream()
                .map(item -> item.text().replaceFirst("(?s).*[/\\\\]", ""))
                .distinct()
                .collect(Collectors.partitioningBy(present::contains));
        return new BagFolder(
                listed.getOrDefault(true, List.of()).stream()
                        .map(folder::resolve)
                        .toList(),
                listed.getOrDefault(false, List.of()));
    }

    private static BagFolder numbered(Path folder) {
        var present = names(folder);
        var parts = present.stream()
                // The recorder leaves a file beside its compressed form until that is whole.
                .filter(name -> !name.endsWith(".zstd") || !present.contains(name.replaceFirst("\\.zstd$", "")))
                .map(PART::matcher)
                .filter(Matcher::matches)
                .sorted(Comparator.comparingInt(
                        part -> Integer.parseInt(Objects.requireNonNullElse(part.group(2), "0"))))
                .toList();
        if (parts.stream().map(part -> part.group(1)).distinct().count() > 1) {
            throw new BadInputException(folder + ": this folder has no " + METADATA
                    + ", and holds several recordings. Name one of its files.");
        }
        return new BagFolder(
                parts.stream().map(part -> folder.resolve(part.group())).toList(), List.of());
    }

    private static Set<String> names(Path folder) {
        return Set.of(
                Objects.requireNonNullElse(folder.toAbsolutePath().toFile().list(), new String[0]));
    }
}
