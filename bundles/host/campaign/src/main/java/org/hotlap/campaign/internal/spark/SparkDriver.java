package org.hotlap.campaign.internal.spark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import org.apache.spark.api.java.JavaSparkContext;
import org.hotlap.campaign.internal.workers.Worker;

/**
 * The program that is submitted to Spark. It reads races, each a number and its arguments, and prints each number with
 * its reply. Every race is a job of its own, so that its result is kept as soon as it is there.
 */
public final class SparkDriver {
    static final String NO_MORE = "end";
    static final String ERROR_PREFIX = "Hotlap's driver gave up";

    /** Twice as many jobs as cores are submitted, so that no core waits for the driver. */
    private static final int JOBS_PER_CORE = 2;

    private final JavaSparkContext spark;
    private final RaceTask task;
    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    private int running;

    private SparkDriver(JavaSparkContext spark, RaceTask task) {
        this.spark = spark;
        this.task = task;
    }

    /** Takes the stall time, and then the words of the command that starts a worker. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            System.err.println(ERROR_PREFIX + ": " + fault.getMessage());
            System.exit(1);
        });
        var config = new Worker.Config(
                List.copyOf(List.of(arguments).subList(1, arguments.length)), Duration.parse(arguments[0]));
        var unused =
                ProcessHandle.current().parent().map(parent -> parent.onExit().thenRun(() -> System.exit(1)));
        try (var spark = new JavaSparkContext()) {
            new SparkDriver(spark, new RaceTask(config))
                    .run(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        }
        System.exit(0);
    }

    private void run(BufferedReader requests) throws IOException, InterruptedException {
        var jobs = Executors.newCachedThreadPool();
        for (String line = requests.readLine(); line != null && !line.equals(NO_MORE); line = requests.readLine()) {
            String[] order = line.split(" ", 2);
            admit();
            jobs.execute(() -> finish(order[0] + " "
                    + spark.parallelize(List.of(order[1]), 1).map(task).first()));
        }
        synchronized (this) {
            while (running > 0) {
                wait();
            }
        }
    }

    /** Executors come and go, so the limit is looked up anew. */
    private synchronized void admit() throws InterruptedException {
        while (running >= JOBS_PER_CORE * spark.defaultParallelism()) {
            wait(Duration.ofSeconds(1).toMillis());
        }
        running++;
    }

    private synchronized void finish(String line) {
        out.println(line);
        running--;
        notifyAll();
    }
}
