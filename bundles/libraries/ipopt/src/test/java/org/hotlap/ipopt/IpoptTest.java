package org.hotlap.ipopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hotlap.api.MissingLibraryException;
import org.junit.jupiter.api.Test;

class IpoptTest {
    /** The point of the unit circle that is nearest to a target. */
    private static class Nearest implements NonlinearProgram {
        private final double[] target;
        private double[] x = new double[2];

        Nearest(double... target) {
            this.target = target;
        }

        @Override
        public Bounds variableBounds() {
            return new Bounds(new double[] {Double.NEGATIVE_INFINITY, -5}, new double[] {Double.POSITIVE_INFINITY, 5});
        }

        @Override
        public Bounds constraintBounds() {
            return new Bounds(new double[] {1}, new double[] {1});
        }

        @Override
        public Pattern jacobianPattern() {
            return new Pattern(new int[] {0, 0}, new int[] {0, 1});
        }

        @Override
        public Pattern hessianPattern() {
            return new Pattern(new int[] {0, 1}, new int[] {0, 1});
        }

        @Override
        public void moveTo(double[] point) {
            x = point.clone();
        }

        @Override
        public double cost() {
            return Math.pow(x[0] - target[0], 2) + Math.pow(x[1] - target[1], 2);
        }

        @Override
        public void gradient(double[] gradient) {
            gradient[0] = 2 * (x[0] - target[0]);
            gradient[1] = 2 * (x[1] - target[1]);
        }

        @Override
        public void constraints(double[] values) {
            values[0] = x[0] * x[0] + x[1] * x[1];
        }

        @Override
        public void jacobian(double[] entries) {
            entries[0] = 2 * x[0];
            entries[1] = 2 * x[1];
        }

        @Override
        public void hessian(double costFactor, double[] multipliers, double[] entries) {
            Arrays.fill(entries, 0, 2, 2 * costFactor + 2 * multipliers[0]);
        }
    }

    @Test
    void findsTheNearestPointOfACircleFromManyThreads() {
        var ipopt = installed();
        IntStream.range(0, 20).parallel().forEach(i -> {
            double[] x = {1, 0};
            var result = ipopt.solve(new Nearest(3, 4), x, Map.of());
            assertThat(result.solved()).isTrue();
            assertThat(x).containsExactly(new double[] {0.6, 0.8}, within(1e-6));
            assertThat(result.cost()).isCloseTo(16, within(1e-6));
        });
    }

    @Test
    void aProgramThatGivesNaNIsNotSolved() {
        assertThat(installed()
                        .solve(new Nearest(Double.NaN, 1), new double[] {1, 0}, Map.of())
                        .solved())
                .isFalse();
    }

    @Test
    void aProgramsExceptionComesBackToTheCaller() {
        var ipopt = installed();
        var broken = new Nearest(3, 4) {
            @Override
            public double cost() {
                throw new ArithmeticException("broken");
            }
        };
        assertThatThrownBy(() -> ipopt.solve(broken, new double[] {1, 0}, Map.of()))
                .hasMessage("broken");
    }

    private static Ipopt installed() {
        try {
            return Ipopt.load();
        } catch (MissingLibraryException e) {
            return abort(e.getMessage());
        }
    }
}
