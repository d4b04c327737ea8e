package org.sojourn.core.sampling;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;

/**
 * A multivariate normal. It mixes independent normals by the symmetric square root of the correlation matrix, which
 * unlike a Cholesky factor does not depend on the order of the quantities and exists for a singular matrix too.
 */
public final class Multinormal implements Source {
    private static final double ROUNDING = 1e-8;
    private static final double ASYMMETRY = 1e-6;

    private final List<Slot> slots;
    private final double[] means;
    private final DMatrixRMaj mixing;

    /** A matrix that is no covariance matrix is refused in the user's words. */
    public Multinormal(List<Slot> slots, double[] means, double[][] covariance) {
        this.slots = List.copyOf(slots);
        this.means = means.clone();
        double[] sd = new double[means.length];
        for (int i = 0; i < sd.length; i++) {
            if (covariance[i][i] < 0) {
                throw new InvalidInput("The variance of " + slots.get(i).name() + " is "
                        + Numbers.brief(covariance[i][i]) + ", but cannot be negative.");
            }
            sd[i] = Math.sqrt(covariance[i][i]);
        }
        mixing = squareRoot(correlations(covariance, sd));
        CommonOps_DDRM.multRows(sd, mixing);
    }

    @Override
    public List<String> names() {
        return Slot.names(slots);
    }

    @Override
    public void fill(long seed, long firstDraw, double[][] columns) {
        for (int i = 0; i < means.length; i++) {
            Arrays.fill(columns[i], means[i]);
        }
        Distribution standard = Distributions.normal(0, 1);
        double[] normals = new double[columns[0].length];
        for (int j = 0; j < means.length; j++) {
            new Independent(slots.get(j), standard).fill(seed, firstDraw, new double[][] {normals});
            for (int i = 0; i < means.length; i++) {
                addScaled(columns[i], normals, mixing.get(i, j));
            }
        }
    }

    private static void addScaled(double[] sums, double[] values, double weight) {
        for (int draw = 0; draw < sums.length; draw++) {
            sums[draw] += weight * values[draw];
        }
    }

    private DMatrixRMaj correlations(double[][] covariance, double[] sd) {
        DMatrixRMaj correlations = CommonOps_DDRM.identity(sd.length);
        for (int i = 0; i < sd.length; i++) {

            for (int j = 0; j < i; j++) {

                double most = sd[i] * sd[j];
                if (Math.abs(covariance[i][j] - covariance[j][i]) > ASYMMETRY * most) {
                    throw new InvalidInput(pair(covariance, i, j) + " above the diagonal and "
                            + Numbers.brief(covariance[i][j]) + " below it. The matrix must be symmetric.");
                }
                if (Math.abs(covariance[i][j]) > most * (1 + ROUNDING)) {
                    throw new InvalidInput(pair(covariance, i, j) + ", more than their variances allow ("
                            + Numbers.brief(most) + ").");
                }
                double rho = most == 0 ? 0 : covariance[i][j] / most;
                correlations.set(i, j, rho);
                correlations.set(j, i, rho);
            }
        }
        return correlations;
    }

    private String pair(double[][] covariance, int i, int j) {
        return "The covariance of " + slots.get(j).name() + " and "
                + slots.get(i).name() + " is " + Numbers.brief(covariance[j][i]);
    }

    private DMatrixRMaj squareRoot(DMatrixRMaj matrix) {
        int size = matrix.numRows;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        boolean decomposed = eigen.decompose(matrix);
        DMatrixRMaj root = matrix.createLike();
        for (int k = 0; k < size; k++) {
            double value = decomposed ? eigen.getEigenvalue(k).real : -1;
            if (value < -ROUNDING) {
                throw new InvalidInput(
                        "The correlations between " + String.join(", ", names())
                                + " cannot all hold at once: the matrix is not positive semi-definite. Check their signs and digits.");
            }
            DMatrixRMaj vector = eigen.getEigenVector(k);
            VectorVectorMult_DDRM.rank1Update(Math.sqrt(Math.max(0, value)), root, vector, vector);
        }
        return root;
    }
}
