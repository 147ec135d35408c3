package org.hotlap.planner.nmpc.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hotlap.optimal.Assessment;
import org.hotlap.optimal.IpoptSolver;
import org.hotlap.optimal.Solver;
import org.hotlap.optimal.Sqp;

/**
 * Both solvers beside CasADi, on the same problem and situations, in thread CPU time. It installs CasADi from
 * conda-forge, and then runs itself again with that installation's IPOPT, so that both sides use one library.
 */
public final class NmpcBenchmark {
    private static final int SITUATIONS = 200;
    private static final int WARM_UP = 40;

    private NmpcBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String cache = Objects.requireNonNullElse(
                System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache");
        var casadi = Path.of(cache, "hotlap", "casadi");
        if (arguments.length > 0) {
            measure(casadi);
            return;
        }
        if (!Files.exists(casadi.resolve("lib/libcasadi.so"))) {
            run(new ProcessBuilder(
                    "micromamba",
                    "create",
                    "-qy",
                    "-p",
                    casadi.toString(),
                    "-c",
                    "conda-forge",
                    "casadi=3.7.2",
                    "python=3.12"));
        }
        var again = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Dhotlap.checkout=" + System.getProperty("hotlap.checkout"),
                "-cp",
                System.getProperty("java.class.path"),
                NmpcBenchmark.class.getName(),
                "measure");
        again.environment()
                .putAll(Map.of(
                        "HOTLAP_IPOPT",
                        casadi + "/lib/libipopt.so",
                        "LD_PRELOAD",
                        casadi + "/lib/libstdc++.so.6",
                        "OMP_NUM_THREADS",
                        "1",
                        "OPENBLAS_NUM_THREADS",
                        "1"));
        run(again);
    }

    private static void measure(Path casadi) throws IOException, InterruptedException {
        var situations = new RecordedProblems(SITUATIONS).situations;
        var problem = situations.get(0).problem();
        int stages = situations.get(0).guess().stages();
        System.out.println(
                "| Solver | Median ms | 99th percentile ms | Converged | Mean cost m |\n| --- | --- | --- | --- | --- |");
        row("`sqp`, whole planning cycle", new RecordedProblems(SITUATIONS).cycles, " | ");
        time("`sqp` to convergence", new Sqp(problem, stages, Sqp.Effort.CONVERGENCE), situations);
        time("`ipopt`", IpoptSolver.open(problem, stages, NmpcPlannerStrategy.IPOPT_OPTIONS), situations);

        var file = Files.createTempFile("situations", ".json");
        try {
            new ObjectMapper()
                    .writeValue(
                            file.toFile(),
                            Map.of(
                                    "listing", problem.listing(),
                                    "prices", problem.prices(),
                                    "options", NmpcPlannerStrategy.IPOPT_OPTIONS,
                                    "situations",
                                            situations.stream()
                                                    .map(RecordedProblems.Posed::guess)
                                                    .map(guess -> Map.of(
                                                            "states",
                                                            guess.states(),
                                                            "inputs",
                                                            guess.inputs(),
                                                            "parameters",
                                                            guess.parameters()))
                                                    .toList()));
            String script = System.getProperty("hotlap.checkout") + "/itests/src/test/python/casadi_peer/peer.py";
            run(new ProcessBuilder(casadi + "/bin/python", script, file.toString()));
        } finally {
            Files.delete(file);
        }
    }

    private static void time(String name, Solver solver, List<RecordedProblems.Posed> situations) {
        situations.stream().limit(WARM_UP).forEach(posed -> solver.solve(posed.freshGuess()));
        var millis = new ArrayList<Double>();
        int converged = 0;
        double cost = 0;
        for (var posed : situations) {
            var trajectory = posed.freshGuess();
            double start = RecordedProblems.cpuMillis();
            converged += solver.solve(trajectory) == Solver.Status.CONVERGED ? 1 : 0;
            millis.add(RecordedProblems.cpuMillis() - start);
            cost += new Assessment(posed.problem()).of(trajectory).cost() / situations.size();
        }
        row(name, millis, String.format(Locale.ROOT, "%d of %d | %.3f", converged, situations.size(), cost));
    }

    private static void row(String name, List<Double> millis, String rest) {
        var sorted = millis.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %s |%n",
                name,
                sorted.get(sorted.size() / 2),
                sorted.get((int) (0.99 * sorted.size())),
                rest);
    }

    private static void run(ProcessBuilder command) throws IOException, InterruptedException {
        if (command.inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException(command.command().get(0) + " failed.");
        }
    }
}
