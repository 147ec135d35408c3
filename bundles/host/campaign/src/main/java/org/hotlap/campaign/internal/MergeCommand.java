package org.hotlap.campaign.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.Shard;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultFolder;
import org.hotlap.campaign.internal.summary.Summary;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap merge}. */
@Verb("merge")
@Component(service = Action.class)
@CommandLine.Command(name = "merge", description = "Gather the shards of a campaign into one report.")
public final class MergeCommand implements Action {
    @CommandLine.Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out folders of the shards.")
    private List<Path> folders;

    @CommandLine.Option(names = "--out", paramLabel = "DIR", description = "For the whole (default: the one DIR).")
    private @Nullable Path out;

    @Override
    public CommandResult run() {
        if (out == null && folders.size() > 1) {
            throw new BadInputException("There are several folders. Say with --out where the whole is to go.");
        }
        var target = Objects.requireNonNullElse(out, folders.get(0));
        var manifest = CampaignManifest.read(folders.get(0));
        folders.forEach(manifest::requireSameAs);
        try (var folder = new ResultFolder(target, manifest, Shard.WHOLE);
                var rows = folder.rows(folders)) {
            var summary = Summary.write(target, manifest, rows);
            return CampaignOutput.of(
                    manifest,
                    summary,
                    0,
                    summary.counts().passed() && summary.counts().races() == manifest.races());
        }
    }
}
