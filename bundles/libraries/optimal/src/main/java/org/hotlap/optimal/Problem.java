package org.hotlap.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotlap.optimal.algebra.Algebra;
import org.hotlap.optimal.algebra.Kernel;
import org.hotlap.optimal.algebra.Sparse;
import org.hotlap.optimal.algebra.Term;
import org.jspecify.annotations.Nullable;

/**
 * A finished {@link Formulation}, compiled on demand in the form that each solver wants. Safe to share between threads.
 * A stage's variables are its input, its state and the next state, in that order, and its parameters follow them.
 */
public final class Problem {
    /** Functions of a stage, and a kernel that gives their values and then the entries of their Jacobian. */
    record Linearised(int functions, Sparse jacobian, Supplier<Kernel> kernel) {}

    /** The Lagrangian's second derivatives, from a stage's arguments followed by a multiplier for each function. */
    record Hessian(Sparse hessian, Supplier<Kernel> kernel) {}

    final int states;
    final int inputs;
    final int parameters;
    final int residuals;
    final int limits;
    final int discs;
    final double[] scales;

    /** Of the limits, then of the discs. */
    final double[] prices;

    private final Algebra algebra;
    private final List<Term> variables = new ArrayList<>();
    private final List<Term> arguments = new ArrayList<>();
    private final List<Term> exactFunctions = new ArrayList<>();
    private final List<Term> gaussNewtonFunctions = new ArrayList<>();
    private final Supplier<Kernel> values;
    private @Nullable Linearised linearisedExact;
    private @Nullable Linearised linearisedGaussNewton;
    private @Nullable Hessian curvature;

    Problem(Formulation stage) {
        algebra = stage.algebra;
        states = stage.states.size();
        inputs = stage.inputs.size();
        parameters = stage.parameters.size();
        residuals = stage.residuals.size();
        limits = stage.limits.size();
        discs = stage.discs.size();
        scales = stage.scales.stream().mapToDouble(Double::doubleValue).toArray();
        prices = DoubleStream.concat(
                        stage.limits.stream().mapToDouble(Formulation.Limit::price),
                        stage.discs.stream().mapToDouble(Formulation.Disc::price))
                .toArray();

        variables.addAll(stage.inputs);
        stage.states.forEach(state -> variables.add(state.from()));
        stage.states.forEach(state -> variables.add(state.to()));
        arguments.addAll(variables);
        arguments.addAll(stage.parameters);

        exactFunctions.add(stage.residuals.stream().map(Term::squared).reduce(stage.linearCost, Term::plus));
        exactFunctions.addAll(stage.defects);
        stage.limits.forEach(limit -> exactFunctions.add(limit.excess()));
        stage.discs.forEach(disc ->
                exactFunctions.add(disc.x().squared().plus(disc.y().squared()).minus(1)));
        values = algebra.compile(arguments, exactFunctions);

        gaussNewtonFunctions.addAll(stage.defects);
        gaussNewtonFunctions.add(stage.linearCost);
        gaussNewtonFunctions.addAll(stage.residuals);
        stage.limits.forEach(limit -> gaussNewtonFunctions.add(limit.excess()));
        stage.discs.forEach(disc -> gaussNewtonFunctions.addAll(List.of(disc.x(), disc.y())));
    }

    /** A trajectory of this many stages, all zeros. */
    public Trajectory trajectory(int stages) {
        return new Trajectory(
                new double[stages + 1][states], new double[stages][inputs], new double[stages][parameters]);
    }

    /** The price of each inequality, in the order of the listing. */
    public double[] prices() {
        return prices.clone();
    }

    /** A stage's cost, defects and inequalities for other tools, as {@link Algebra#listing} writes them. */
    public synchronized List<String> listing() {
        return algebra.listing(arguments, exactFunctions);
    }

    int argumentCount() {
        return arguments.size();
    }

    /** Gives the cost, the defects and the inequalities. */
    Kernel values() {
        return values.get();
    }

    /** The cost, the defects and the inequalities. */
    synchronized Linearised exactFunctions() {
        if (linearisedExact == null) {
            linearisedExact = linearise(exactFunctions);
        }
        return linearisedExact;
    }

    /** The defects, the linear cost, the residuals, the limits, and both coordinates of each disc. */
    synchronized Linearised gaussNewtonFunctions() {
        if (linearisedGaussNewton == null) {
            linearisedGaussNewton = linearise(gaussNewtonFunctions);
        }
        return linearisedGaussNewton;
    }

    synchronized Hessian curvature() {
        if (curvature == null) {
            var extended = new ArrayList<>(arguments);
            var lagrangian = algebra.constant(0);
            for (var function : exactFunctions) {
                var multiplier = algebra.argument();
                extended.add(multiplier);
                lagrangian = lagrangian.plus(multiplier.times(function));
            }
            var hessian = Sparse.hessian(lagrangian, variables);
            curvature = new Hessian(hessian, algebra.compile(extended, hessian.entries()));
        }
        return curvature;
    }

    private Linearised linearise(List<Term> functions) {
        var jacobian = Sparse.jacobian(functions, variables);
        var results =
                Stream.concat(functions.stream(), jacobian.entries().stream()).toList();
        return new Linearised(functions.size(), jacobian, algebra.compile(arguments, results));
    }
}
