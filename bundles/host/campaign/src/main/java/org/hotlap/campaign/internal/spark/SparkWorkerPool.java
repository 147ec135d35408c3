package org.hotlap.campaign.internal.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.CampaignRace;
import org.hotlap.campaign.internal.workers.Worker;
import org.hotlap.campaign.internal.workers.WorkerPool;
import org.hotlap.campaign.internal.workers.WorkerReply;
import org.hotlap.cli.Json;
import org.hotlap.files.TextFile;

/**
 * Races on a Spark cluster, through a {@link SparkDriver} in a process of its own.
 *
 * @param settings Spark's own, each as {@code KEY=VALUE}
 * @param jar this bundle
 * @param log where Spark writes
 */
public record SparkWorkerPool(String master, List<String> settings, Worker.Config config, Path jar, Path log)
        implements WorkerPool {
    private static final int MAX_LOG_MEBIBYTES = 256;

    @Override
    public void race(Iterator<CampaignRace> pending, BiConsumer<CampaignRace, WorkerReply> done) {
        if (!pending.hasNext()) {
            return;
        }
        var driver = start();
        var sent = new ConcurrentHashMap<String, CampaignRace>();
        var dispatcher = new Thread(() -> send(pending, sent, driver), "hotlap-spark");
        dispatcher.setDaemon(true);
        dispatcher.start();
        try (var lines = driver.inputReader(StandardCharsets.UTF_8)) {
            lines.lines()
                    .map(line -> line.split(" ", 2))
                    .filter(words -> words.length == 2)
                    .forEach(words -> WorkerReply.parse(words[1])
                            .ifPresent(reply -> done.accept(Objects.requireNonNull(sent.remove(words[0])), reply)));
            if (driver.waitFor() != 0 || !sent.isEmpty()) {
                throw new BadInputException("--spark " + master + ": " + error() + " See " + log
                        + ". The results so far are kept, and the same command goes on from them.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            driver.destroy();
        }
    }

    private Process start() {
        var arguments = new ArrayList<>(List.of("--master", master, "--name", "hotlap campaign"));
        boolean local = master.startsWith("local");
        Stream.concat(Stream.ofNullable(local ? "spark.ui.enabled=false" : null), settings.stream())
                .forEach(setting -> arguments.addAll(List.of("--conf", setting)));
        arguments.addAll(List.of(
                "--class",
                SparkDriver.class.getName(),
                jar.toString(),
                config.stall().toString()));
        arguments.addAll(config.command());
        var submit = SparkHome.locate().submit(arguments).redirectError(log.toFile());
        if (local) {
            submit.environment().putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
            submit.environment().putIfAbsent("SPARK_LOCAL_HOSTNAME", "localhost");
        }
        try {
            return submit.start();
        } catch (IOException e) {
            throw new BadInputException("--spark: Spark cannot be started: " + TextFile.cause(e) + ".", e);
        }
    }

    /** The pipe holds this back to the pace of the cluster. It stays open, so that the driver can tell if this process dies. */
    private static void send(Iterator<CampaignRace> pending, Map<String, CampaignRace> sent, Process driver) {
        var requests = new PrintWriter(driver.outputWriter(StandardCharsets.UTF_8), true);
        while (pending.hasNext() && !requests.checkError()) {
            var race = pending.next();
            sent.put(String.valueOf(race.number()), race);
            requests.println(race.number() + " " + Json.write(race.arguments()));
        }
        requests.println(SparkDriver.NO_MORE);
    }

    private String error() {
        return TextFile.read(log, MAX_LOG_MEBIBYTES)
                .lines()
                .filter(line -> line.startsWith(SparkDriver.ERROR_PREFIX) || line.startsWith("Exception in thread"))
                .findFirst()
                .map(line -> line.replaceFirst("^.*(Exception|" + SparkDriver.ERROR_PREFIX + "):? ", "")
                        .replaceFirst("\\.?$", "."))
                .orElse("Spark ended early.");
    }
}
