package org.sojourn.core.fitting;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.sojourn.core.fitting.likelihood.Maximum;
import org.sojourn.core.fitting.likelihood.MultinomialLikelihood;
import org.sojourn.core.fitting.likelihood.Newton;
import org.sojourn.core.fitting.likelihood.Observations;

/** Estimates the regressions, with the names and likelihoods of R's {@code lm} and {@code nnet::multinom}. */
final class Regressions {
    private Regressions() {}

    static Estimates linear(Observations data, Covariates covariates) {
        List<String> names = names(covariates);
        int n = data.size();
        if (n <= names.size()) {
            throw new FitFailure("table", "A fit of " + names.size() + " coefficients needs more rows than " + n + ".");
        }
        DMatrixRMaj design = new DMatrixRMaj(
                IntStream.range(0, n).mapToObj(i -> data.row(i, 1)).toArray(double[][]::new));
        DMatrixRMaj residuals = new DMatrixRMaj(
                IntStream.range(0, n).mapToDouble(data::response).toArray());
        DMatrixRMaj values = new DMatrixRMaj(names.size(), 1);
        DMatrixRMaj covariance = new DMatrixRMaj(names.size(), names.size());
        LinearSolverDense<DMatrixRMaj> qr = LinearSolverFactory_DDRM.leastSquares(n, names.size());
        if (!CommonOps_DDRM.invertSPD(CommonOps_DDRM.multTransA(design, design, null), covariance)
                || !qr.setA(design.copy())) {
            throw new FitFailure("covariates", "The rows cannot tell the covariates' effects apart.");
        }
        qr.solve(residuals.copy(), values);
        CommonOps_DDRM.multAdd(-1, design, values, residuals);
        // A perfect fit still needs a covariance that can be drawn from.
        double squares = Math.max(1e-200, CommonOps_DDRM.dot(residuals, residuals));
        CommonOps_DDRM.scale(squares / (n - names.size()), covariance);
        double logLikelihood = -0.5 * n * (Math.log(2 * Math.PI * squares / n) + 1);
        return new Estimates(names, values.getData(), covariance, logLikelihood, names.size() + 1, n);
    }

    static Estimates multinomial(Observations data, Covariates covariates, List<String> levels) {
        List<String> names = levels.stream()
                .skip(1)
                .flatMap(level -> names(covariates).stream().map(term -> level + ":" + term))
                .toList();
        Maximum found = Newton.maximise(new MultinomialLikelihood(data), new double[names.size()])
                .orElseThrow(
                        () -> new FitFailure(
                                "covariates",
                                "The fit did not converge. Most likely a level never"
                                        + " occurs in some group, or a covariate foretells it without fail. Merge levels or leave a covariate out."));
        return new Estimates(
                names, found.point(), found.covariance(), found.logLikelihood(), names.size(), data.size());
    }

    private static List<String> names(Covariates covariates) {
        return Stream.concat(Stream.of("(Intercept)"), covariates.terms().stream())
                .toList();
    }
}
