package org.hotlap.race.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.api.driving.Tick;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the simulator's truth is written. */
final class TraceOptions {
    @Option(names = "--trace", paramLabel = "F.csv", description = "Write every car's true motion.")
    private @Nullable Path file;

    @Option(names = "--trace-hz", paramLabel = "N", description = "Samples a second in the trace (default: 25).")
    private String rate = "25";

    Optional<TraceWriter> open() {
        double hertz = Node.of(rate, "--trace-hz").number(TraceWriter.LEAST_RATE_HZ, 1 / Tick.PERIOD);
        return Optional.ofNullable(file).map(path -> new TraceWriter(path, hertz));
    }
}
