package org.hotlap.race.live;

import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.files.Node;
import org.hotlap.profile.Profile;
import org.hotlap.recorder.Recorder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a run is recorded. */
public final class RecordOptions {
    private static final double LEAST_PART_MB = 0.1;
    private static final double MOST_PART_MB = 1e6;

    @Option(names = "--record", paramLabel = "F.mcap", description = "Record every input, output and event.")
    private @Nullable Path file;

    @Option(
            names = "--split-mb",
            paramLabel = "N",
            description = "Begin a further file of the recording at this size (default: 1000).")
    private String partSize = "1000";

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public Recorder recorder(Path path, Profile profile, Catalogue catalogue, boolean realTime) {
        long partBytes = Math.round(1e6 * Node.of(partSize, "--split-mb").number(LEAST_PART_MB, MOST_PART_MB));
        return new Recorder(
                path, partBytes, profile, catalogue, realTime ? Recorder.Overload.DROP : Recorder.Overload.WAIT);
    }
}
