package org.hotlap.campaign.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.Campaign;
import org.hotlap.campaign.internal.plan.Shard;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.results.ResultFolder;
import org.hotlap.campaign.internal.results.ResultRow;
import org.hotlap.campaign.internal.spark.SparkWorkerPool;
import org.hotlap.campaign.internal.summary.Summary;
import org.hotlap.campaign.internal.summary.Totals;
import org.hotlap.campaign.internal.workers.LocalWorkerPool;
import org.hotlap.campaign.internal.workers.RaceArguments;
import org.hotlap.campaign.internal.workers.Worker;
import org.hotlap.campaign.internal.workers.WorkerLoop;
import org.hotlap.campaign.internal.workers.WorkerPool;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;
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
    private static final int MAX_WORKERS = 1024;

    private final RaceArguments raceArguments;
    private final Path home =
            Path.of(System.getProperty("hotlap.home")).toAbsolutePath().normalize();
    private final Path launcher = Path.of(System.getProperty("hotlap.launcher", "hotlap"));

    @CommandLine.Parameters(paramLabel = "FILE", description = "The campaign, in YAML or JSON.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "For the results. A campaign that was interrupted goes on from what is there.")
    private Path out = Path.of("");

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many races run at once (default: one for each core).")
    private @Nullable String workers;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only the I-th of N equal parts, counted from 1.")
    private String part = "1/1";

    @Option(names = "--spark", paramLabel = "MASTER", description = "Run the races on Apache Spark.")
    private @Nullable String master;

    @Option(names = "--spark-conf", paramLabel = "KEY=VALUE", description = "A setting for Spark. May be repeated.")
    private List<String> sparkSettings = new ArrayList<>();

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
        var shard = Shard.parse(part);
        var campaign = new Campaign(file);
        var pool = crew(campaign);
        check(campaign);
        var manifest = CampaignManifest.of(campaign, home);
        try (var folder = new ResultFolder(out, manifest, shard)) {
            int ran = race(campaign, shard, pool, folder);
            folder.awaitTurnToWrite();
            try (var ledger = folder.ledger(List.of())) {
                var own = new Totals();
                ledger.forEach(row ->
                        Optional.of(row).filter(same -> shard.has(row.race())).ifPresent(own::add));
                return CampaignOutput.of(
                        manifest,
                        Summary.write(out, manifest, ledger),
                        ran,
                        own.counts().passed());
            }
        }
    }

    /** Finds now the mistakes that would otherwise show in the morning. */
    private void check(Campaign campaign) {
        campaign.probes().forEach(probe -> {
            var profile = probe.place().blaming(() -> {
                var read = raceArguments.profile(probe.race().arguments());
                raceArguments.grid(read, List.of()).close();
                return read;
            });
            campaign.judged()
                    .ifPresent(
                            name -> name.oneOf(profile.cars(), car -> car.name().toLowerCase(Locale.ROOT)));
        });
    }

    /** Runs the shard's races that have no row yet, and returns how many they were. */
    private int race(Campaign campaign, Shard shard, WorkerPool pool, ResultFolder folder) {
        var wanted = new BitSet();
        IntStream.rangeClosed(1, campaign.size()).filter(shard::has).forEach(wanted::set);
        int races = wanted.cardinality();
        try (var ledger = folder.ledger(List.of())) {
            wanted.andNot(retry ? ledger.raced() : ledger.present());
        }
        try (var journal = folder.journal();
                var progress = new Progress(races, races - wanted.cardinality())) {
            pool.race(wanted.stream().mapToObj(campaign::race).iterator(), (race, reply) -> {
                var row = ResultRow.of(race, reply, launcher);
                journal.add(row);
                progress.add(row);
            });
        }
        return wanted.cardinality();
    }

    private WorkerPool crew(Campaign campaign) {
        var command = List.of(
                "sh",
                home.resolve("bin/hotlap").toString(),
                "campaign",
                "--worker",
                "--out=" + out,
                "--",
                file.toString());
        var terms = new Worker.Terms(command, campaign.stall());
        if (master == null ? !sparkSettings.isEmpty() : workers != null) {
            throw new BadInputException("--spark-conf goes with --spark, and --workers without it. Remove one.");
        } else if (master != null) {
            return new SparkWorkerPool(
                    master, sparkSettings, terms, home.resolve("bundles/campaign.jar"), out.resolve("spark.log"));
        }
        return new LocalWorkerPool(
                terms,
                workers == null
                        ? Runtime.getRuntime().availableProcessors()
                        : Node.of(workers, "--workers").integer(1, MAX_WORKERS));
    }
}
