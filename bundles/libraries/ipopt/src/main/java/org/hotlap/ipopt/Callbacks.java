package org.hotlap.ipopt;

import com.sun.jna.Pointer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Evaluates a program for IPOPT. An exception cannot cross native code, so it is kept for afterwards. */
final class Callbacks {
    private final NonlinearProgram program;
    private final double[] x;
    private final double[] multipliers;
    private final double[] buffer;
    private @Nullable RuntimeException failure;

    final IpoptFunctions.Dense cost;
    final IpoptFunctions.Dense gradient;
    final IpoptFunctions.Constraints constraints;
    final IpoptFunctions.Jacobian jacobian;
    final IpoptFunctions.Hessian hessian;

    Callbacks(NonlinearProgram program) {
        this.program = program;
        x = new double[program.variableBounds().lower().length];
        multipliers = new double[program.constraintBounds().lower().length];
        int entries = program.jacobianPattern().rows().length
                + program.hessianPattern().rows().length;
        buffer = new double[x.length + multipliers.length + entries];
        cost = (n, at, moved, out, user) -> answer(at, moved, out, 1, values -> values[0] = program.cost());
        gradient = (n, at, moved, out, user) -> answer(at, moved, out, n, program::gradient);
        constraints = (n, at, moved, m, out, user) -> answer(at, moved, out, m, program::constraints);
        jacobian = (n, at, moved, m, count, rows, columns, out, user) -> out == null
                ? describe(program.jacobianPattern(), rows, columns)
                : answer(at, moved, out, count, program::jacobian);
        hessian = (n, at, moved, factor, m, lambda, changed, count, rows, columns, out, user) -> {
            if (out == null) {
                return describe(program.hessianPattern(), rows, columns);
            }
            if (m > 0) {
                lambda.read(0, multipliers, 0, m);
            }
            return answer(at, moved, out, count, values -> program.hessian(factor, multipliers, values));
        };
    }

    /** Throws what the program threw, if anything. */
    void rethrow() {
        if (failure != null) {
            throw failure;
        }
    }

    private static int describe(NonlinearProgram.Pattern pattern, Pointer rows, Pointer columns) {
        rows.write(0, pattern.rows(), 0, pattern.rows().length);
        columns.write(0, pattern.columns(), 0, pattern.columns().length);
        return 1;
    }

    private int answer(Pointer at, byte moved, Pointer out, int count, Consumer<double[]> evaluation) {
        try {
            if (moved != 0) {
                at.read(0, x, 0, x.length);
                program.moveTo(x);
            }
            evaluation.accept(buffer);
        } catch (RuntimeException e) {
            failure = e;
            return 0;
        }
        for (int i = 0; i < count; i++) {
            // IPOPT hands derivatives to its linear solver unchecked, and a NaN there can end the process.
            if (!Double.isFinite(buffer[i])) {
                return 0;
            }
        }
        out.write(0, buffer, 0, count);
        return 1;
    }
}
