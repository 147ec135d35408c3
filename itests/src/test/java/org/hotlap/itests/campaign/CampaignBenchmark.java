package org.hotlap.itests.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Memory;

/** How a campaign scales with cores and with races. It needs Linux, {@code taskset} and two idle cores. */
public final class CampaignBenchmark {
    private static final int RACES = Integer.getInteger("hotlap.races", 300);
    private static final int SHARE_OF_SHORT = 10;

    private CampaignBenchmark() {}

    /** @param seconds the whole command's, with start-up and report */
    private record Measured(double seconds, double commandMib, double workerMib) {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        var few = measure(RACES / SHARE_OF_SHORT, "0");
        var one = measure(RACES, "0");
        var two = measure(RACES, "0,1");
        System.out.println(
                "| Races | Cores | Time, s | Peak memory of the command, MB | Of a worker, MB |\n| --- | --- | --- | --- | --- |");
        print(RACES / SHARE_OF_SHORT, 1, few);
        print(RACES, 1, one);
        print(RACES, 2, two);
        System.out.printf(Locale.ROOT, "%nTwo cores are %.2f times as fast as one.%n", one.seconds() / two.seconds());
    }

    private static void print(int races, int cores, Measured run) {
        System.out.printf(
                Locale.ROOT,
                "| %d | %d | %.1f | %.0f | %.0f |%n",
                races,
                cores,
                run.seconds(),
                run.commandMib(),
                run.workerMib());
    }

    private static Measured measure(int races, String cores) throws IOException, InterruptedException {
        var folder = Files.createTempDirectory(Files.createDirectories(Hotlap.CHECKOUT.resolve("target")), "campaign");
        var file = Files.writeString(
                folder.resolve("bench.yaml"),
                "vary: {seed: {from: 1, to: " + races + "}}\nacross: {track: lvms, cars: 3, laps: 1}");
        var command = Hotlap.command("campaign", file, "--out", folder.resolve("out"));
        command.command().addAll(0, List.of("taskset", "--cpu-list", cores));
        long start = System.nanoTime();
        var process = command.redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        double own = 0;
        double worker = 0;
        while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
            own = Math.max(own, Memory.peak(process.toHandle()));
            worker = process.children().mapToDouble(Memory::peak).reduce(worker, Math::max);
        }
        if (process.exitValue() != 0) {
            throw new IllegalStateException(Files.readString(folder.resolve("log")));
        }
        return new Measured((System.nanoTime() - start) / 1e9, own, worker);
    }
}
