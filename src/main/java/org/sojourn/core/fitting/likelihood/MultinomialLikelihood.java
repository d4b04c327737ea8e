package org.sojourn.core.fitting.likelihood;

import java.util.Arrays;

/** Multinomial logit against level 0. Each other level has an intercept, then the covariates' effects. */
public final class MultinomialLikelihood implements Likelihood {
    private final Observations data;

    public MultinomialLikelihood(Observations data) {
        this.data = data;
    }

    @Override
    public Expansion at(double[] parameters) {
        int width = 1 + data.covariateCount();
        double[] shares = new double[parameters.length / width];
        Expansion sum = new Expansion(parameters.length);
        for (int i = 0; i < data.size(); i++) {
            double[] row = data.row(i, 1);
            int chosen = (int) data.response(i) - 1;
            Arrays.fill(shares, 0);
            for (int j = 0; j < parameters.length; j++) {
                shares[j / width] += parameters[j] * row[j % width];
            }
            sum.value += chosen < 0 ? 0 : shares[chosen];
            sum.value -= toShares(shares);
            for (int j = 0; j < parameters.length; j++) {
                int level = j / width;
                sum.gradient[j] += ((level == chosen ? 1 : 0) - shares[level]) * row[j % width];
                for (int k = 0; k <= j; k++) {
                    double covariance = shares[level] * ((k / width == level ? 1 : 0) - shares[k / width]);
                    sum.information[j][k] += covariance * row[j % width] * row[k % width];
                }
            }
        }
        return sum;
    }

    /** Turns log-odds into probabilities, and returns the log of the divisor. */
    private static double toShares(double[] logOdds) {
        double largest = 0;
        for (double value : logOdds) {
            largest = Math.max(largest, value);
        }
        double total = Math.exp(-largest);
        for (int level = 0; level < logOdds.length; level++) {
            logOdds[level] = Math.exp(logOdds[level] - largest);
            total += logOdds[level];
        }
        for (int level = 0; level < logOdds.length; level++) {
            logOdds[level] /= total;
        }
        return largest + Math.log(total);
    }
}
