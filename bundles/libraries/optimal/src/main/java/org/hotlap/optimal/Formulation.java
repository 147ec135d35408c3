package org.hotlap.optimal;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.optimal.algebra.Algebra;
import org.hotlap.optimal.algebra.Term;

/**
 * States an optimal control problem by its one stage, which leads from a state, under an input, to the next state. The
 * dynamics are implicit, so stiff models can take long steps. What differs between stages is a parameter.
 */
public final class Formulation {
    /** The price of a constraint that may not be broken at all. */
    public static final double HARD = Double.POSITIVE_INFINITY;

    /** A state at the stage's start and at its end. */
    public record State(int index, Term from, Term to) {
        public Term change() {
            return to.minus(from);
        }

        /** The value a part of the way through the stage. */
        public Term at(double part) {
            return from.towards(to, part);
        }
    }

    /** An input or a parameter, with its place in a {@link Trajectory}. */
    public record Symbol(int index, Term term) {}

    record Limit(Term excess, double price) {}

    record Disc(Term x, Term y, double price) {}

    final Algebra algebra = new Algebra();
    final List<State> states = new ArrayList<>();
    final List<Double> scales = new ArrayList<>();
    final List<Term> inputs = new ArrayList<>();
    final List<Term> parameters = new ArrayList<>();
    final List<Term> defects = new ArrayList<>();
    final List<Term> residuals = new ArrayList<>();
    final List<Limit> limits = new ArrayList<>();
    final List<Disc> discs = new ArrayList<>();
    Term linearCost = algebra.constant(0);

    /** Adds a state. Its scale is a change over which a linear model of the problem is still fair. */
    public State state(double scale) {
        var state = new State(states.size(), algebra.argument(), algebra.argument());
        states.add(state);
        scales.add(scale);
        return state;
    }

    public Symbol input() {
        return symbol(inputs);
    }

    public Symbol parameter() {
        return symbol(parameters);
    }

    /** One equation of the dynamics, defect = 0. There is one for each state, and together they fix the next state. */
    public void require(Term defect) {
        defects.add(defect);
    }

    /** Adds a term to the cost. {@link Sqp} ignores its curvature, so it should be close to linear. */
    public void minimise(Term cost) {
        linearCost = linearCost.plus(cost);
    }

    /** Adds a term's square to the cost. */
    public void penalise(Term residual) {
        residuals.add(residual);
    }

    /**
     * Asks that excess ≤ 0. The price is the weight of an exact (L1) penalty: the problem always has a solution, which
     * keeps the limit if the price is high enough. Scale the excess so that −1 is comfortably inside.
     */
    public void limit(Term excess, double price) {
        limits.add(new Limit(excess, price));
    }

    /** Asks that x² + y² ≤ 1, at a price as for {@link #limit}. */
    public void withinDisc(Term x, Term y, double price) {
        discs.add(new Disc(x, y, price));
    }

    /** Ends the statement. */
    public Problem problem() {
        if (defects.size() != states.size()) {
            throw new IllegalStateException(states.size() + " states have " + defects.size() + " equations.");
        }
        return new Problem(this);
    }

    private Symbol symbol(List<Term> kind) {
        kind.add(algebra.argument());
        return new Symbol(kind.size() - 1, kind.get(kind.size() - 1));
    }
}
