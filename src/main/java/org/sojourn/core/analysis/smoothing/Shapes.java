package org.sojourn.core.analysis.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The ways in which a result can depend on one variable, from a straight line to the most wiggly. Over the sample
 * they have mean 0 and variance 1 and are uncorrelated (the Demmler-Reinsch basis of a penalised spline).
 *
 * @param columns each shape's value in each draw; none for a constant
 * @param roughness by shape: 0 for the line, and 1 for the gentlest curve
 */
record Shapes(List<double[]> columns, List<Double> roughness) {
    private static final int KNOTS = 12;
    private static final double CLOSEST_KNOTS = 1e-7;

    /** Enough of the penalty to order the shapes, and to make up for splines that no draw falls under. */
    private static final double PENALTY = 1e-2;

    static Shapes of(double[] sample, int most) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        double least = sorted[0];
        double range = sorted[sorted.length - 1] - least;
        if (!(range > 1e-13 * Math.abs(least))) {
            return new Shapes(List.of(), List.of());
        }
        Arrays.setAll(sorted, i -> (sorted[i] - least) / range);
        double[] x = Arrays.stream(sample).map(value -> (value - least) / range).toArray();
        Shapes shapes =
                new Shapes(new ArrayList<>(List.of(DrawVectors.standardised(x))), new ArrayList<>(List.of(0.0)));
        double[] values = apart(sorted);
        shapes.addCurves(values.length <= KNOTS ? new BSplines(values, 1, x) : new BSplines(knots(sorted), 3, x), most);
        return shapes;
    }

    int count() {
        return columns.size();
    }

    /** At evenly spaced normal scores, so that tails get knots and a skewed variable is smoothed as its logarithm would be. */
    private static double[] knots(double[] sorted) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double reach = Math.min(2.4, -normal.inverseCumulativeProbability(Math.min(0.25, 4.0 / sorted.length)));
        double[] knots = new double[KNOTS];
        for (int k = 1; k < KNOTS - 1; k++) {
            double score = reach * (2.0 * (k - 1) / (KNOTS - 3) - 1);
            knots[k] = sorted[(int) (normal.cumulativeProbability(score) * sorted.length)];
        }
        knots[KNOTS - 1] = 1;
        return apart(knots);
    }

    /** Of ascending values from 0 to 1, those that can be told apart. */
    private static double[] apart(double[] ascending) {
        double[] kept = new double[ascending.length];
        int count = 1;
        for (double value : ascending) {
            if (value - kept[count - 1] > CLOSEST_KNOTS) {
                kept[count++] = value;
            }
        }
        kept[count - 1] = 1;
        return Arrays.copyOf(kept, count);
    }

    private void addCurves(BSplines splines, int most) {
        if (splines.size() <= 2) {
            return;
        }
        DMatrixRMaj gram = splines.gram();
        DMatrixRMaj whitening = CommonOps_DDRM.add(gram, PENALTY, splines.penalty(), null);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(splines.size(), true, true);
        boolean factored = DecompositionFactory_DDRM.chol(true).decompose(whitening);
        TriangularSolver_DDRM.invertLower(whitening.data, splines.size());
        DMatrixRMaj whitened = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(whitening, gram, null), whitening, null);
        if (!factored || !eigen.decompose(whitened)) {
            throw new IllegalStateException("The spline basis is singular.");
        }
        List<Integer> smoothestFirst = IntStream.range(0, splines.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
                .toList();
        double gentlest = 0;
        // The first two are the constant and the line, which the penalty leaves alone.
        for (int k : smoothestFirst.subList(2, Math.min(splines.size(), most + 1))) {
            double eigenvalue = eigen.getEigenvalue(k).real;
            if (eigenvalue <= 1e-7) {
                return;
            }
            double rough = Math.max(1e-9, 1 / eigenvalue - 1);
            gentlest = count() == 1 ? rough : gentlest;
            columns.add(DrawVectors.standardised(
                    splines.curve(CommonOps_DDRM.multTransA(whitening, eigen.getEigenVector(k), null).data)));
            roughness.add(rough / gentlest);
        }
    }
}
