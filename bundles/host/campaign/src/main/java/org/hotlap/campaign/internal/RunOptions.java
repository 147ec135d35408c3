package org.hotlap.campaign.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.Campaign;
import org.hotlap.campaign.internal.plan.Shard;
import org.hotlap.campaign.internal.results.CampaignManifest;
import org.hotlap.campaign.internal.spark.SparkWorkerPool;
import org.hotlap.campaign.internal.workers.LocalWorkerPool;
import org.hotlap.campaign.internal.workers.Worker;
import org.hotlap.campaign.internal.workers.WorkerPool;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and how the races of {@code campaign} and {@code tune} run. */
final class RunOptions {
    private static final int MAX_WORKERS = 1024;

    private final Path home =
            Path.of(System.getProperty("hotlap.home")).toAbsolutePath().normalize();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "For the results. A run that was interrupted goes on from what is there.")
    private Path out = Path.of("");

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many races run at once (default: one for each core).")
    private @Nullable String workers;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run the I-th of N equal parts, counted from 1.")
    private String part = "1/1";

    @Option(names = "--spark", paramLabel = "MASTER", description = "Run the races on Apache Spark.")
    private @Nullable String master;

    @Option(names = "--spark-conf", paramLabel = "KEY=VALUE", description = "A setting for Spark. May be repeated.")
    private List<String> sparkSettings = new ArrayList<>();

    @Option(names = "--trust-jars", description = "Run the jars and FMUs that a frozen event carries.")
    private boolean trustJars;

    @Option(
            names = "--allow-changes",
            description = "Go on though a bundle is not the one that an event was frozen with.")
    private boolean allowChanges;

    Path out() {
        return out;
    }

    Shard shard() {
        return Shard.parse(part);
    }

    static Path launcher() {
        return Path.of(System.getProperty("hotlap.launcher", "hotlap"));
    }

    /** Those that are passed on to every race. */
    List<String> raceOptions() {
        return Stream.concat(
                        Stream.ofNullable(trustJars ? "--trust-jars" : null),
                        Stream.ofNullable(allowChanges ? "--allow-changes" : null))
                .toList();
    }

    CampaignManifest manifest(Campaign campaign, int races) {
        return CampaignManifest.of(campaign, races, home);
    }

    WorkerPool pool(Campaign campaign, Path file) {
        var command = List.of(
                "sh",
                home.resolve("bin/hotlap").toString(),
                "campaign",
                "--worker",
                "--out=" + out,
                "--",
                file.toString());
        var config = new Worker.Config(command, campaign.stall());
        if (master == null ? !sparkSettings.isEmpty() : workers != null) {
            throw new BadInputException("--spark-conf goes with --spark, and --workers without it. Remove one.");
        } else if (master != null) {
            return new SparkWorkerPool(
                    master, sparkSettings, config, home.resolve("bundles/campaign.jar"), out.resolve("spark.log"));
        }
        return new LocalWorkerPool(
                config,
                workers == null
                        ? Runtime.getRuntime().availableProcessors()
                        : Node.of(workers, "--workers").integer(1, MAX_WORKERS));
    }
}
