package org.hotlap.race.live;

import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.profile.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that saves what the first car has learned. */
public final class EstimateOptions {
    @Option(
            names = "--save-estimate",
            paramLabel = "F.json",
            description = "Write what the first car has learned, for the estimator's setting \"from\".")
    private @Nullable Path file;

    /** Opens the file now, so that a bad path shows before the run. Nothing is written unless the option was given. */
    public Optional<EstimateWriter> open(Profile profile) {
        return Optional.ofNullable(file).map(path -> new EstimateWriter(path, profile));
    }
}
