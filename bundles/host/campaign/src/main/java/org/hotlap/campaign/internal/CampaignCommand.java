package org.hotlap.campaign.internal;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.campaign.internal.plan.Campaign;
import org.hotlap.campaign.internal.plan.Shard;
import org.hotlap.campaign.internal.results.ResultFolder;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.campaign.internal.summary.Summary;
import org.hotlap.campaign.internal.summary.Totals;
import org.hotlap.campaign.internal.workers.RaceArguments;
import org.hotlap.campaign.internal.workers.WorkerLoop;
import org.hotlap.campaign.internal.workers.WorkerPool;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap campaign}. */
@Verb("campaign")
@Component(service = Action.class)
@CommandLine.Command(name = "campaign", description = "Run many races, and rank what was varied.", sortOptions = false)
public final class CampaignCommand implements Action {

    private final RaceArguments raceArguments;

    @CommandLine.Parameters(paramLabel = "FILE", description = "The campaign, in YAML or JSON, or a frozen event.")
    private Path file;

    @CommandLine.Mixin
    private RunOptions options;

    @Option(names = "--retry", description = "Run again the races that have no result.")
    private boolean retry;

    @Option(names = "--worker", hidden = true)
    private boolean worker;

    @Activate
    public CampaignCommand(@Reference PluginService plugins) {
        raceArguments = new RaceArguments(plugins);
    }

    @Override
    public CommandResult run() {
        if (worker) {
            new WorkerLoop(raceArguments).work();
            return new CommandResult(Map.of(), "");
        }
        var shard = options.shard();
        var out = options.out();
        var campaign = new Campaign(file, Campaign.read(file), options.raceOptions());
        var pool = options.pool(campaign, file);
        raceArguments.check(campaign);
        var manifest = options.manifest(campaign, campaign.size());
        try (var folder = new ResultFolder(out, manifest, shard)) {
            int ran = race(campaign, shard, pool, folder);
            folder.lockForWriting();
            try (var rows = folder.rows(List.of())) {
                var own = new Totals();
                rows.forEach(row ->
                        Optional.of(row).filter(same -> shard.has(row.race())).ifPresent(own::add));
                return CampaignOutput.of(
                        manifest,
                        Summary.write(out, manifest, rows),
                        ran,
                        own.counts().passed());
            }
        }
    }

    /** Runs the shard's races that have no row yet, and returns how many they were. */
    private int race(Campaign campaign, Shard shard, WorkerPool pool, ResultFolder folder) {
        var wanted = new BitSet();
        IntStream.rangeClosed(1, campaign.size()).filter(shard::has).forEach(wanted::set);
        int races = wanted.cardinality();
        try (var rows = folder.rows(List.of())) {
            wanted.andNot(retry ? rows.raced() : rows.present());
        }
        try (var appender = folder.appender();
                var progress = new Progress(races, races - wanted.cardinality())) {
            pool.race(wanted.stream().mapToObj(campaign::race).iterator(), (race, reply) -> {
                var row = ResultRow.of(race, reply, RunOptions.launcher());
                appender.add(row);
                progress.add(row);
            });
        }
        return wanted.cardinality();
    }
}
