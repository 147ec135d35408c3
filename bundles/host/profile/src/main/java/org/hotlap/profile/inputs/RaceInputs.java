package org.hotlap.profile.inputs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that it takes to run a race again. As JSON, this is the key {@code inputs} of a result.
 *
 * @param profile with its bases merged and the options applied, as maps, lists and strings
 * @param files those that it names
 * @param frozen the frozen event that its relative paths are in
 */
public record RaceInputs(
        Object profile,
        List<FileStamp> files,
        List<UsedBundle> bundles,
        @Nullable FileStamp frozen) {}
