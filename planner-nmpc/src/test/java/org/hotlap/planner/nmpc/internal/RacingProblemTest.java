package org.hotlap.planner.nmpc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.optimal.Transcription;
import org.junit.jupiter.api.Test;

/** The whole problem as IPOPT sees it, in a banked turn behind an opponent, against central differences. */
class RacingProblemTest {
    private static final double STEP = 1e-5;

    private final Random random = new Random(1);
    private final Transcription program = posed();
    private final double[] point = DoubleStream.of(program.guess())
            .map(value -> value + 1e-3 * random.nextGaussian())
            .toArray();
    private final double[] multipliers =
            random.doubles(program.constraintBounds().lower().length, -1, 1).toArray();

    @Test
    void firstDerivativesMatch() {
        double[] exact = lagrangianGradient(point);
        for (int i = 0; i < point.length; i++) {
            double estimate = (lagrangian(moved(i, STEP)) - lagrangian(moved(i, -STEP))) / (2 * STEP);
            assertThat(exact[i]).as("variable %d", i).isCloseTo(estimate, within(1e-5 * (1 + Math.abs(estimate))));
        }
    }

    @Test
    void secondDerivativesMatch() {
        var pattern = program.hessianPattern();
        double[] entries = new double[pattern.rows().length];
        program.moveTo(point);
        program.hessian(1, multipliers, entries);
        double[][] exact = new double[point.length][point.length];
        for (int e = 0; e < entries.length; e++) {
            exact[pattern.rows()[e]][pattern.columns()[e]] += entries[e];
        }
        double worst = 0;
        for (int column = 0; column < point.length; column++) {
            double[] above = lagrangianGradient(moved(column, STEP));
            double[] below = lagrangianGradient(moved(column, -STEP));
            for (int row = column; row < point.length; row++) {
                double estimate = (above[row] - below[row]) / (2 * STEP);
                worst = Math.max(worst, Math.abs(exact[row][column] - estimate) / (1 + Math.abs(estimate)));
            }
        }
        assertThat(worst).isLessThan(1e-4);
        assertThat(entries.length).isBetween(1, point.length * point.length / 100);
    }

    private static Transcription posed() {
        var kept = NmpcScenes.MODEL.trajectory();
        NmpcScenes.planner(sqp -> guess -> {
                    kept.copyFrom(guess);
                    return sqp.solve(guess);
                })
                .plan(NmpcScenes.at(0, 450, 70, NmpcScenes.opponent(470, 68)));
        return new Transcription(NmpcScenes.MODEL.racing().problem, kept, false);
    }

    private double[] moved(int variable, double by) {
        double[] x = point.clone();
        x[variable] += by;
        return x;
    }

    private double lagrangian(double[] x) {
        double[] values = new double[multipliers.length];
        program.moveTo(x);
        program.constraints(values);
        return program.cost()
                + IntStream.range(0, values.length)
                        .mapToDouble(i -> multipliers[i] * values[i])
                        .sum();
    }

    private double[] lagrangianGradient(double[] x) {
        var pattern = program.jacobianPattern();
        double[] gradient = new double[x.length];
        double[] entries = new double[pattern.rows().length];
        program.moveTo(x);
        program.gradient(gradient);
        program.jacobian(entries);
        for (int e = 0; e < entries.length; e++) {
            gradient[pattern.columns()[e]] += multipliers[pattern.rows()[e]] * entries[e];
        }
        return gradient;
    }
}
