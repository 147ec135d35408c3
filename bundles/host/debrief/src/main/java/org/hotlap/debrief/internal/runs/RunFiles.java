package org.hotlap.debrief.internal.runs;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hotlap.mcap.Bag;
import org.hotlap.replay.Recording;

/** Opens any kind of run. */
public final class RunFiles {
    private RunFiles() {}

    /** Tells {@code notes} of everything that has to be inferred. */
    public static RunFile open(Path path, RunFile.Options options, Consumer<String> notes) {
        if (!Bag.isOne(path)) {
            return new TableRuns(path, options, notes);
        }
        return Recording.isOne(path) ? new RecordedRuns(path, notes) : new BagRuns(path, options.topic(), notes);
    }
}
