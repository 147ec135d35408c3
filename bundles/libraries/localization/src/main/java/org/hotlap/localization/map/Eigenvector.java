package org.hotlap.localization.map;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** An eigenvector of length one, with its eigenvalue. */
record Eigenvector(double[] vector, double value) {
    /** Those of a symmetric matrix with no negative eigenvalue, the least first. */
    static List<Eigenvector> of(DMatrixRMaj matrix) {
        var decomposition = DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
        if (!decomposition.decompose(matrix.copy())) {
            throw new IllegalArgumentException("a matrix that is not finite has no eigenvectors");
        }
        return IntStream.range(0, matrix.numRows)
                .mapToObj(i -> new Eigenvector(
                        decomposition.getEigenVector(i).data, Math.max(0, decomposition.getEigenvalue(i).real)))
                .sorted(Comparator.comparingDouble(Eigenvector::value))
                .toList();
    }
}
