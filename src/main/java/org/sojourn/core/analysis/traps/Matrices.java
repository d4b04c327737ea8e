package org.sojourn.core.analysis.traps;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** Powers and logarithms of transition matrices. */
final class Matrices {
    private static final int MOST_ROUNDS = 60;
    private static final double NEAR = 0.25;
    /** Enough for the first term left out to be below rounding at {@link #NEAR}. */
    private static final int TERMS = 26;

    private Matrices() {}

    /** After so many cycles, on a straight line within the last where they are not whole. */
    static DMatrixRMaj power(DMatrixRMaj matrix, double cycles) {
        double part = cycles - Math.floor(cycles);
        DMatrixRMaj result = CommonOps_DDRM.identity(matrix.numRows);
        CommonOps_DDRM.add(1 - part, result, part, matrix, result);
        DMatrixRMaj square = matrix;
        for (long left = (long) cycles; left > 0; left /= 2) {
            result = left % 2 == 1 ? CommonOps_DDRM.mult(result, square, null) : result;
            square = CommonOps_DDRM.mult(square, square, null);
        }
        return result;
    }

    /**
     * The principal logarithm; empty if an eigenvalue is 0 or negative. Square roots bring the matrix near the identity,
     * where a series serves. Eigenvectors would not, as two states that are left at one rate can share one.
     */
    static Optional<DMatrixRMaj> logarithm(DMatrixRMaj matrix) {
        DMatrixRMaj identity = CommonOps_DDRM.identity(matrix.numRows);
        Optional<DMatrixRMaj> root = Optional.of(matrix);
        for (int roots = 0; roots < MOST_ROUNDS && root.isPresent(); roots++) {
            DMatrixRMaj gap = CommonOps_DDRM.subtract(identity, root.get(), null);
            if (NormOps_DDRM.inducedPInf(gap) < NEAR) {
                DMatrixRMaj sum = identity.createLike();
                DMatrixRMaj power = identity;
                for (int term = 1; term <= TERMS; term++) {
                    power = CommonOps_DDRM.mult(power, gap, null);
                    CommonOps_DDRM.addEquals(sum, -Math.scalb(1.0, roots) / term, power);
                }
                return Optional.of(sum);
            }
            root = squareRoot(root.get());
        }
        return Optional.empty();
    }

    /** By the iteration of Denman and Beavers. */
    private static Optional<DMatrixRMaj> squareRoot(DMatrixRMaj matrix) {
        DMatrixRMaj root = matrix.copy();
        DMatrixRMaj inverseRoot = CommonOps_DDRM.identity(matrix.numRows);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            DMatrixRMaj ofRoot = root.copy();
            DMatrixRMaj ofInverse = inverseRoot.copy();
            if (!CommonOps_DDRM.invert(ofRoot) || !CommonOps_DDRM.invert(ofInverse)) {
                break;
            }
            // Each round squares the error, so this one is the last that is needed.
            boolean settled = MatrixFeatures_DDRM.isEquals(inverseRoot, ofRoot, 1e-8);
            CommonOps_DDRM.add(0.5, root, 0.5, ofInverse, root);
            CommonOps_DDRM.add(0.5, inverseRoot, 0.5, ofRoot, inverseRoot);
            if (settled) {
                return Optional.of(root);
            }
        }
        return Optional.empty();
    }
}
