package org.hotlap.planner.nmpc.internal;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.optimal.Problem;
import org.hotlap.optimal.Trajectory;
import org.hotlap.sim.Start;

/** The problems that the planner posed in five short runs, each with its warm start, and what its cycles cost. */
final class RecordedProblems {
    private static final double PERIOD = 0.04;

    final List<Posed> situations = new ArrayList<>();

    /** The thread's CPU time for every planning cycle, in milliseconds. */
    final List<Double> cycles = new ArrayList<>();

    private final int perRun;

    record Posed(String run, PlanningModel model, Trajectory guess) {
        Problem problem() {
            return model.racing().problem;
        }

        Trajectory freshGuess() {
            return copy(model, guess);
        }
    }

    RecordedProblems(int count) {
        perRun = count / 5;
        var oval = NmpcFixture.setup("ims", 1);
        var road = NmpcFixture.setup("road", 1);
        double free = Double.POSITIVE_INFINITY;
        run("solo, oval", oval, 26);
        run("solo, road", road, 66);
        run("drafting, oval", oval, 26, free, free);
        run("passing, oval", oval, 10, 60, 66);
        run("passing, road", road, 20, 26, 30);
    }

    /** Records the last car on the grid; those before it have speed limits. */
    private void run(String name, Setup setup, double seconds, double... limits) {
        var fixture = new NmpcFixture(setup, limits.length + 1, Start.FLYING, 2);
        DoubleStream.of(limits)
                .forEach(
                        limit -> fixture.seat(new NmpcControllerStrategy()).orders = Orders.RACE.withSpeedLimit(limit));
        var model = PlanningModel.of(setup, NmpcSettings.of(Settings.DEFAULTS));
        var sqp = NmpcPlannerStrategy.solver(model);
        var wanted = new boolean[1];
        var planner = new NmpcPlanner(
                model,
                guess -> {
                    if (wanted[0]) {
                        situations.add(new Posed(name, model, copy(model, guess)));
                        wanted[0] = false;
                    }
                    return sqp.solve(guess);
                },
                fixture.setup,
                Settings.DEFAULTS);
        fixture.seat(
                now -> {
                    double start = cpuMillis();
                    var plan = planner.plan(now);
                    cycles.add(cpuMillis() - start);
                    return plan;
                },
                new NmpcControllerStrategy());
        for (int i = 0; i < perRun; i++) {
            fixture.drive(seconds / perRun - PERIOD);
            wanted[0] = true;
            fixture.drive(PERIOD);
        }
    }

    static double cpuMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }

    private static Trajectory copy(PlanningModel model, Trajectory original) {
        var copy = model.trajectory();
        copy.copyFrom(original);
        return copy;
    }
}
