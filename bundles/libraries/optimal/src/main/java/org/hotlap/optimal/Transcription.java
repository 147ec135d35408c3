package org.hotlap.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.ipopt.NonlinearProgram;
import org.hotlap.optimal.algebra.Kernel;
import org.hotlap.optimal.algebra.Sparse;

/**
 * A problem over a trajectory as one sparse nonlinear program. Each stage has its input, its next state and a violation
 * for each priced constraint as variables, and its defects and inequalities as constraints.
 */
public final class Transcription implements NonlinearProgram {
    private static final int GIVEN = -1;

    private final Problem problem;
    private final Trajectory trajectory;
    private final boolean closed;
    private final int stages;
    private final int[] priced;
    private final int stageVariables;
    private final int stageConstraints;
    private final Sparse stageJacobian;
    private final Kernel firstOrder;
    private final Kernel secondOrder;
    private final double[] arguments;
    private final double[] x;
    private final double[][] evaluated;
    private final double[][] curvature;
    private final Layout jacobian = new Layout();
    private final Layout hessian = new Layout();

    /** The entries of a matrix that the stages supply: their places, and which value of which stage each is. */
    private static final class Layout {
        private final List<int[]> entries = new ArrayList<>();

        void add(int row, int column, int stage, int source) {
            if (row != GIVEN && column != GIVEN) {
                entries.add(new int[] {row, column, stage, source});
            }
        }

        Pattern pattern() {
            return new Pattern(field(0), field(1));
        }

        void fill(double[][] values, double[] matrix) {
            for (int i = 0; i < entries.size(); i++) {
                matrix[i] = values[entries.get(i)[2]][entries.get(i)[3]];
            }
        }

        private int[] field(int index) {
            return entries.stream().mapToInt(entry -> entry[index]).toArray();
        }
    }

    /** In a closed trajectory, such as a lap, the first state is not given but equals the last. */
    public Transcription(Problem problem, Trajectory trajectory, boolean closed) {
        this.problem = problem;
        this.trajectory = trajectory;
        this.closed = closed;
        stages = trajectory.stages();
        priced = IntStream.range(0, problem.prices.length)
                .filter(i -> problem.prices[i] != Formulation.HARD)
                .toArray();
        stageVariables = problem.inputs + problem.states + priced.length;
        stageConstraints = problem.states + problem.prices.length;
        stageJacobian = problem.exactFunctions().jacobian();
        firstOrder = problem.exactFunctions().kernel().get();
        secondOrder = problem.curvature().kernel().get();
        arguments = new double[problem.argumentCount() + 1 + stageConstraints];
        x = new double[stages * stageVariables];
        // One more place holds the −1 that is a constraint's derivative by its violation.
        evaluated = new double[stages][1 + stageConstraints + stageJacobian.size() + 1];
        curvature = new double[stages][problem.curvature().hessian().size()];
        IntStream.range(0, stages).forEach(this::layOut);
    }

    /** The trajectory as it stands, with the violations that it needs. */
    public double[] guess() {
        var guess = new double[x.length];
        for (int k = 0; k < stages; k++) {
            System.arraycopy(trajectory.inputs()[k], 0, guess, k * stageVariables, problem.inputs);
            System.arraycopy(trajectory.states()[k + 1], 0, guess, k * stageVariables + problem.inputs, problem.states);
        }
        moveTo(guess);
        for (int k = 0; k < stages; k++) {
            for (int i = 0; i < priced.length; i++) {
                guess[violation(k, i)] = Math.max(0, evaluated[k][1 + problem.states + priced[i]]);
            }
        }
        return guess;
    }

    @Override
    public Bounds variableBounds() {
        int free = problem.inputs + problem.states;
        return new Bounds(
                repeated(stageVariables, i -> i < free ? Double.NEGATIVE_INFINITY : 0),
                repeated(stageVariables, i -> Double.POSITIVE_INFINITY));
    }

    @Override
    public Bounds constraintBounds() {
        return new Bounds(
                repeated(stageConstraints, i -> i < problem.states ? 0 : Double.NEGATIVE_INFINITY),
                repeated(stageConstraints, i -> 0));
    }

    @Override
    public Pattern jacobianPattern() {
        return jacobian.pattern();
    }

    @Override
    public Pattern hessianPattern() {
        return hessian.pattern();
    }

