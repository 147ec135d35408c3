package org.hotlap.tracktools.internal;

import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.track.RaceLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hotlap track info}. */
@Command(name = "info", description = "Show a track's length, widths and banking, as they were read.")
final class InfoCommand implements Action {
    @Mixin
    private TrackArguments arguments;

    @Override
    public CommandResult run() {
        var surveyed = arguments.survey();
        var track = surveyed.withNotesShown();
        // The plot comes first: it shows where a track that is then refused is too narrow.
        arguments.plot(() -> TrackPlots.survey(surveyed));
        RaceLines.requireRoom(track, arguments.car());
        var facts = TrackFacts.of(surveyed);
        return new CommandResult(facts, facts.text());
    }
}
