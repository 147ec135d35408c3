package org.hotlap.optimal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class AlgebraTest {
    private final Algebra algebra = new Algebra();
    private final List<Term> xy = List.of(algebra.argument(), algebra.argument());

    @Property(seed = "1", tries = 30)
    void derivativesAreThoseWorkedOutByHand(
            @ForAll @DoubleRange(min = 0.5, max = 3) double x, @ForAll @DoubleRange(min = 0.5, max = 3) double y) {
        // f = √x sin y + cos x / y
        var f = xy.get(0).sqrt().times(xy.get(1).sin()).plus(xy.get(0).cos().over(xy.get(1)));
        double root = Math.sqrt(x);

        assertThat(evaluate(algebra.gradient(f, xy), x, y))
                .containsExactly(
                        new double[] {
                            Math.sin(y) / (2 * root) - Math.sin(x) / y, root * Math.cos(y) - Math.cos(x) / (y * y)
                        },
                        within(1e-12));
        assertThat(evaluate(Sparse.hessian(f, xy).entries(), x, y))
                .containsExactly(
                        new double[] {
                            -Math.sin(y) / (4 * x * root) - Math.cos(x) / y,
                            Math.cos(y) / (2 * root) + Math.sin(x) / (y * y),
                            -root * Math.sin(y) + 2 * Math.cos(x) / (y * y * y)
                        },
                        within(1e-12));
    }

    @Test
    void aJacobianHoldsOnlyWhatCanBeOtherThanZero() {
        var jacobian = Sparse.jacobian(List.of(xy.get(1).squared(), algebra.constant(2), xy.get(0)), xy);
        assertThat(jacobian.rows()).containsExactly(0, 2);
        assertThat(jacobian.columns()).containsExactly(1, 0);
        assertThat(evaluate(jacobian.entries(), 5, 7)).containsExactly(14, 1);
    }

    @Test
    void aFormulaTooLongForOneMethodGivesTheSameAsALoop() {
        var first = xy.get(0).times(xy.get(1));
        var term = first;
        double expected = 0.3 * 0.7;
        for (int i = 0; i < 3000; i++) {
            term = term.sin().minus(first);
            expected = Math.sin(expected) - 0.3 * 0.7;
        }
        assertThat(evaluate(List.of(term, first, term), 0.3, 0.7))
                .containsExactly(new double[] {expected, 0.21, expected}, within(1e-12));
    }

    private double[] evaluate(List<Term> terms, double... arguments) {
        double[] results = new double[terms.size()];
        algebra.compile(xy, terms).get().evaluate(arguments, results);
        return results;
    }
}
