package org.sojourn.core.fitting.likelihood;

import java.util.Arrays;

/** log hazard = log rate + covariates × effects + shape × t. The parameters stand in that order. */
public final class GompertzLikelihood implements Likelihood {
    private final Observations data;
    private final double[][] rows;

    public GompertzLikelihood(Observations data) {
        this.data = data;
        rows = new double[data.size()][];
        Arrays.setAll(rows, i -> data.row(i, 1));
    }

    @Override
    public Expansion at(double[] parameters) {
        double shape = parameters[parameters.length - 1];
        Expansion sum = new Expansion(parameters.length);
        double[] exposure = new double[3];
        for (int i = 0; i < rows.length; i++) {
            double t = data.response(i);
            Arrays.fill(exposure, 0);
            addMoments(exposure, shape, t, 1);
            if (data.entry(i) > 0) {
                addMoments(exposure, shape, data.entry(i), -1);
            }
            double logRate = Expansion.dot(rows[i], parameters);
            double rate = Math.exp(logRate);
            double events = data.isEvent(i) ? 1 : 0;
            sum.value += events * (logRate + shape * t) - rate * exposure[0];
            sum.add(rows[i], events - rate * exposure[0], -rate * exposure[0]);
            sum.addShape(rows[i], events * t - rate * exposure[1], -rate * exposure[2], -rate * exposure[1]);
        }
        return sum;
    }

    /** The integrals of s^k e^(shape s) from 0 to t, for k = 0, 1, 2. */
    private static void addMoments(double[] moments, double shape, double t, double sign) {
        double y = shape * t;
        double zeroth = 0;
        double first = 0;
        double second = 0;
        if (Math.abs(y) < 0.05) {
            double term = 1;
            for (int n = 1; n <= 8; n++) {
                zeroth += term / n;
                first += term / (n + 1);
                second += term / (n + 2);
                term *= y / n;
            }
        } else {
            double growth = Math.exp(y);
            zeroth = (growth - 1) / y;
            first = (growth - zeroth) / y;
            second = (growth - 2 * first) / y;
        }
        moments[0] += sign * zeroth * t;
        moments[1] += sign * first * t * t;
        moments[2] += sign * second * t * t * t;
    }
}
