package org.sojourn.core.fitting.likelihood;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** A log-likelihood at one point, with its gradient and information (minus the Hessian), summed over observations. */
public final class Expansion {
    double value;
    final double[] gradient;

    /** Only the lower triangle is filled. */
    final double[][] information;

    Expansion(int size) {
        gradient = new double[size];
        information = new double[size][size];
    }

    /** Adds the derivatives of a term that depends on the parameters through their product with {@code row}. */
    void add(double[] row, double first, double second) {
        for (int j = 0; j < row.length; j++) {
            gradient[j] += first * row[j];
            double factor = second * row[j];
            double[] line = information[j];
            for (int k = 0; k <= j; k++) {
                line[k] -= factor * row[k];
            }
        }
    }

    /** Adds the derivatives of such a term by the last parameter, which stands outside the product. */
    void addShape(double[] row, double first, double second, double mixed) {
        int last = gradient.length - 1;
        gradient[last] += first;
        information[last][last] -= second;
        for (int k = 0; k < row.length; k++) {
            information[last][k] -= mixed * row[k];
        }
    }

    /** With the last parameter held where it is. */
    Expansion withoutLast() {
        Expansion rest = new Expansion(gradient.length - 1);
        rest.value = value;
        for (int j = 0; j < rest.gradient.length; j++) {
            rest.gradient[j] = gradient[j];
            System.arraycopy(information[j], 0, rest.information[j], 0, j + 1);
        }
        return rest;
    }

    boolean isFinite() {
        return Double.isFinite(value)
                && Arrays.stream(gradient).allMatch(Double::isFinite)
                && Arrays.stream(information).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }

    /** The information with its diagonal enlarged by the share {@code damping}. */
    DMatrixRMaj damped(double damping) {
        DMatrixRMaj matrix = new DMatrixRMaj(gradient.length, gradient.length);
        for (int j = 0; j < gradient.length; j++) {
            for (int k = 0; k < j; k++) {
                matrix.set(j, k, information[j][k]);
                matrix.set(k, j, information[j][k]);
            }
            matrix.set(j, j, information[j][j] + damping * Math.abs(information[j][j]));
        }
        return matrix;
    }

    public static double dot(double[] row, double[] parameters) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j] * parameters[j];
        }
        return sum;
    }
}
