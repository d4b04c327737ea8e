package org.sojourn.core.fitting.likelihood;

import org.ejml.data.DMatrixRMaj;

/**
 * Where a likelihood is highest.
 *
 * @param parameters a column
 * @param covariance the inverse of the observed information there
 */
public record Maximum(DMatrixRMaj parameters, DMatrixRMaj covariance, double logLikelihood) {
    public double[] point() {
        return parameters.getData().clone();
    }
}
