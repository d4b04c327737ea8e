package org.sojourn.core.analysis.smoothing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A B-spline basis at each point of a sample, where only {@code degree} + 1 of its members are not 0. */
final class BSplines {
    private final int degree;
    private final double[] knots;
    private final int[] first;
    private final double[] values;

    /** The breaks ascend and include both ends of the sample. */
    BSplines(double[] breaks, int degree, double[] sample) {
        this.degree = degree;
        knots = IntStream.range(-degree, breaks.length + degree)
                .mapToDouble(k -> breaks[Math.max(0, Math.min(breaks.length - 1, k))])
                .toArray();
        first = new int[sample.length];
        values = new double[sample.length * (degree + 1)];
        for (int i = 0; i < sample.length; i++) {
            int found = Arrays.binarySearch(breaks, sample[i]);
            first[i] = Math.max(0, Math.min(breaks.length - 2, found < 0 ? -found - 2 : found));
            evaluate(sample[i], first[i] + degree, i * (degree + 1));
        }
    }

    int size() {
        return knots.length - degree - 1;
    }

    /** The mean product of each pair of members. */
    DMatrixRMaj gram() {
        DMatrixRMaj sums = new DMatrixRMaj(size(), size());
        for (int i = 0; i < first.length; i++) {
            int at = i * (degree + 1);
            for (int a = 0; a <= degree; a++) {
                for (int b = 0; b <= degree; b++) {
                    sums.data[sums.getIndex(first[i] + a, first[i] + b)] += values[at + a] * values[at + b];
                }
            }
        }
        CommonOps_DDRM.scale(1.0 / first.length, sums);
        return sums;
    }

    /** The squared distance of each coefficient from the line between its neighbours, which is 0 just for a straight line. */
    DMatrixRMaj penalty() {
        DMatrixRMaj bends = new DMatrixRMaj(size() - 2, size());
        for (int j = 1; j < size() - 1; j++) {
            double share = (centre(j) - centre(j - 1)) / (centre(j + 1) - centre(j - 1));
            bends.set(j - 1, j - 1, 1 - share);
            bends.set(j - 1, j, -1);
            bends.set(j - 1, j + 1, share);
        }
        return CommonOps_DDRM.multTransA(bends, bends, null);
    }

    double[] curve(double[] coefficients) {
        double[] curve = new double[first.length];
        for (int i = 0; i < curve.length; i++) {
            for (int a = 0; a <= degree; a++) {
                curve[i] += coefficients[first[i] + a] * values[i * (degree + 1) + a];
            }
        }
        return curve;
    }

    /** The Greville abscissa. */
    private double centre(int member) {
        return Arrays.stream(knots, member + 1, member + degree + 1).sum() / degree;
    }

    /** The Cox-de Boor recurrence. */
    private void evaluate(double x, int span, int at) {
        values[at] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            for (int r = 0; r < order; r++) {
                double low = knots[span + r + 1 - order];
                double high = knots[span + r + 1];
                double part = values[at + r] / (high - low);
                values[at + r] = carried + (high - x) * part;
                carried = (x - low) * part;
            }
            values[at + order] = carried;
        }
    }
}
