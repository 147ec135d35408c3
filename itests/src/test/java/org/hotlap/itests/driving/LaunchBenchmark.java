package org.hotlap.itests.driving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Scratch;

/**
 * The CPU time of whole commands on one core, beside that of the launcher that {@code HOTLAP_REFERENCE} names. The two
 * take turns, so that other load on the machine bears on both. It needs {@code taskset} and {@code bash}.
 */
public final class LaunchBenchmark {
    private static final int ROUNDS = Integer.getInteger("hotlap.rounds", 5);

    private LaunchBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        var launchers = new ArrayList<>(List.of(Hotlap.HOME.resolve("bin/hotlap")));
        String reference = System.getenv("HOTLAP_REFERENCE");
        if (reference != null) {
            launchers.add(Path.of(reference).toAbsolutePath());
        }
        System.out.println("| CPU time on one core, s | First launch | Median of later ones | Reference | Ratio |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        try (var scratch = Scratch.make()) {
            Files.writeString(scratch.folder().resolve("six.yaml"), "{track: ims, car: av21-sim2021, cars: 6}");
            for (var command : List.of("--help", "check six.yaml", "race", "race --laps 30")) {
                compare(command, launchers, scratch.folder());
            }
        }
    }

    /** The first launch fills the cache, where an earlier command has not. */
    private static void compare(String command, List<Path> launchers, Path folder) {
        double first = seconds(launchers.get(0), command, folder);
        double[][] times = new double[launchers.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < launchers.size(); i++) {
                times[i][round] = seconds(launchers.get(i), command, folder);
            }
        }
        double own = median(times[0]);
        String beside = times.length == 1
                ? "|"
                : String.format(Locale.ROOT, "%.2f | %.2f", median(times[1]), own / median(times[1]));
        System.out.printf(Locale.ROOT, "| `%s` | %.2f | %.2f | %s |%n", command, first, own, beside);
    }

    /** User and system time, of the launcher and all that it starts. */
    private static double seconds(Path launcher, String command, Path folder) {
        String script = "TIMEFORMAT='%U %S'; time taskset --cpu-list 0 sh \"$0\" " + command + " >/dev/null";
        var timed = new ProcessBuilder("bash", "-c", script, launcher.toString()).directory(folder.toFile());
        timed.environment().put("XDG_CACHE_HOME", folder.toString());
        var run = Hotlap.run(timed);
        if (run.status() != 0) {
            throw new IllegalStateException(launcher + " " + command + ": " + run.err());
        }
        String last = run.err().lines().reduce("", (earlier, line) -> line);
        return Arrays.stream(last.replace(',', '.').split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .sum();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
