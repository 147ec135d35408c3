package org.hotlap.itests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.catalogue.Slot;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.safety.supervision.Supervisor;
import org.hotlap.safety.supervision.SupervisorInput;
import org.hotlap.safety.supervision.TrafficRule;

/** The time to place five opponents and review a plan, over the situations of the fourth of six cars in a race. */
public final class SupervisorBenchmark {
    private static final int ROUNDS = 41;

    private record Call(SupervisorInput input, Plan plan) {}

    private SupervisorBenchmark() {}

    public static void main(String[] arguments) {
        System.out.printf("| Track | Check among five opponents, mean |%n| --- | --- |%n");
        for (String track : List.of("ims", "road")) {
            System.out.printf(Locale.ROOT, "| `%s` | %.1f µs |%n", track, micros(ClosedLoop.Course.named(track)));
        }
    }

    private static double micros(ClosedLoop.Course course) {
        var calls = new ArrayList<Call>();
        try (var loop = new ClosedLoop(
                course, 1, Collections.nCopies(6, ClosedLoop.Entry.of("truth", "truth", "candidates")))) {
            loop.watch(Slot.PLANNER, (car, input, output) -> {
                var now = (Situation) input;
                if (car == 3 && now.opponents().size() == 5) {
                    var place = course.track().toRoad(now.car().pose());
                    calls.add(new Call(
                            new SupervisorInput(
                                    now.car(), place, now.opponents(), now.gripMap(), 1, now.estimate(), false),
                            (Plan) output));
                }
            });
            loop.driveFor(60);
        }
        var setup = new Setup(course.track(), course.line(), ClosedLoop.CAR, List.of(), 1, Display.NONE);
        var clock = ManagementFactory.getThreadMXBean();
        double[] micros = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            var traffic = new TrafficRule(setup);
            var supervisor = new Supervisor(setup, traffic);
            int passed = 0;
            long start = clock.getCurrentThreadCpuTime();
            for (var call : calls) {
                traffic.observe(call.input());
                passed += supervisor.review(call.plan(), false, true).objection() == null ? 1 : 0;
            }
            micros[round] = (clock.getCurrentThreadCpuTime() - start) / 1e3 / calls.size();
            assertThat(passed).isGreaterThan(calls.size() / 2);
        }
        Arrays.sort(micros);
        return micros[ROUNDS / 2];
    }
}
