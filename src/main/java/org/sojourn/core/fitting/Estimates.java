package org.sojourn.core.fitting;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** A fit's coefficients with their covariance, and how well it fits. */
public final class Estimates {
    private final List<String> names;
    private final double[] values;
    private final DMatrixRMaj covariance;
    private final DMatrixRMaj root;
    private final double logLikelihood;
    private final int freeParameters;
    private final int observations;

    Estimates(
            List<String> names,
            double[] values,
            DMatrixRMaj covariance,
            double logLikelihood,
            int freeParameters,
            int observations) {
        for (String name : names) {
            if (Collections.frequency(names, name) > 1) {
                throw new FitFailure("covariates", "Two coefficients would be called " + name + ". Rename the column.");
            }
        }
        this.names = List.copyOf(names);
        this.values = values;
        this.covariance = covariance;
        this.logLikelihood = logLikelihood;
        this.freeParameters = freeParameters;
        this.observations = observations;
        CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
        if (!cholesky.decompose(covariance.copy())) {
            throw new FitFailure("", "The data cannot tell this fit's coefficients apart. Use a simpler fit.");
        }
        root = cholesky.getT(null);
    }

    public List<String> names() {
        return names;
    }

    public double[] values() {
        return values.clone();
    }

    public double value(int index) {
        return values[index];
    }

    public double standardError(int index) {
        return Math.sqrt(covariance(index, index));
    }

    public double covariance(int row, int column) {
        return covariance.get(row, column);
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    public double aic() {
        return 2 * (freeParameters - logLikelihood);
    }

    /** Counts every row, censored or not, as R does. */
    public double bic() {
        return Math.log(observations) * freeParameters - 2 * logLikelihood;
    }

    /** One draw from the multivariate normal. It takes one standard normal number for each coefficient. */
    public double[] draw(DoubleSupplier standardNormal) {
        double[] drawn = values();
        for (int column = 0; column < drawn.length; column++) {
            double z = standardNormal.getAsDouble();
            for (int row = column; row < drawn.length; row++) {
                drawn[row] += root.get(row, column) * z;
            }
        }
        return drawn;
    }
}
