package org.hotlap.optimal.algebra;

import java.util.List;

/** A real-valued formula in the arguments of one {@link Algebra}. Equal formulas are the same object. */
public final class Term {
    final Algebra algebra;

    /** The place in the algebra's order, in which operands come before their results. */
    final int id;

    final Operation operation;
    final List<Term> operands;

    /** A constant's value, or an argument's index. */
    final double number;

    Term(Algebra algebra, int id, Operation operation, List<Term> operands, double number) {
        this.algebra = algebra;
        this.id = id;
        this.operation = operation;
        this.operands = operands;
        this.number = number;
    }

    public Term plus(Term other) {
        return is(0) ? other : other.is(0) ? this : commuting(Operation.ADD, other);
    }

    public Term plus(double other) {
        return plus(constant(other));
    }

    public Term minus(Term other) {
        return other.is(0) ? this : algebra.apply(Operation.SUBTRACT, this, other);
    }

    public Term minus(double other) {
        return plus(-other);
    }

    public Term times(Term other) {
        if (is(0) || other.is(1)) {
            return this;
        }
        return other.is(0) || is(1) ? other : commuting(Operation.MULTIPLY, other);
    }

    public Term times(double other) {
        return times(constant(other));
    }

    /** A product with the reciprocal, so that all quotients by one term, and their derivatives, share one division. */
    public Term over(Term other) {
        return times(other.reciprocal());
    }

    public Term over(double other) {
        return times(1 / other);
    }

    public Term reciprocal() {
        return algebra.apply(Operation.DIVIDE, constant(1), this);
    }

    public Term negated() {
        return times(-1);
    }

    public Term squared() {
        return times(this);
    }

    public Term sqrt() {
        return algebra.apply(Operation.SQRT, this);
    }

    public Term sin() {
        return algebra.apply(Operation.SIN, this);
    }

    public Term cos() {
        return algebra.apply(Operation.COS, this);
    }

    /** √(x² + r²): the magnitude, with its corner rounded off. */
    public Term magnitude(double rounding) {
        return squared().plus(rounding * rounding).sqrt();
    }

    /** The point that lies a part of the way from this to another. */
    public Term towards(Term other, double part) {
        return times(1 - part).plus(other.times(part));
    }

    /** A number in the same algebra. */
    public Term constant(double value) {
        return algebra.constant(value);
    }

    /** Whether this is that constant, whatever the arguments. */
    public boolean is(double value) {
        return operation == Operation.CONSTANT && number == value;
    }

    private Term commuting(Operation how, Term other) {
        return id <= other.id ? algebra.apply(how, this, other) : algebra.apply(how, other, this);
    }
}
