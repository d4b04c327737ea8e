package org.sojourn.core.survival.math;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Cumulative hazards (minus the log of the upper tail) of standard distributions, good where the tail underflows. */
public final class Tails {
    public static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double SMALLEST_TAIL = 1e-280;
    private static final int FRACTION_DEPTH = 16;

    /** Below this |Q| the generalised gamma is Wilson and Hilferty's normal, to about 1e-9. */
    private static final double NEARLY_NORMAL = 1e-4;

    private Tails() {}

    public static double normal(double z) {
        if (z < 0) {
            return -Math.log1p(-0.5 * Erfc.value(-z / ROOT_TWO));
        }
        return z < 30
                ? -Math.log(0.5 * Erfc.value(z / ROOT_TWO))
                : 0.5 * z * z - Math.log(0.5 * Erfcx.value(z / ROOT_TWO));
    }

    public static double inverseNormal(double cumulativeHazard) {
        if (cumulativeHazard < 0.5) {
            return -ROOT_TWO * InverseErfc.value(-2 * Math.expm1(-cumulativeHazard));
        }
        if (cumulativeHazard < 600) {
            return ROOT_TWO * InverseErfc.value(2 * Math.exp(-cumulativeHazard));
        }
        double z = Math.sqrt(2 * cumulativeHazard);
        for (int step = 0; step < 6 && z < 1e100; step++) {
            z -= (normal(z) - cumulativeHazard) / (z + 1 / z);
        }
        return z;
    }

    /** log(1 + e^z). */
    public static double logistic(double z) {
        return z > 36 ? z : Math.log1p(Math.exp(z));
    }

    public static double inverseLogistic(double cumulativeHazard) {
        return cumulativeHazard > 36 ? cumulativeHazard : Math.log(Math.expm1(cumulativeHazard));
    }

    /** Of the gamma distribution with rate 1, at e^logX. */
    public static double gamma(double shape, double logX) {
        double x = Math.exp(logX);
        return x < shape ? complement(lowerGamma(shape, x, logX)) : upperGamma(shape, x, logX);
    }

    /** Of Prentice's generalised gamma, at w = (log t - mu) / sigma. */
    public static double generalisedGamma(double w, double q) {
        if (Math.abs(q) < NEARLY_NORMAL) {
            return normal(q == 0 ? w : 3 * Math.expm1(q * w / 3) / q + q / 3);
        }
        double shape = 1 / (q * q);
        double x = shape * Math.exp(q * w);
        double logX = Math.log(shape) + q * w;
        double smallerTail = x < shape ? lowerGamma(shape, x, logX) : upperGamma(shape, x, logX);
        return (x < shape) == (q < 0) ? smallerTail : complement(smallerTail);
    }

    /** From minus the log of one tail to that of the other. */
    private static double complement(double tail) {
        return tail > 0.5 ? -Math.log1p(-Math.exp(-tail)) : -Math.log(-Math.expm1(-Math.max(0, tail)));
    }

    private static double lowerGamma(double shape, double x, double logX) {
        double tail = x < SMALLEST_TAIL ? 0 : RegularizedGamma.P.value(shape, x);
        if (tail > SMALLEST_TAIL) {
            return -Math.log(tail);
        }
        // So far out, a few terms of the continued fraction (DLMF 8.9.1) are exact.
        double fraction = shape + 2 * FRACTION_DEPTH;
        for (int k = FRACTION_DEPTH - 1; k >= 0; k--) {
            fraction = shape + 2 * k - (shape + k) * x / (shape + 2 * k + 1 + (k + 1) * x / fraction);
        }
        return x - shape * logX + LogGamma.value(shape) + Math.log(fraction);
    }

    private static double upperGamma(double shape, double x, double logX) {
        if (x == Double.POSITIVE_INFINITY) {
            return x;
        }
        double tail = RegularizedGamma.Q.value(shape, x);
        if (tail > SMALLEST_TAIL) {
            return -Math.log(tail);
        }
        // Legendre's continued fraction.
        double fraction = x - shape + 2 * FRACTION_DEPTH + 1;
        for (int k = FRACTION_DEPTH; k >= 1; k--) {
            fraction = x - shape + 2 * k - 1 + k * (shape - k) / fraction;
        }
        return x - shape * logX + LogGamma.value(shape) + Math.log(fraction);
    }
}
