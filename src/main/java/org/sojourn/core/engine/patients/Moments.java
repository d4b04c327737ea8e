package org.sojourn.core.engine.patients;

import org.sojourn.core.engine.run.MonteCarloError;

/** The running mean and covariance of the patients' results, in memory that does not grow with their number. */
final class Moments {
    private final double[] origin;
    private final double[] sums;
    private final double[][] products;
    private final double[] shifted;
    private long count;

    Moments(int size) {
        origin = new double[size];
        sums = new double[size];
        products = new double[size][size];
        shifted = new double[size];
    }

    /** Sums are kept around the first patient's results, so that a large mean does not drown a small variance. */
    void add(double[] results) {
        if (count++ == 0) {
            System.arraycopy(results, 0, origin, 0, origin.length);
        }
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = results[i] - origin[i];
            sums[i] += shifted[i];
            for (int j = 0; j <= i; j++) {
                products[i][j] += shifted[i] * shifted[j];
            }
        }
    }

    void add(Moments other) {
        if (count == 0) {
            System.arraycopy(other.origin, 0, origin, 0, origin.length);
        }
        count += other.count;
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = other.origin[i] - origin[i];
            sums[i] += other.sums[i] + other.count * shifted[i];
            for (int j = 0; j <= i; j++) {
                products[i][j] += other.products[i][j]
                        + (shifted[i] * other.sums[j] + shifted[j] * other.sums[i])
                        + other.count * (shifted[i] * shifted[j]);
            }
        }
    }

    double mean(int i) {
        return origin[i] + sums[i] / count;
    }

    /** The covariance of the means. */
    MonteCarloError noise() {
        double[][] covariance = new double[sums.length][sums.length];
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j <= i; j++) {
                double value = (products[i][j] - sums[i] * sums[j] / count) / (count - 1) / count;
                covariance[i][j] = i == j ? Math.max(0, value) : value;
                covariance[j][i] = covariance[i][j];
            }
        }
        return new MonteCarloError(covariance);
    }
}
