package org.hotlap.itests.process;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hotlap.itests.Scratch;
import org.hotlap.slots.schedule.Schedule;

/** How long a call to the controller templates takes as the host sees it: the round trip, and their own work too. */
public final class RoundTripBenchmark {
    private RoundTripBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("| Controller | Schedule | Median, ms | 99th percentile, ms |");
        System.out.println("| --- | --- | ---: | ---: |");
        try (var scratch = Scratch.make()) {
            var projects = Projects.write(scratch.folder());
            projects.compile("RelWithDebInfo", List.of("cpp-controller"));
            for (boolean realTime : List.of(false, true)) {
                for (String name : List.of("lqr", "cpp-controller", "python-controller")) {
                    var race = ProcessRace.run(
                            "{track: lvms, cars: 1, laps: %d, controller: %s}".formatted(realTime ? 1 : 5, name),
                            realTime ? Schedule.realTime() : Schedule.lockStep(),
                            projects.of("cpp-controller"),
                            projects.of("python-controller"));
                    double[] times = race.controls().stream()
                            .filter(control -> control.strategy().equals(name))
                            .mapToDouble(control -> control.nanos() / 1e6)
                            .sorted()
                            .toArray();
                    System.out.printf(
                            Locale.ROOT,
                            "| `%s` | %s | %.3f | %.3f |%n",
                            name,
                            realTime ? "real time" : "lock-step",
                            times[times.length / 2],
                            times[times.length * 99 / 100]);
                }
            }
        }
    }
}
