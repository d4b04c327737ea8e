package org.sojourn.core.analysis.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.statistics.distribution.NormalDistribution;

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
        RealMatrix gram = splines.gram();
        RealMatrix whitening = MatrixUtils.inverse(
                new CholeskyDecomposition(gram.add(splines.penalty().scalarMultiply(PENALTY)), 1e-6, 0).getL(), 0);
        RealMatrix whitened = whitening.multiply(gram).multiply(whitening.transpose());
        EigenDecomposition eigen =
                new EigenDecomposition(whitened.add(whitened.transpose()).scalarMultiply(0.5));
        double gentlest = 0;
        // The first two are the constant and the line, which the penalty leaves alone.
        for (int k = 2; k < splines.size() && count() < most && eigen.getRealEigenvalue(k) > 1e-7; k++) {
            double rough = Math.max(1e-9, 1 / eigen.getRealEigenvalue(k) - 1);
            gentlest = k == 2 ? rough : gentlest;
            columns.add(DrawVectors.standardised(
                    splines.curve(whitening.preMultiply(eigen.getEigenvector(k).toArray()))));
            roughness.add(rough / gentlest);
        }
    }
}
