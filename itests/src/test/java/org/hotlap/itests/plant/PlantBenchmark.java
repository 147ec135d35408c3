package org.hotlap.itests.plant;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.sim.plant.PlantFactory;
import org.hotlap.sim.plant.PlantInput;
import org.hotlap.sim.plant.PlantState;

/** The time of a step of the built-in plant, in a slalom with the throttle and the brakes in turn. */
public final class PlantBenchmark {
    private static final int STEPS = 4000;
    private static final int ROUNDS = 300;

    private PlantBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("| Measure | Value |\n| --- | --- |");
        for (String name : CarFile.BUILT_IN) {
            var car = CarFile.load(name);
            double[] nanos = IntStream.range(0, ROUNDS)
                    .mapToDouble(round -> nanosPerStep(car))
                    .sorted()
                    .toArray();
            System.out.printf(Locale.ROOT, "| Plant step, `%s`, median | %.2f µs |%n", name, nanos[ROUNDS / 2] / 1e3);
        }
    }

    private static double nanosPerStep(Car car) {
        var plant = PlantFactory.BUILT_IN.create(car);
        var state = new PlantState();
        var input = new PlantInput();
        state.vx = 40;
        plant.start(state);
        var clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        for (int i = 0; i < STEPS; i++) {
            input.steer = 0.02 * (Math.abs(i % 400 - 200) / 100.0 - 1);
            boolean braking = i % 600 > 450;
            input.axleTorque = braking ? 0 : 800;
            Arrays.fill(input.brakeTorque, braking ? 300 : 0);
            plant.step(input, state);
        }
        double nanos = (clock.getCurrentThreadCpuTime() - start) / (double) STEPS;
        if (!(state.vx > 20)) {
            throw new IllegalStateException("The car spun or stopped, at " + state.vx + " m/s");
        }
        return nanos;
    }
}
