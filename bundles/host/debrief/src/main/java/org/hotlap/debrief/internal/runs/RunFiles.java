package org.hotlap.debrief.internal.runs;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.hotlap.mcap.McapFile;
import org.hotlap.replay.Recording;

/** Opens any kind of run. */
public final class RunFiles {
    private RunFiles() {}

    /** Tells {@code notes} of everything that has to be inferred. */
    public static RunFile open(Path path, RunFile.Options options, Consumer<String> notes) {
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".mcap")) {
            return new TableRuns(path, options, notes);
        }
        try (var mcap = McapFile.open(path)) {
            return mcap.metadata(Recording.ABOUT).isEmpty()
                    ? new BagRuns(path, options.topic(), notes)
                    : new RecordedRuns(path, notes);
        }
    }
}
