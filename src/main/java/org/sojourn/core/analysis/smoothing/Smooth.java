package org.sojourn.core.analysis.smoothing;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.formula.graph.Vectors;

/**
 * One response fitted to a {@link Design}. The weights of the penalties maximise the restricted likelihood, by the
 * fixed-point updates of Schall (1991).
 */
public final class Smooth {
    private static final int MOST_UPDATES = 30;

    /** In degrees of freedom, of any one term. */
    private static final double SETTLED = 0.02;

    /** As multiples of the number of draws. The least keeps the equations solvable where columns repeat each other. */
    private static final double LEAST_WEIGHT = 1e-10;

    private static final double MOST_WEIGHT = 1e6;

    private final Design design;
    private final double[] response;
    private final DMatrixRMaj inverse;
    private final double[] fitted;
    private double freedom;

    Smooth(Design design, double[] response) {
        this.design = design;
        this.response = response;
        inverse = new DMatrixRMaj(design.size(), design.size());
        double[] centred = DrawVectors.centred(response);
        double[] projected = design.project(centred);
        double squares = DrawVectors.dot(centred, centred);
        if (squares > 0 && design.size() > 0) {
            chooseWeights(projected, squares);
        }
        fitted = design.combine(Summary.mean(response), solve(projected));
    }

    /** The expected response in each draw, given the design's variables. Read it, and change nothing. */
    public double[] fitted() {
        return fitted;
    }

    public double[] residuals() {
        double[] residuals = new double[fitted.length];
        Vectors.subtract(residuals, response, fitted);
        return residuals;
    }

    /** The share of the response's variance that the variables explain, less what chance would; 0 for a constant. */
    public double explained() {
        double variance = DrawVectors.variance(response);
        double left =
                DrawVectors.variance(residuals()) * (fitted.length - 1) / Math.max(1, fitted.length - 1 - freedom);
        return variance > 0 ? Math.max(0, 1 - left / variance) : 0;
    }

    /** Other values, smoothed just as the response was. */
    public double[] smoothed(double[] values) {
        return design.combine(Summary.mean(values), solve(design.project(values)));
    }

    private void chooseWeights(double[] projected, double squares) {
        int draws = design.draws();
        double[] weights = new double[design.terms()];
        Arrays.fill(weights, 1);
        double[] before = new double[weights.length];
        for (int update = 1; ; update++) {
            invert(weights);
            double[] coefficients = solve(projected);
            double[] used = new double[weights.length];
            double[] bent = new double[weights.length];
            double left = squares - DrawVectors.dot(coefficients, projected);
            for (int j = 0; j < coefficients.length; j++) {
                int term = design.termOf(j);
                double bend = design.penalty(j) * coefficients[j] * coefficients[j];
                used[term] += 1 - weights[term] * design.penalty(j) * inverse.get(j, j);
                bent[term] += bend;
                left -= weights[term] * bend;
            }
            freedom = Arrays.stream(used).sum();
            double variance = Math.max(left, 1e-14 * squares) / Math.max(1, draws - 1 - freedom);
            double change = 0;
            for (int term = 0; term < weights.length; term++) {
                change = Math.max(change, Math.abs(used[term] - before[term]));
                double best = bent[term] > 0 && used[term] > 0 ? variance * used[term] / bent[term] : Double.MAX_VALUE;
                weights[term] = Math.max(LEAST_WEIGHT * draws, Math.min(MOST_WEIGHT * draws, best));
            }
            before = used;
            if (update == MOST_UPDATES || (update > 2 && change < SETTLED)) {
                return;
            }
        }
    }

    /** Of X'X plus the penalties. Should rounding leave that short of positive definite, a growing ridge mends it. */
    private void invert(double[] weights) {
        for (double ridge = 0; ridge < design.draws(); ridge = Math.max(100 * ridge, 1e-9 * design.draws())) {
            for (int a = 0; a < design.size(); a++) {
                for (int b = 0; b < design.size(); b++) {
                    inverse.unsafe_set(a, b, design.product(a, b));
                }
                inverse.add(a, a, weights[design.termOf(a)] * design.penalty(a) + ridge);
            }
            if (CommonOps_DDRM.invertSPD(inverse.copy(), inverse)) {
                return;
            }
        }
        throw new IllegalStateException("The draws are not all numbers.");
    }

    private double[] solve(double[] projected) {
        return CommonOps_DDRM.mult(inverse, new DMatrixRMaj(projected), null).data;
    }
}
