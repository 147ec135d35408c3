package org.hotlap.ipopt;

/** Minimise f(x) subject to bounds on x and on g(x). The methods fill the arrays that they are given. */
public interface NonlinearProgram {
    /** A lower and an upper bound for each entry of a vector; infinite where there is none. */
    record Bounds(double[] lower, double[] upper) {}

    /** Where a sparse matrix has entries, counted from zero. Entries in the same place add up. */
    record Pattern(int[] rows, int[] columns) {}

    Bounds variableBounds();

    Bounds constraintBounds();

    Pattern jacobianPattern();

    /** One triangle of the Hessian. */
    Pattern hessianPattern();

    /** Sets the x at which the methods below evaluate. */
    void moveTo(double[] x);

    double cost();

    void gradient(double[] gradient);

    void constraints(double[] values);

    void jacobian(double[] entries);

    /** The second derivatives of {@code costFactor} f + Σ {@code multipliers} g. */
    void hessian(double costFactor, double[] multipliers, double[] entries);
}
