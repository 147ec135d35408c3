package org.hotlap.tracktools.internal;

import org.hotlap.api.BadInputException;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;

/** {@code hotlap track}, which only groups its subcommands. */
@Component
@Verb("track")
@Command(
        name = "track",
        description = "Inspect a track, or compute its race line.",
        subcommands = {InfoCommand.class, LineCommand.class})
public final class TrackCommand implements Action {
    @Override
    public CommandResult run() {
        throw new BadInputException("Say \"track info\" or \"track line\".");
    }
}
