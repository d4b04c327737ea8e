package org.sojourn.core.survival.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Adaptive Gauss-Legendre integration of a function that is never negative, with a bound on its work. The integrators
 * of Commons Math refine the whole interval at once and throw at their limit; this splits only where the error is, and
 * always answers.
 */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final double RELATIVE_ERROR = 1e-11;

    private final DoubleUnaryOperator function;
    private final double negligible;
    private int splitsLeft = 400;

    private Quadrature(DoubleUnaryOperator function, double negligible) {
        this.function = function;
        this.negligible = negligible;
    }

    /** An error below {@code negligible} is accepted however small the integral is. */
    public static double integral(DoubleUnaryOperator function, double from, double to, double negligible) {
        if (to <= from) {
            return 0;
        }
        Quadrature quadrature = new Quadrature(function, negligible);
        return quadrature.refined(from, to, quadrature.estimate(from, to));
    }

    private double refined(double from, double to, double whole) {
        double middle = from + (to - from) / 2;
        double left = estimate(from, middle);
        double right = estimate(middle, to);
        double sum = left + right;
        if (!Double.isFinite(sum) || Math.abs(sum - whole) <= RELATIVE_ERROR * sum + negligible || splitsLeft == 0) {
            return sum;
        }
        splitsLeft--;
        return refined(from, middle, left) + refined(middle, to, right);
    }

    private double estimate(double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            sum += RULE.getWeight(i) * function.applyAsDouble(from + half * (1 + RULE.getPoint(i)));
        }
        return half > 0 ? half * sum : 0;
    }
}
