package org.sojourn.core.engine.cohort;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.sojourn.core.engine.plan.Layout;

/**
 * Turns transition rates into what happens over one cycle: exp(Q t), and its integral from 0 to t. Both come from one
 * Taylor series over a short time, doubled until the cycle is reached (scaling and squaring).
 */
final class Intensities {
    private static final double SHORT_NORM = 0.25;

    /** Enough for the first term left out to be below rounding at {@link #SHORT_NORM}. */
    private static final int TERMS = 12;

    private final DMatrixRMaj rates;
    private final DMatrixRMaj probabilities;
    private final DMatrixRMaj time;
    private final DMatrixRMaj scratch;

    Intensities(int states) {
        rates = new DMatrixRMaj(states, states);
        probabilities = rates.createLike();
        time = rates.createLike();
        scratch = rates.createLike();
    }

    /** Works out a cycle of the given length, with a yearly rate for each edge. Rates that are not finite give NaN. */
    void solve(List<Layout.Edge> edges, ToDoubleFunction<Layout.Edge> rateOf, double years) {
        rates.zero();
        for (Layout.Edge edge : edges) {
            if (!edge.isStay()) {
                double rate = rateOf.applyAsDouble(edge);
                rates.add(edge.from(), edge.to(), rate);
                rates.add(edge.from(), edge.from(), -rate);
            }
        }
        double norm = NormOps_DDRM.inducedPInf(rates) * years;
        int doublings = Double.isFinite(norm) ? Math.max(0, Math.getExponent(norm / SHORT_NORM) + 1) : 0;
        double step = Math.scalb(years, -doublings);
        CommonOps_DDRM.setIdentity(time);
        for (int term = TERMS; term >= 2; term--) {
            ratesTimes(edges, rateOf, step / term);
            addIdentity(scratch, time);
        }
        CommonOps_DDRM.scale(step, time);
        ratesTimes(edges, rateOf, 1);
        addIdentity(scratch, probabilities);
        for (int i = 0; i < doublings; i++) {
            CommonOps_DDRM.mult(probabilities, time, scratch);
            CommonOps_DDRM.addEquals(time, scratch);
            CommonOps_DDRM.mult(probabilities, probabilities, scratch);
            probabilities.setTo(scratch);
            keepRowSums();
        }
    }

    /** Of being in {@code to} at the end of the cycle, having started it in {@code from}. */
    double probability(int from, int to) {
        return probabilities.unsafe_get(from, to);
    }

    /** The expected years in {@code in} during the cycle, having started it in {@code from}. */
    double years(int from, int in) {
        return time.unsafe_get(from, in);
    }

    /** scratch = factor × rates × time, by the transitions that exist: most of a large model's matrix is 0. */
    private void ratesTimes(List<Layout.Edge> edges, ToDoubleFunction<Layout.Edge> rateOf, double factor) {
        scratch.zero();
        int size = time.numCols;
        for (Layout.Edge edge : edges) {
            double rate = factor * rateOf.applyAsDouble(edge);
            int from = edge.from() * size;
            int to = edge.to() * size;
            for (int j = 0; j < size; j++) {
                scratch.data[from + j] += rate * (time.data[to + j] - time.data[from + j]);
            }
        }
    }

    /** Each squaring doubles the rounding in a row's sum, which with very high rates would make or lose people. */
    private void keepRowSums() {
        int size = probabilities.numRows;
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                sum += probabilities.unsafe_get(i, j);
            }
            for (int j = 0; j < size; j++) {
                probabilities.unsafe_set(i, j, probabilities.unsafe_get(i, j) / sum);
            }
        }
    }

    private static void addIdentity(DMatrixRMaj matrix, DMatrixRMaj sum) {
        sum.setTo(matrix);
        for (int i = 0; i < sum.numRows; i++) {
            sum.add(i, i, 1);
        }
    }
}
