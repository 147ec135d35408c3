package org.hotlap.optimal.algebra;

/** Compiled formulas with their working memory. It allocates nothing, and serves one thread at a time. */
public final class Kernel {
    /** What the generated class implements. */
    interface Code {
        void run(double[] arguments, double[] results, double[] carried);
    }

    private final Code code;
    private final double[] carried;

    Kernel(Code code, int carriedCount) {
        this.code = code;
        this.carried = new double[carriedCount];
    }

    public void evaluate(double[] arguments, double[] results) {
        code.run(arguments, results, carried);
    }
}
