package org.hotlap.optimal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The entries of a matrix of derivatives that are not zero everywhere, row by row.
 *
 * @param entries the formula of each
 */
public record Sparse(int[] rows, int[] columns, List<Term> entries) {
    /** The first derivatives of each function by each variable. */
    public static Sparse jacobian(List<Term> functions, List<Term> variables) {
        return of(functions, variables, false);
    }

    /** The lower triangle of a function's second derivatives. */
    public static Sparse hessian(Term function, List<Term> variables) {
        return of(function.algebra.gradient(function, variables), variables, true);
    }

    public int size() {
        return rows.length;
    }

    private static Sparse of(List<Term> functions, List<Term> variables, boolean lowerOnly) {
        var rows = IntStream.builder();
        var columns = IntStream.builder();
        var entries = new ArrayList<Term>();
        for (int row = 0; row < functions.size(); row++) {
            var gradient = functions.get(row).algebra.gradient(functions.get(row), variables);
            for (int column = 0; column < (lowerOnly ? row + 1 : variables.size()); column++) {
                if (!gradient.get(column).is(0)) {
                    rows.add(row);
                    columns.add(column);
                    entries.add(gradient.get(column));
                }
            }
        }
        return new Sparse(rows.build().toArray(), columns.build().toArray(), List.copyOf(entries));
    }
}
