package org.sojourn.core.fitting.likelihood;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.sojourn.core.survival.math.Tails;

/** The distribution of z, a rising function of log time. Each method writes a value and its first two derivatives. */
public abstract class ErrorLaw {
    /** Makes the exponential, the Weibull and splines on the hazard scale. */
    public static final ErrorLaw EXTREME_VALUE = new ErrorLaw() {
        @Override
        void logDensity(double z, double[] out) {
            double hazard = Math.exp(z);
            write(out, z - hazard, 1 - hazard, -hazard);
        }

        @Override
        double cumulativeHazard(double z) {
            return Math.exp(z);
        }

        @Override
        void logSurvival(double z, double[] out) {
            Arrays.fill(out, -cumulativeHazard(z));
        }
    };

    public static final ErrorLaw LOGISTIC = new ErrorLaw() {
        @Override
        void logDensity(double z, double[] out) {
            double p = 1 / (1 + Math.exp(-z));
            write(out, z - 2 * Tails.logistic(z), 1 - 2 * p, -2 * p * (1 - p));
        }

        @Override
        double cumulativeHazard(double z) {
            return Tails.logistic(z);
        }
    };

    public static final ErrorLaw NORMAL = new Prentice(0, 1);

    private ErrorLaw() {}

    public static ErrorLaw generalisedGamma(double q) {
        return new Prentice(q, 1);
    }

    /** Of the log of a gamma variable with mean 1, so that its shape and its mean are estimated nearly apart. */
    public static ErrorLaw gamma(double logShape) {
        double q = Math.exp(-logShape / 2);
        return new Prentice(q, q);
    }

    abstract void logDensity(double z, double[] out);

    abstract double cumulativeHazard(double z);

    void logSurvival(double z, double[] out) {
        logDensity(z, out);
        double cumulative = cumulativeHazard(z);
        double hazard = Math.exp(out[0] + cumulative);
        write(out, -cumulative, -hazard, -hazard * (hazard + out[1]));
    }

    private static void write(double[] out, double value, double first, double second) {
        out[0] = value;
        out[1] = first;
        out[2] = second;
    }

    /** The generalised gamma's, written so that it passes smoothly through the normal at q = 0. */
    private static final class Prentice extends ErrorLaw {
        private final double q;
        private final double sigma;
        private final double constant;

        Prentice(double q, double sigma) {
            this.q = q;
            this.sigma = sigma;
            constant = -Tails.LOG_ROOT_TWO_PI - stirlingError(q * q) - Math.log(sigma);
        }

        @Override
        void logDensity(double z, double[] out) {
            double w = z / sigma;
            double y = q * w;
            // (e^y - 1 - y) / y²
            double curvature = Math.abs(y) < 0.01
                    ? 0.5 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720 + y / 5040))))
                    : (Math.expm1(y) - y) / (y * y);
            double growth = 1 + y * curvature;
            write(out, constant - w * w * curvature, -w * growth / sigma, -(1 + y * growth) / (sigma * sigma));
        }

        @Override
        double cumulativeHazard(double z) {
            return Double.isFinite(constant + z) ? Tails.generalisedGamma(z / sigma, q) : Double.NaN;
        }

        /** log Γ(1 / r) less Stirling's approximation of it. */
        private static double stirlingError(double r) {
            if (r < 0.05) {
                return r * (1.0 / 12 - r * r * (1.0 / 360 - r * r * (1.0 / 1260 - r * r / 1680)));
            }
            double a = 1 / r;
            return LogGamma.value(a) - (a - 0.5) * Math.log(a) + a - Tails.LOG_ROOT_TWO_PI;
        }
    }
}
