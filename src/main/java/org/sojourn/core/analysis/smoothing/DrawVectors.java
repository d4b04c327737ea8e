package org.sojourn.core.analysis.smoothing;

import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.formula.graph.Vectors;

/** Arithmetic on columns that hold a value for each draw. None changes its arguments. */
public final class DrawVectors {
    private DrawVectors() {}

    /** In four sums, which a processor can work on at once. */
    static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        Vectors.multiply(product, a, b);
        return product;
    }

    static double[] centred(double[] column) {
        double mean = Summary.mean(column);
        double[] centred = new double[column.length];
        for (int i = 0; i < centred.length; i++) {
            centred[i] = column[i] - mean;
        }
        return centred;
    }

    static double[] standardised(double[] column) {
        double[] scaled = centred(column);
        double sd = Math.sqrt(dot(scaled, scaled) / scaled.length);
        for (int i = 0; i < scaled.length && sd > 0; i++) {
            scaled[i] /= sd;
        }
        return scaled;
    }

    /** With n - 1. */
    public static double variance(double[] column) {
        double[] centred = centred(column);
        return dot(centred, centred) / (column.length - 1);
    }

    /** Not a number if either is constant. */
    public static double correlation(double[] a, double[] b) {
        return dot(centred(a), centred(b)) / (a.length - 1) / Math.sqrt(variance(a)) / Math.sqrt(variance(b));
    }
}