    @Override
    public void moveTo(double[] point) {
        System.arraycopy(point, 0, x, 0, x.length);
        for (int k = 0; k < stages; k++) {
            System.arraycopy(x, k * stageVariables, trajectory.inputs()[k], 0, problem.inputs);
            System.arraycopy(x, k * stageVariables + problem.inputs, trajectory.states()[k + 1], 0, problem.states);
        }
        if (closed) {
            System.arraycopy(trajectory.states()[stages], 0, trajectory.states()[0], 0, problem.states);
        }
        for (int k = 0; k < stages; k++) {
            trajectory.arguments(k, arguments);
            firstOrder.evaluate(arguments, evaluated[k]);
        }
    }

    @Override
    public double cost() {
        double cost = 0;
        for (int k = 0; k < stages; k++) {
            cost += evaluated[k][0];
            for (int i = 0; i < priced.length; i++) {
                cost += problem.prices[priced[i]] * x[violation(k, i)];
            }
        }
        return cost;
    }

    @Override
    public void gradient(double[] gradient) {
        Arrays.fill(gradient, 0, x.length, 0);
        for (int k = 0; k < stages; k++) {
            for (int entry = 0; entry < stageJacobian.size() && stageJacobian.rows()[entry] == 0; entry++) {
                int variable = variable(k, stageJacobian.columns()[entry]);
                if (variable != GIVEN) {
                    gradient[variable] += evaluated[k][1 + stageConstraints + entry];
                }
            }
            for (int i = 0; i < priced.length; i++) {
                gradient[violation(k, i)] = problem.prices[priced[i]];
            }
        }
    }

    @Override
    public void constraints(double[] values) {
        for (int k = 0; k < stages; k++) {
            System.arraycopy(evaluated[k], 1, values, k * stageConstraints, stageConstraints);
            for (int i = 0; i < priced.length; i++) {
                values[k * stageConstraints + problem.states + priced[i]] -= x[violation(k, i)];
            }
        }
    }

    @Override
    public void jacobian(double[] entries) {
        jacobian.fill(evaluated, entries);
    }

    @Override
    public void hessian(double costFactor, double[] multipliers, double[] entries) {
        arguments[problem.argumentCount()] = costFactor;
        for (int k = 0; k < stages; k++) {
            trajectory.arguments(k, arguments);
            System.arraycopy(
                    multipliers, k * stageConstraints, arguments, problem.argumentCount() + 1, stageConstraints);
            secondOrder.evaluate(arguments, curvature[k]);
        }
        hessian.fill(curvature, entries);
    }

    private void layOut(int k) {
        int firstRow = k * stageConstraints;
        for (int entry = 0; entry < stageJacobian.size(); entry++) {
            int function = stageJacobian.rows()[entry];
            if (function > 0) {
                int variable = variable(k, stageJacobian.columns()[entry]);
                jacobian.add(firstRow + function - 1, variable, k, 1 + stageConstraints + entry);
            }
        }
        int minusOne = evaluated[k].length - 1;
        evaluated[k][minusOne] = -1;
        for (int i = 0; i < priced.length; i++) {
            jacobian.add(firstRow + problem.states + priced[i], violation(k, i), k, minusOne);
        }
        var stageHessian = problem.curvature().hessian();
        for (int entry = 0; entry < stageHessian.size(); entry++) {
            int a = variable(k, stageHessian.rows()[entry]);
            int b = variable(k, stageHessian.columns()[entry]);
            hessian.add(Math.max(a, b), Math.min(a, b), k, entry);
        }
    }

    /** The place in x of one of a stage's variables. */
    private int variable(int stage, int index) {
        if (index < problem.inputs) {
            return stage * stageVariables + index;
        }
        if (index >= problem.inputs + problem.states) {
            return stage * stageVariables + index - problem.states;
        }
        return stage == 0 && !closed ? GIVEN : Math.floorMod(stage - 1, stages) * stageVariables + index;
    }

    private int violation(int stage, int index) {
        return stage * stageVariables + problem.inputs + problem.states + index;
    }

    private double[] repeated(int period, IntToDoubleFunction value) {
        return IntStream.range(0, stages * period)
                .mapToDouble(i -> value.applyAsDouble(i % period))
                .toArray();
    }
}
